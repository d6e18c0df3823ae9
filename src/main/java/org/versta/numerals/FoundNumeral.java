package org.versta.numerals;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Case;
import org.versta.grammar.Gender;
import org.versta.grammar.GrammaticalNumber;
import org.versta.grammar.Mistake;

/**
 * A number as a text writes it; a {@code Numeral} in the CAS.
 *
 * @param begin where it begins, its sign included; this may be inside a token
 * @param end where it ends; this may be inside a token
 * @param value the whole value, with its sign and scale word
 * @param kind what sort of numeral it is
 * @param notation how it is written
 * @param cases every case that it can be in; empty when the form shows none, or no single one
 * @param gender its gender, when the form allows only one
 * @param number its grammatical number, for an ordinal whose form allows only one
 * @param fraction its parts before any scale word, when it is a common fraction
 * @param scale its last word, when that multiplies all that stands before it
 * @param mistake what is wrong with its words, if anything
 */
public record FoundNumeral(
    int begin,
    int end,
    BigDecimal value,
    NumeralKind kind,
    Notation notation,
    List<Case> cases,
    @Nullable Gender gender,
    @Nullable GrammaticalNumber number,
    @Nullable Fraction fraction,
    @Nullable Scale scale,
    @Nullable Mistake mistake) {

  /** A word such as «млн» or «тысяч»: where it begins, and what it multiplies by. */
  public record Scale(int begin, BigDecimal factor) {}

  public FoundNumeral {
    cases = List.copyOf(cases);
  }
}
