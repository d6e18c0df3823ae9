/** Readers and writers: text, JSON Lines, CoNLL-U, XMI, binary CAS, tables and pages. */
@NullMarked
package org.versta.io;

import org.jspecify.annotations.NullMarked;
