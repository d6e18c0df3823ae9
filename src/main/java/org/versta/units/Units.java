package org.versta.units;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.versta.grammar.Language;
import org.versta.grammar.Word;
import org.versta.models.ModelFiles;
import org.versta.numerals.FoundNumeral;
import org.versta.numerals.Numerals;

/**
 * Finds units and measurements in Russian or Belarusian sentences, and puts units into words.
 * Instances are immutable, shared and thread-safe.
 *
 * <pre>{@code
 * Units units = Units.of(Language.RUSSIAN);
 * Unit speed = units.read("км/ч").orElseThrow();
 * speed.toSi(new BigDecimal("90"));                                  // 25
 * units.name(speed).orElseThrow().after(BigDecimal.TEN, Case.DATIVE); // километрам в час
 * }</pre>
 */
public final class Units {
  private final Language language;
  private final ModelFiles files;
  private final Catalogue catalogue;
  private final Phrases phrases;
  private final Openings openings;
  private final WordReader words;
  private final PhraseReader reader;
  private final Speaker speaker;

  private Units(Language language, ModelFiles files) {
    this.language = language;
    this.files = files;
    catalogue = Catalogue.of(files);
    Map<String, Declension> classes = Declension.load(files, language);
    Lexicon lexicon = new Lexicon(files, language, catalogue, classes);
    SymbolLists lists = new SymbolLists(files);
    phrases = new Phrases(files, language, catalogue, classes);
    openings = lexicon.openings();
    words = new WordReader(lexicon, catalogue, lists);
    reader = new PhraseReader(new Miswritings(files, language, words, lists), catalogue, phrases);
    speaker = new Speaker(language, lexicon, phrases, catalogue);
  }

  public static Units of(Language language) {
    return of(language, ModelFiles.shipped());
  }

  /**
   * The units of a language as these files describe them.
   *
   * @throws IllegalArgumentException for a language other than Russian and Belarusian
   */
  public static Units of(Language language, ModelFiles files) {
    if (!language.isCyrillic()) {
      throw new IllegalArgumentException(
          "units are read in Russian and Belarusian, not in " + language.displayName());
    }
    return files.shared(Units.class, language, () -> new Units(language, files));
  }

  /** The ids of the rules whose mistakes {@link #find} reports. */
  public static List<String> rules() {
    return List.of(Collector.STACKED, Collector.LETTER_CASE, Collector.SPELLING);
  }

  /** The units and measurements of a sentence. Tags, if its words have them, settle doubts. */
  public Findings find(List<Word> sentence) {
    return find(sentence, Numerals.of(language, files).find(sentence));
  }

  /** The same, given the sentence's numerals in the order of the text. Time is linear. */
  public Findings find(List<Word> sentence, List<FoundNumeral> numerals) {
    if (sentence.isEmpty()) {
      return Findings.NONE;
    }
    int[] begins = new int[sentence.size()];
    for (int index = 0; index < begins.length; index++) {
      begins[index] = sentence.get(index).begin();
    }
    Word last = sentence.get(begins.length - 1);
    return find(passage(last.document(), begins, last.end(), sentence), numerals);
  }

  Passage passage(String text, int[] begins, int limit, List<Word> sentence) {
    return new Passage(text, begins, limit, sentence, phrases);
  }

  Findings find(Passage passage, List<FoundNumeral> numerals) {
    Combiner combiner = null;
    if (!numerals.isEmpty()) {
      combiner = combiner(passage);
      combiner.addAmounts(numerals);
    }
    for (int begin : passage.begins) {
      if (openings.mayBeginUnit(passage.text, begin, passage.limit)
          && (combiner == null || !combiner.isTaken(begin))
          && !words.read(passage.text, begin, passage.limit).isEmpty()) {
        combiner = combiner != null ? combiner : combiner(passage);
        combiner.addWord(begin);
      }
    }
    return combiner == null ? Findings.NONE : combiner.findings();
  }

  /**
   * The unit with a code such as {@code km/h} or {@code USD}.
   *
   * @throws IllegalArgumentException when the code is malformed or names an unknown unit
   */
  public Unit unit(String code) {
    return catalogue.unit(code);
  }

  /** The unit that the whole of a text names, in words or symbols: «кв. м», «km/h». */
  public Optional<Unit> read(String text) {
    return readings(text).stream()
        .min(Comparator.comparing(reading -> reading.trust().needsMoreThan(Trust.COUNTED)))
        .map(UnitPhrase::unit);
  }

  /** The usual words of a unit; none if it has a factor, such as 10⁹ of 10⁵, that no word says. */
  public Optional<UnitName> name(Unit unit) {
    return speaker.name(unit);
  }

  /** The words of a unit that a text wrote in this way: «сут» gives «сутки», not «день». */
  public Optional<UnitName> name(Unit unit, String written) {
    for (UnitPhrase reading : readings(written)) {
      if (reading.unit().equals(unit)) {
        return speaker.name(reading);
      }
    }
    return name(unit);
  }

  /** The hundredth part of a currency, such as the kopeck of the rouble. */
  public Optional<Unit> smallUnit(Unit currency) {
    return Optional.ofNullable(currency.factors().get(0).atom().hundredth()).map(catalogue::unit);
  }

  /** The names of all kinds of quantity. */
  public Set<String> quantities() {
    return catalogue.quantities();
  }

  private Combiner combiner(Passage passage) {
    return new Combiner(
        passage,
        reader,
        new AmountReader(passage, language, files),
        new Collector(passage, language, speaker));
  }

  private List<UnitPhrase> readings(String written) {
    String text = written.strip();
    List<Word> whole = List.of(new Word(text, 0, text.length(), language));
    Passage passage = passage(text, new int[] {0}, text.length(), whole);
    int end = text.length() - (text.endsWith(".") ? 1 : 0);
    return reader.read(passage, 0).stream().filter(reading -> reading.end() >= end).toList();
  }
}
