/**
 * Normal and generalised Markov algorithms, compiled from scheme files. Start at {@code Scheme}.
 */
@NullMarked
package org.versta.markov;

import org.jspecify.annotations.NullMarked;
