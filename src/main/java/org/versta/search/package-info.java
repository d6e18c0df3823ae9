/** Queries over units and measurements, and concordance lines for their hits. */
@NullMarked
package org.versta.search;

import org.jspecify.annotations.NullMarked;
