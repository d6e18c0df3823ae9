package org.versta.verbalizer;

import java.math.BigDecimal;
import java.util.Optional;
import org.versta.grammar.Case;
import org.versta.units.UnitName;

/** Reads a price with two decimals in large and small units: «пять рублей сорок копеек». */
final class Money {
  private static final int MAX_DIGITS = 15;

  private Money() {}

  static boolean hasSmallUnits(Voice voice, Figure figure, UnitSpan unit) {
    return figure.amount().scale() == 2
        && figure.amount().precision() <= MAX_DIGITS
        && figure.factor() == null
        && figure.numeral().fraction() == null
        && !figure.isInWords()
        && smallUnit(voice, unit.name()).isPresent();
  }

  static String words(Voice voice, BigDecimal amount, UnitName currency, Case grammaticalCase) {
    long hundredths = amount.movePointRight(2).longValueExact();
    String large = voice.count(hundredths / 100, currency, grammaticalCase);
    if (hundredths % 100 == 0) {
      return large;
    }
    UnitName small = smallUnit(voice, currency).orElseThrow();
    String rest = voice.count(hundredths % 100, small, grammaticalCase);
    return hundredths < 100 ? rest : large + " " + rest;
  }

  private static Optional<UnitName> smallUnit(Voice voice, UnitName currency) {
    return voice.units.smallUnit(currency.unit()).flatMap(voice.units::name);
  }
}
