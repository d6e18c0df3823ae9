package org.versta.search;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.versta.type.Measurement;
import org.versta.units.Bound;

/** The amounts that a query asks for. A null end is unlimited, and strict ends are left out. */
record Interval(@Nullable BigDecimal low, @Nullable BigDecimal high, boolean strict) {
  /** Fewer digits than SI values are rounded to, so that 36 км/ч and 10 м/с always meet. */
  private static final MathContext COMPARED = new MathContext(15);

  static Interval between(BigDecimal one, BigDecimal other) {
    return new Interval(one.min(other), one.max(other), false);
  }

  /** Whether a measurement's value, or any part of its range, lies inside. */
  boolean meets(Measurement measurement, @Nullable String value, @Nullable String valueTo) {
    if (value == null) {
      return false;
    }
    BigDecimal from = decimal(value, measurement);
    BigDecimal to = valueTo == null ? from : decimal(valueTo, measurement);
    String bound = measurement.getBound();
    // «более 100 км/ч» answers '>100 км/ч'.
    return (low == null || exceeds(from.max(to), low, Bound.MORE_THAN.code().equals(bound)))
        && (high == null || exceeds(high, from.min(to), Bound.LESS_THAN.code().equals(bound)));
  }

  private boolean exceeds(BigDecimal larger, BigDecimal smaller, boolean evenIfEqual) {
    int order = larger.round(COMPARED).compareTo(smaller.round(COMPARED));
    return order > 0 || (order == 0 && (!strict || evenIfEqual));
  }

  private static BigDecimal decimal(String text, Measurement measurement) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "the Measurement at offset " + measurement.getBegin() + " has a value that is no number",
          e);
    }
  }
}
