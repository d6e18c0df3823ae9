/**
 * Numerals in six languages through one language-neutral model, and numbers in running text. Start
 * at {@code Numerals}.
 */
@NullMarked
package org.versta.numerals;

import org.jspecify.annotations.NullMarked;
