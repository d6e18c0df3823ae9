/** The rule language for algorithms on words: its compiler and interpreter. */
@NullMarked
package org.versta.morphology.rules;

import org.jspecify.annotations.NullMarked;
