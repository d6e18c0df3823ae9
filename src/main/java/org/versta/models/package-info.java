/** Finds and reads the files under {@code models/}, shipped or the user's own. */
@NullMarked
package org.versta.models;

import org.jspecify.annotations.NullMarked;
