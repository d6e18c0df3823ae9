/**
 * Numbers and units as words, inflected for their sentence, and back. Start at {@code Verbalizer}
 * for a CAS, or at {@code Speech} for plain text.
 */
@NullMarked
package org.versta.verbalizer;

import org.jspecify.annotations.NullMarked;
