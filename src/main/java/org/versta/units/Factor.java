package org.versta.units;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One member of a unit: the km or the h⁻¹ of km/h. */
record Factor(@Nullable Prefix prefix, Atom atom, int power) {

  Factor raised(int exponent) {
    return new Factor(prefix, atom, power * exponent);
  }

  /** Adds this to a code. A prefix that UCUM cannot join to the unit is written as a number. */
  void write(List<Codes.Power> code) {
    if (prefix == null) {
      code.add(new Codes.Power(atom.code(), power));
    } else if (!Codes.isAnnotation(prefix.code()) && !Codes.isAnnotation(atom.code())) {
      code.add(new Codes.Power(prefix.code() + atom.code(), power));
    } else {
      String number =
          prefix.isBinary()
              ? prefix.factor().pow(Math.abs(power)).toPlainString()
              : Codes.TEN + prefix.exponent() * Math.abs(power);
      code.add(new Codes.Power(number, Integer.signum(power)));
      code.add(new Codes.Power(atom.code(), power));
    }
  }
}
