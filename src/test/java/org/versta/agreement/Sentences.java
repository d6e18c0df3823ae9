package org.versta.agreement;

import java.util.List;
import org.versta.grammar.Language;
import org.versta.grammar.Mistake;
import org.versta.grammar.Word;
import org.versta.models.ModelFiles;
import org.versta.tokenizer.Segmenter;

/** Short ways to check a text of one sentence. */
final class Sentences {
  static final Agreement AGREEMENT = Agreement.of(Language.RUSSIAN);
  static final Model MODEL = Model.load(ModelFiles.shipped());

  private Sentences() {}

  /** All the tokens of a text, as one sentence. */
  static List<Word> words(String text) {
    return Segmenter.of(Language.RUSSIAN).sentences(text).stream().flatMap(List::stream).toList();
  }

  static List<Mistake> check(String text) {
    return AGREEMENT.check(words(text));
  }

  static Outline outline(String text) {
    return new Outline(words(text), MODEL.vocabulary());
  }
}
