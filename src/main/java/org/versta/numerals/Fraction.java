package org.versta.numerals;

import java.math.BigDecimal;
import java.math.MathContext;

/** A common fraction as it is written, without its sign: 1 3/4 is {@code (1, 3, 4)}. */
public record Fraction(long whole, long numerator, long denominator) {
  /** The significant digits of a value that does not terminate. */
  private static final MathContext PRECISION = MathContext.DECIMAL64;

  public Fraction {
    if (whole < 0 || numerator < 0 || denominator < 1) {
      throw new IllegalArgumentException(
          "a fraction needs a positive denominator, and no part of it may be negative");
    }
  }

  /** Whether {@link #value} is exact. */
  boolean terminates() {
    BigDecimal part = value().subtract(BigDecimal.valueOf(whole));
    return part.multiply(BigDecimal.valueOf(denominator)).compareTo(BigDecimal.valueOf(numerator))
        == 0;
  }

  /** The value; its fractional part is rounded to 16 significant digits. */
  public BigDecimal value() {
    return BigDecimal.valueOf(numerator)
        .divide(BigDecimal.valueOf(denominator), PRECISION)
        .add(BigDecimal.valueOf(whole));
  }
}
