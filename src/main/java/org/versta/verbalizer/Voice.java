package org.versta.verbalizer;

import java.math.BigDecimal;
import org.versta.grammar.Case;
import org.versta.grammar.Gender;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;
import org.versta.morphology.Adjectives;
import org.versta.morphology.Morphology;
import org.versta.numerals.NumeralForm;
import org.versta.numerals.Numerals;
import org.versta.units.UnitName;
import org.versta.units.Units;
import org.versta.verbalizer.Vocabulary.Term;

/** All that is needed to read one language aloud. Immutable, and loaded once. */
final class Voice {
  static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);

  final Numerals numerals;
  final Units units;
  final Morphology morphology;
  final Cues cues;
  final Governors governors;
  final Vocabulary vocabulary;
  private final Language language;
  private final ModelFiles files;

  private Voice(Language language, ModelFiles files) {
    this.language = language;
    this.files = files;
    numerals = Numerals.of(language, files);
    units = Units.of(language, files);
    morphology = Morphology.of(language, files);
    cues = Cues.of(language, files);
    governors = new Governors(language, files);
    vocabulary = new Vocabulary(language, files);
  }

  static Voice of(Language language, ModelFiles files) {
    return files.shared(Voice.class, language, () -> new Voice(language, files));
  }

  Adjectives adjectives() {
    return Adjectives.of(language, files);
  }

  String term(Term term) {
    return vocabulary.term(term);
  }

  /** A cardinal in its dictionary form. */
  String plain(long number) {
    return cardinal(number, NumeralForm.DEFAULT);
  }

  /** A cardinal as speech has it: «тысяча пятьсот», without «одна». */
  String cardinal(long number, NumeralForm form) {
    String words = numerals.spell(number, form);
    String thousand =
        number / 1000 == 1 ? scaleWord(BigDecimal.ONE, THOUSAND, form.grammaticalCase()) : "";
    return words.substring(Math.max(0, words.indexOf(thousand)));
  }

  /** The words of a unit that every language has, such as the hour. */
  UnitName unit(String code) {
    return units.name(units.unit(code)).orElseThrow();
  }

  /** A whole number with its unit: «двум минутам». */
  String count(long number, UnitName unit, Case grammaticalCase) {
    return cardinal(number, NumeralForm.of(grammaticalCase, unit.gender()))
        + " "
        + unit.after(BigDecimal.valueOf(number), grammaticalCase);
  }

  /** «в минус третьей степени». */
  String power(long exponent) {
    if (exponent == 2) {
      return term(Term.SQUARED);
    }
    NumeralForm form = NumeralForm.of(Case.LOCATIVE, Gender.FEMININE);
    String sign = exponent < 0 ? term(Term.MINUS) + " " : "";
    return term(Term.POWER).replace("_", sign + numerals.ordinal(Math.abs(exponent), form));
  }

  static Gender scaleGender(BigDecimal factor) {
    return factor.compareTo(THOUSAND) == 0 ? Gender.FEMININE : Gender.MASCULINE;
  }

  /** The word for a factor such as a million, as an amount governs it: «(две целых…) миллиона». */
  String scaleWord(BigDecimal amount, BigDecimal factor, Case phraseCase) {
    return numerals.scaleWord(amount.abs(), powerOfTen(factor), phraseCase);
  }

  static int powerOfTen(BigDecimal factor) {
    return factor.precision() - factor.scale() - 1;
  }
}
