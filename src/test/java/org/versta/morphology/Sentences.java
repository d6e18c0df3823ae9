package org.versta.morphology;

import java.util.ArrayList;
import java.util.List;
import org.versta.grammar.Language;
import org.versta.grammar.Word;

/** Makes sentences for tests out of tokens between spaces. */
final class Sentences {
  private Sentences() {}

  static List<Word> of(Language language, String text) {
    List<Word> words = new ArrayList<>();
    int begin = 0;
    for (String token : text.split(" ", -1)) {
      words.add(new Word(text, begin, begin + token.length(), language));
      begin += token.length() + 1;
    }
    return words;
  }

  /** The token of a sentence with this text, tagged. */
  static Word tagged(Morphology morphology, Language language, String text, String token) {
    return morphology.tag(of(language, text)).stream()
        .filter(word -> word.text().equals(token))
        .findFirst()
        .orElseThrow();
  }
}
