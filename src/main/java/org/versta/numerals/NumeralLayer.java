package org.versta.numerals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Case;
import org.versta.grammar.Category;
import org.versta.grammar.Gender;
import org.versta.grammar.GrammaticalNumber;
import org.versta.type.Numeral;

/** Converts between the {@code Numeral} annotation and its plain Java twin. */
public final class NumeralLayer {
  private NumeralLayer() {}

  /**
   * What an annotation says. One made by hand needs only its value.
   *
   * @throws IllegalArgumentException when a feature cannot be read
   */
  public static FoundNumeral read(Numeral numeral) {
    try {
      return convert(numeral);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the Numeral at offset " + numeral.getBegin() + " is mistaken: " + e.getMessage(), e);
    }
  }

  private static FoundNumeral convert(Numeral numeral) {
    List<Case> cases = new ArrayList<>();
    if (numeral.getCases() != null) {
      numeral.getCases().forEach(code -> cases.add(Case.of(code)));
    }
    Fraction fraction = null;
    if (numeral.getDenominator() != null) {
      fraction =
          new Fraction(
              part(numeral.getWhole()),
              part(numeral.getNumerator()),
              part(numeral.getDenominator()));
    }
    FoundNumeral.Scale scale = null;
    if (numeral.getScale() != null && numeral.getScaleWord() != null) {
      int begin = numeral.getEnd() - numeral.getScaleWord().length();
      scale = new FoundNumeral.Scale(begin, decimal(numeral.getScale()));
    }
    return new FoundNumeral(
        numeral.getBegin(),
        numeral.getEnd(),
        decimal(numeral.getValue()),
        member(NumeralKind.CARDINAL, numeral.getKind()),
        member(Notation.DIGITS, numeral.getNotation()),
        cases,
        numeral.getGender() == null ? null : Gender.of(numeral.getGender()),
        numeral.getNumber() == null ? null : GrammaticalNumber.of(numeral.getNumber()),
        fraction,
        scale,
        null);
  }

  static void write(JCas document, FoundNumeral found) {
    Numeral numeral = new Numeral(document, found.begin(), found.end());
    numeral.setValue(found.value().toPlainString());
    numeral.setKind(found.kind().code());
    numeral.setNotation(found.notation().code());
    if (!found.cases().isEmpty()) {
      StringArray cases = new StringArray(document, found.cases().size());
      for (int index = 0; index < cases.size(); index++) {
        cases.set(index, found.cases().get(index).value());
      }
      numeral.setCases(cases);
    }
    numeral.setGender(value(found.gender()));
    numeral.setNumber(value(found.number()));
    Fraction fraction = found.fraction();
    if (fraction != null) {
      numeral.setWhole(fraction.whole() == 0 ? null : Long.toString(fraction.whole()));
      numeral.setNumerator(Long.toString(fraction.numerator()));
      numeral.setDenominator(Long.toString(fraction.denominator()));
    }
    FoundNumeral.Scale scale = found.scale();
    if (scale != null) {
      numeral.setScale(scale.factor().toPlainString());
      numeral.setScaleWord(document.getDocumentText().substring(scale.begin(), found.end()));
    }
    numeral.addToIndexes();
  }

  private static BigDecimal decimal(@Nullable String text) {
    if (text == null || text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
      throw new IllegalArgumentException("its value must be a plain decimal");
    }
    return new BigDecimal(text);
  }

  private static long part(@Nullable String text) {
    return text == null ? 0 : Long.parseLong(text);
  }

  private static <E extends Enum<E>> E member(E usual, @Nullable String code) {
    return code == null
        ? usual
        : Enum.valueOf(usual.getDeclaringClass(), code.toUpperCase(Locale.ROOT));
  }

  private static @Nullable String value(@Nullable Category category) {
    return category == null ? null : category.value();
  }
}
