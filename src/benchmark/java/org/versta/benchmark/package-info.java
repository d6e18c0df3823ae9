/** Measures Versta beside its peers. Only ratios within one run count. */
@NullMarked
package org.versta.benchmark;

import org.jspecify.annotations.NullMarked;
