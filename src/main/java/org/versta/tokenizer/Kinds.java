package org.versta.tokenizer;

import java.util.ArrayList;
import java.util.List;

/** Numbers the kinds of token. Those that the code itself must know come first. */
final class Kinds {
  static final String WORD_NAME = "word";

  static final int WORD = 0;
  static final int UNKNOWN = 1;
  static final int ABBREVIATION = 2;
  static final int PUNCTUATION = 3;
  static final int NUMBER = 4;
  static final int EMOJI = 5;
  static final int EMOTICON = 6;
  static final int URL = 7;

  private Kinds() {}

  /** The names of all kinds, each at its number. */
  static List<String> of(List<TokenRule> rules) {
    List<String> names =
        new ArrayList<>(
            List.of(
                WORD_NAME,
                "unknown",
                "abbreviation",
                "punctuation",
                "number",
                "emoji",
                "emoticon",
                "url"));
    for (TokenRule rule : rules) {
      for (TokenRule.Part part : rule.parts()) {
        if (part.kind() != null && !names.contains(part.kind())) {
          names.add(part.kind());
        }
      }
    }
    return List.copyOf(names);
  }
}
