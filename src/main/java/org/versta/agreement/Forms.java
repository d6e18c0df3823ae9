package org.versta.agreement;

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
import org.versta.grammar.Features;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;
import org.versta.morphology.WordForm;

/** The forms of a word that differ from it only in case, number, gender or person. */
final class Forms {
  private static final int MOST_LEXEMES = 3;
  private static final List<String> KEPT =
      List.of("VerbForm", "Mood", "Tense", "Voice", "Variant", "Degree");

  /** One spelling, in the letter case of the original, with all its cells. */
  record Form(String text, long cells) {}

  private final Morphology morphology;
  private final Function<Analysis, List<WordForm>> paradigms;

  Forms(Morphology morphology) {
    this(morphology, morphology::paradigm);
  }

  /** Forms for one thread that keep every paradigm, since training asks for each many times. */
  static Forms remembering(Morphology morphology) {
    Map<List<Object>, List<WordForm>> known = new HashMap<>();
    return new Forms(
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

  private Forms(Morphology morphology, Function<Analysis, List<WordForm>> paradigms) {
    this.paradigms = paradigms;
    this.morphology = morphology;
  }

  /** The other spellings of the likeliest lexeme that has this text in any of these cells. */
  List<Form> siblings(String text, long cells) {
    Set<Integer> tried = new HashSet<>();
    for (Analysis analysis : candidates(text, cells)) {
      if (tried.size() < MOST_LEXEMES && tried.add(Reading.of(analysis).lexeme())) {
        List<Form> forms = siblings(text, analysis);
        if (!forms.isEmpty()) {
          return forms;
        }
      }
    }
    return List.of();
  }

  /**
   * The likeliest first, but determiners before all: «этого» with a noun is not the pronoun «это».
   */
  private List<Analysis> candidates(String text, long cells) {
    List<Analysis> analyses = new ArrayList<>(morphology.analyses(text));
    analyses.removeIf(analysis -> !Cells.meet(Reading.of(analysis).cells(), cells));
    analyses.sort(Comparator.comparing(analysis -> analysis.partOfSpeech() != PartOfSpeech.DET));
    return analyses;
  }

  /** The spellings that fill one of the wanted cells, the least changed first. */
  List<String> corrections(String text, long cells, long wanted) {
    return siblings(text, cells).stream()
        .filter(form -> Cells.meet(form.cells, wanted))
        .sorted(Comparator.comparingInt(form -> change(cells, form.cells & wanted)))
        .map(Form::text)
        .toList();
  }

  private List<Form> siblings(String text, Analysis word) {
    Reading own = Reading.of(word);
    Map<String, Form> forms = new LinkedHashMap<>();
    for (WordForm form : paradigms.apply(word)) {
      if (differsOnlyInCell(word.features(), form.features())) {
        long cells =
            own.kind().isPredicate()
                ? Cells.conjugated(form.features())
                : Cells.declined(form.features());
        forms.merge(
            Reading.fold(form.text()),
            new Form(Spelling.inCaseOf(text, form.text()), cells),
            (first, next) -> new Form(first.text, first.cells | next.cells));
      }
    }
    forms.remove(Reading.fold(text));
    return List.copyOf(forms.values());
  }

  private static boolean differsOnlyInCell(Features word, Features form) {
    return (word.grammaticalCase() == null) == (form.grammaticalCase() == null)
        && KEPT.stream().allMatch(name -> Objects.equals(word.get(name), form.get(name)));
  }

  private static int change(long from, long to) {
    return (Cells.meet(Cells.cases(from), to) ? 0 : 3)
        + (Cells.meet(Cells.numbers(from), to) ? 0 : 2)
        + (Cells.meet(Cells.columns(from), to) ? 0 : 1);
  }
}
