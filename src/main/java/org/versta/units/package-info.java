/** Units of measurement, amounts beside them, and their values in SI. Start at {@code Units}. */
@NullMarked
package org.versta.units;

import org.jspecify.annotations.NullMarked;
