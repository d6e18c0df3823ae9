package org.versta.verbalizer;

import org.versta.units.UnitName;

/** The unit of a measurement, from its first word in a passage to its last. */
record UnitSpan(int first, int last, UnitName name, boolean abbreviated) {

  String quantity() {
    return name.unit().quantity().orElse("");
  }

  boolean isCurrencySign() {
    return abbreviated && quantity().equals("money");
  }

  boolean measuresTime() {
    return quantity().equals("time");
  }
}
