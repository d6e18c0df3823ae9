/** The command line. */
@NullMarked
package org.versta.cli;

import org.jspecify.annotations.NullMarked;
