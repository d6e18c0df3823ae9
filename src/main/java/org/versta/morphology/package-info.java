/** Dictionaries, guessing, the choice of a reading in context, and inflection. */
@NullMarked
package org.versta.morphology;

import org.jspecify.annotations.NullMarked;
