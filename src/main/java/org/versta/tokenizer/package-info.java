/** Tokens and sentences, by rule files compiled to Moore automata. */
@NullMarked
package org.versta.tokenizer;

import org.jspecify.annotations.NullMarked;
