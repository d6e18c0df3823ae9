package org.versta.verbalizer;

import org.versta.grammar.Case;
import org.versta.numerals.NumeralForm;
import org.versta.numerals.NumeralKind;

/**
 * How a number is read.
 *
 * @param kind cardinal, ordinal or collective
 * @param noun the index of the noun that agrees with it; -1 when none does
 */
record Choice(NumeralKind kind, NumeralForm form, int noun) {

  static Choice cardinal(NumeralForm form) {
    return new Choice(NumeralKind.CARDINAL, form, -1);
  }

  static Choice ordinal(NumeralForm form) {
    return new Choice(NumeralKind.ORDINAL, form, -1);
  }

  boolean isOrdinal() {
    return kind == NumeralKind.ORDINAL;
  }

  Case grammaticalCase() {
    return form.grammaticalCase();
  }

  Choice with(NumeralForm other) {
    return new Choice(kind, other, noun);
  }
}
