package org.versta.numerals;

import java.util.Locale;

/** How a numeral is written. */
public enum Notation {
  WORDS,
  DIGITS,
  /** Digits with an ending or a word: «5-й», «2,5 млн», «минус 3». */
  MIXED,
  ROMAN;

  private final String code = name().toLowerCase(Locale.ROOT);

  /** The name in annotations and output. */
  public String code() {
    return code;
  }
}
