package org.versta.tokenizer;

import java.util.BitSet;

/** Groups tokens into sentences, in one pass. */
final class SentenceSplitter {
  /** A run of more tokens with no boundary is cut, so that later engines have bounded work. */
  static final int MAX_SENTENCE_TOKENS = 500;

  private final TokenList tokens;
  private final BitSet closingAbbreviations;

  SentenceSplitter(TokenList tokens, BitSet closingAbbreviations) {
    this.tokens = tokens;
    this.closingAbbreviations = closingAbbreviations;
  }

  void split(Segments result) {
    int first = 0;
    boolean stopped = false;
    for (int token = 0; token < tokens.size(); token++) {
      boolean trails =
          stopped && tokens.isGlued(token) && "»\")]”“’".indexOf(tokens.first(token)) >= 0;
      if (token > first
          && (tokens.lineEndsBefore(token) > 1
              || token - first == MAX_SENTENCE_TOKENS
              || (stopped
                  && !trails
                  && !tokens.startsLower(token)
                  && ",;:.!?".indexOf(tokens.first(token)) < 0))) {
        result.endSentenceBefore(token);
        first = token;
      }
      stopped =
          trails || closingAbbreviations.get(token) || ".!?…".indexOf(tokens.first(token)) >= 0;
    }
    if (first < tokens.size()) {
      result.endSentenceBefore(tokens.size());
    }
  }
}
