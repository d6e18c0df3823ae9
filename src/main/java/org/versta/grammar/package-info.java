/** Languages, grammatical categories, words and their normalised spelling. */
@NullMarked
package org.versta.grammar;

import org.jspecify.annotations.NullMarked;
