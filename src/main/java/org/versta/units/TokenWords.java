package org.versta.units;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.versta.grammar.Language;
import org.versta.grammar.Word;
import org.versta.internal.Documents;

/** Tokens as words, each made on first use: the grammar looks at the tags of very few. */
final class TokenWords extends AbstractList<Word> implements RandomAccess {
  private final String text;
  private final List<Token> tokens;
  private final Language language;
  private final Word[] words;

  TokenWords(String text, List<Token> tokens, Language language) {
    this.text = text;
    this.tokens = tokens;
    this.language = language;
    this.words = new Word[tokens.size()];
  }

  @Override
  public Word get(int index) {
    if (words[index] == null) {
      words[index] = Documents.word(text, tokens.get(index), language);
    }
    return words[index];
  }

  @Override
  public int size() {
    return words.length;
  }
}
