package org.versta.units;

import java.math.BigDecimal;
import java.util.List;
import org.versta.models.ModelLine;

/** A line of {@code prefixes.txt}: a power of ten, or of two for a binary prefix. */
record Prefix(String code, int exponent, Family family, List<String> symbols) {
  enum Family {
    MULTIPLE,
    SUBMULTIPLE,
    BINARY
  }

  private static final int LARGEST_EVERYDAY = 15;

  static Prefix parse(ModelLine line) {
    List<String> fields = line.fields('|', 4);
    Family family = Columns.member(Family.class, fields.get(2), line);
    String base = family == Family.BINARY ? "2^" : "10^";
    String factor = fields.get(1);
    if (!factor.startsWith(base)) {
      throw line.error("the factor must be written as " + base + "n");
    }
    int exponent = line.read(() -> Integer.parseInt(factor.substring(base.length())));
    return new Prefix(fields.get(0), exponent, family, Columns.items(fields.get(3)));
  }

  /** A power of ten that no prefix names. */
  static Prefix unnamed(int exponent) {
    Family family = exponent > 0 ? Family.MULTIPLE : Family.SUBMULTIPLE;
    return new Prefix("{" + exponent + "}", exponent, family, List.of());
  }

  BigDecimal factor() {
    return isBinary()
        ? BigDecimal.valueOf(2).pow(exponent)
        : BigDecimal.ONE.scaleByPowerOfTen(exponent);
  }

  boolean isBinary() {
    return family == Family.BINARY;
  }

  /** Whether texts put it before any unit at all, as they do kilo and do not hecto or zepto. */
  boolean isEveryday() {
    return isBinary() || (exponent % 3 == 0 && Math.abs(exponent) <= LARGEST_EVERYDAY);
  }
}
