package org.versta.units;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.versta.models.ModelLine;

/**
 * A kind of quantity.
 *
 * @param siUnit the code of its SI unit; null for money and levels
 * @param siPowers that code as powers of its symbols
 * @param dimension the same unit as powers of base units
 */
record Quantity(
    String name,
    @Nullable String siUnit,
    Map<String, Integer> siPowers,
    Map<String, Integer> dimension) {

  // The kinds that the grammar treats apart.
  static final String LENGTH = "length";
  static final String MASS = "mass";
  static final String VOLUME = "volume";
  static final String TIME = "time";
  static final String ANGLE = "angle";
  static final String TEMPERATURE = "temperature";
  static final String SPEED = "speed";
  static final String PRESSURE = "pressure";
  static final String RATIO = "ratio";
  static final String COUNT = "count";
  static final String MONEY = "money";

  static Quantity parse(ModelLine line) {
    List<String> fields = line.fields('|', 3);
    if (fields.get(1).equals(Columns.NONE)) {
      return new Quantity(fields.get(0), null, Map.of(), Map.of());
    }
    List<Codes.Power> unit = line.read(() -> Codes.split(fields.get(1)));
    List<Codes.Power> base = line.read(() -> Codes.split(fields.get(2)));
    return new Quantity(fields.get(0), Codes.join(unit), powers(unit), powers(base));
  }

  private static Map<String, Integer> powers(List<Codes.Power> parts) {
    Map<String, Integer> powers = new LinkedHashMap<>();
    for (Codes.Power part : parts) {
      powers.put(part.symbol(), powers.getOrDefault(part.symbol(), 0) + part.exponent());
    }
    return powers;
  }
}
