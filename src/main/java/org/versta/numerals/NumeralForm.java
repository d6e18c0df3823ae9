package org.versta.numerals;

import org.versta.grammar.Case;
import org.versta.grammar.Gender;
import org.versta.grammar.GrammaticalNumber;

/**
 * The form in which to write a numeral.
 *
 * @param grammaticalCase the case
 * @param gender the gender of the counted noun
 * @param number plural for «пятые» and «одни»; other cardinals ignore it
 * @param animate whether the counted noun is animate, which shows in the accusative
 */
public record NumeralForm(
    Case grammaticalCase, Gender gender, GrammaticalNumber number, boolean animate) {

  /** Nominative, masculine, singular, inanimate. */
  public static final NumeralForm DEFAULT = of(Case.NOMINATIVE);

  public static NumeralForm of(Case grammaticalCase) {
    return of(grammaticalCase, Gender.MASCULINE);
  }

  public static NumeralForm of(Case grammaticalCase, Gender gender) {
    return new NumeralForm(grammaticalCase, gender, GrammaticalNumber.SINGULAR, false);
  }

  public NumeralForm with(Case other) {
    return new NumeralForm(other, gender, number, animate);
  }

  public NumeralForm with(Gender other) {
    return new NumeralForm(grammaticalCase, other, number, animate);
  }

  public NumeralForm with(GrammaticalNumber other) {
    return new NumeralForm(grammaticalCase, gender, other, animate);
  }

  public NumeralForm withAnimate(boolean other) {
    return new NumeralForm(grammaticalCase, gender, number, other);
  }
}
