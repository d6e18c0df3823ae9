/**
 * Finds agreement errors in Russian. A sentence is reduced to phrases and clauses over all
 * plausible readings of its words; each dependent word then chooses among the words that it could
 * agree with, and a problem is reported when the disagreeing choices far outweigh the rest.
 */
@NullMarked
package org.versta.agreement;

import org.jspecify.annotations.NullMarked;
