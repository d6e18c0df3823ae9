package org.versta.morphology;

import java.util.List;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;

/** What one language knows of its words, out of context. Implementations are thread-safe. */
interface Lexicon {

  static Lexicon of(Language language, ModelFiles files) {
    return switch (language) {
      case RUSSIAN -> new RussianLexicon(files);
      case BELARUSIAN -> new BelarusianLexicon(files);
      default -> throw new IllegalArgumentException("no morphology for " + language.displayName());
    };
  }

  /**
   * The readings of a word, with lemmas in lower case; guesses when the word is unknown.
   *
   * @param word a normalised word with a Cyrillic letter in it
   * @param capitalised whether it was written with a capital, and so may be a name
   */
  List<Analysis> readings(String word, boolean capitalised);

  /** Whether a dictionary has this normalised word. */
  boolean knows(String word);

  /** Every form of a reading whose lemma is in lower case; of two variants, the usual one first. */
  List<WordForm> paradigm(Analysis word);
}
