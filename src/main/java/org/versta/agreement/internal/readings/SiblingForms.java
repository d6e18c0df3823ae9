package org.versta.agreement.internal.readings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.versta.grammar.Features;
import org.versta.grammar.Language;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;
import org.versta.morphology.WordForm;

/** The forms of a word that differ from it only in case, number, gender or person. */
public final class SiblingForms {
  private static final int MOST_LEXEMES = 3;
  private static final List<String> KEPT =
      List.of("VerbForm", "Mood", "Tense", "Voice", "Variant", "Degree");

  /** One spelling, in the letter case of the original, with all its cells. */
  public record Form(String text, long cells) {}

  private final Language language;
  private final Morphology morphology;
  private final Function<Analysis, List<WordForm>> paradigms;

  public SiblingForms(Language language, Morphology morphology) {
    this(language, morphology, morphology::paradigm);
  }

  /** Forms for one thread that keep every paradigm, since training asks for each many times. */
  public static SiblingForms remembering(Language language, Morphology morphology) {
    Map<List<Object>, List<WordForm>> known = new HashMap<>();
    return new SiblingForms(
        language,
        morphology,
        word -> {
          Features features = word.features();
          boolean noun =
              word.partOfSpeech() == PartOfSpeech.NOUN || word.partOfSpeech() == PartOfSpeech.PROPN;
          String inherent = noun ? features.get("Gender") + features.get("Animacy") : "";
          return known.computeIfAbsent(
              List.of(word.lemma(), word.partOfSpeech(), inherent),
              key -> morphology.paradigm(word));
        });
  }

  private SiblingForms(
      Language language, Morphology morphology, Function<Analysis, List<WordForm>> paradigms) {
    this.language = language;
    this.paradigms = paradigms;
    this.morphology = morphology;
  }

  /** The other spellings of one reading of a word. */
  public record Siblings(Analysis reading, List<Form> forms) {

    /** The spellings that fill one of the wanted cells, the least changed first. */
    public List<Form> within(long wanted, long written) {
      return forms.stream()
          .filter(form -> Cells.meet(form.cells, wanted))
          .sorted(Comparator.comparingInt(form -> change(written, form.cells & wanted)))
          .toList();
    }
  }

  /** The other spellings of the likeliest lexeme that has this text in any of these cells. */
  public Siblings of(String text, long cells) {
    Set<Integer> tried = new HashSet<>();
    for (Analysis analysis : candidates(text, cells)) {
      if (tried.size() < MOST_LEXEMES && tried.add(CellReading.of(analysis).lexeme())) {
        List<Form> forms = siblings(text, analysis);
        if (!forms.isEmpty()) {
          return new Siblings(analysis, withTwin(text, cells, analysis, forms));
        }
      }
    }
    return new Siblings(morphology.analyses(text).get(0), List.of());
  }

  /** Two determiners may share their oblique forms: «самого» is of «сам» or of «самый». */
  private List<Form> withTwin(String text, long cells, Analysis word, List<Form> forms) {
    if (word.partOfSpeech() == PartOfSpeech.DET) {
      for (Analysis other : candidates(text, cells)) {
        if (CellReading.of(other).kind() == WordKind.ADJECTIVE
            && !other.lemma().equals(word.lemma())) {
          return Stream.concat(forms.stream(), siblings(text, other).stream()).distinct().toList();
        }
      }
    }
    return forms;
  }

  /**
   * The likeliest first, but determiners before all: «этого» with a noun is not the pronoun «это».
   */
  private List<Analysis> candidates(String text, long cells) {
    List<Analysis> analyses = new ArrayList<>(morphology.analyses(text));
    analyses.removeIf(analysis -> !Cells.meet(CellReading.of(analysis).cells(), cells));
    analyses.sort(Comparator.comparing(analysis -> analysis.partOfSpeech() != PartOfSpeech.DET));
    return analyses;
  }

  private List<Form> siblings(String text, Analysis word) {
    CellReading own = CellReading.of(word);
    Map<String, Form> forms = new LinkedHashMap<>();
    for (WordForm form : paradigms.apply(word)) {
      if (differsOnlyInCell(word.features(), form.features())) {
        long cells =
            own.kind().isPredicate()
                ? Cells.conjugated(form.features())
                : Cells.declined(form.features());
        forms.merge(
            CellReading.fold(form.text(), language),
            new Form(spelledLike(text, form.text()), cells),
            (first, next) -> new Form(first.text, first.cells | next.cells));
      }
    }
    forms.remove(CellReading.fold(text, language));
    return List.copyOf(forms.values());
  }

  /** A Belarusian word keeps its first у or ў, which the word before it has chosen. */
  private static String spelledLike(String original, String form) {
    boolean afterVowel = Character.toLowerCase(original.charAt(0)) == 'ў' && form.startsWith("у");
    return Spelling.inCaseOf(original, afterVowel ? "ў" + form.substring(1) : form);
  }

  private static boolean differsOnlyInCell(Features word, Features form) {
    for (String name : KEPT) {
      if (!Objects.equals(word.get(name), form.get(name))) {
        return false;
      }
    }
    return (word.grammaticalCase() == null) == (form.grammaticalCase() == null);
  }

  private static int change(long from, long to) {
    return (Cells.meet(Cells.cases(from), to) ? 0 : 3)
        + (Cells.meet(Cells.numbers(from), to) ? 0 : 2)
        + (Cells.meet(Cells.columns(from), to) ? 0 : 1);
  }
}
