package org.versta.units;

import org.jspecify.annotations.Nullable;

/**
 * A line of {@code stems.txt}.
 *
 * @param name the name under which its symbols are spoken
 * @param symbol its usual symbol, if it has one
 */
record Stem(Unit unit, Name name, @Nullable String symbol) {

  Factor first() {
    return unit.factors().get(0);
  }
}
