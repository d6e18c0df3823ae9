/** Runs engines over many documents on several threads, and stores the results safely. */
@NullMarked
package org.versta.corpus;

import org.jspecify.annotations.NullMarked;
