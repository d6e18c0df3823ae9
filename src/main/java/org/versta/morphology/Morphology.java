package org.versta.morphology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.versta.grammar.Features;
import org.versta.grammar.Language;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.grammar.Word;
import org.versta.models.ModelFiles;

/** Analyses, tags and inflects Russian or Belarusian words. Instances are thread-safe. */
public final class Morphology {
  private final Language language;
  private final Lexicon lexicon;

  private Morphology(Language language, ModelFiles files) {
    this.language = language;
    this.lexicon = Lexicon.of(language, files);
  }

  public static Morphology of(Language language) {
    return of(language, ModelFiles.shipped());
  }

  public static Morphology of(Language language, ModelFiles files) {
    return files.shared(Morphology.class, language, () -> new Morphology(language, files));
  }

  /** Every reading of a word as it is written, the likeliest first; never empty. */
  public List<Analysis> analyses(String word) {
    String normal = Spelling.normalize(word, language);
    boolean capital = !word.isEmpty() && Character.isUpperCase(word.charAt(0));
    List<Analysis> found = new ArrayList<>(lexicon.readings(normal, capital));
    if (found.isEmpty()) {
      PartOfSpeech part =
          normal.chars().anyMatch(Character::isLetter)
              ? PartOfSpeech.X
              : normal.chars().anyMatch(Character::isDigit) ? PartOfSpeech.NUM : PartOfSpeech.PUNCT;
      found.add(new Analysis(normal, part, Features.NONE, part == PartOfSpeech.X));
    }
    found.sort(Comparator.comparing(reading -> reading.partOfSpeech() == PartOfSpeech.PROPN));
    found.replaceAll(reading -> reading.withProbability(1f / found.size()));
    return List.copyOf(found);
  }

  /** Whether a dictionary has the word. */
  public boolean knows(String word) {
    return lexicon.knows(Spelling.normalize(word, language));
  }

  /** The words of a sentence, each with one reading. */
  public List<Word> tag(List<Word> sentence) {
    List<Word> tagged = new ArrayList<>(sentence.size());
    for (Word word : sentence) {
      Analysis reading = analyses(word.text()).get(0);
      tagged.add(word.tagged(reading.lemma(), reading.partOfSpeech(), reading.features()));
    }
    return tagged;
  }

  /** The forms that have these changes and are otherwise closest to the word; the usual first. */
  public List<String> inflect(Analysis word, Features changes) {
    return Inflection.closest(paradigm(word), word.features(), changes);
  }

  /** Every form of the word. */
  public List<WordForm> paradigm(Analysis word) {
    return lexicon.paradigm(word.withLemma(Spelling.normalize(word.lemma(), language)));
  }
}
