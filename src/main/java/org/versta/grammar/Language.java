package org.versta.grammar;

import java.util.Locale;

/** The languages that Versta reads. The last four have tokens, sentences and numerals only. */
public enum Language {
  RUSSIAN("ru"),
  BELARUSIAN("be"),
  ENGLISH("en"),
  GERMAN("de"),
  SPANISH("es"),
  FINNISH("fi");

  private final String code;

  Language(String code) {
    this.code = code;
  }

  /**
   * The language of a tag such as {@code ru}, {@code ru-RU} or {@code be_BY}.
   *
   * @throws IllegalArgumentException for any other language
   */
  public static Language of(String tag) {
    String code = tag.toLowerCase(Locale.ROOT).replace('_', '-');
    for (Language language : values()) {
      if (code.equals(language.code) || code.startsWith(language.code + "-")) {
        return language;
      }
    }
    throw new IllegalArgumentException(
        "unsupported language '" + tag + "': use ru, be, en, de, es or fi");
  }

  /** The ISO 639-1 code. */
  public String code() {
    return code;
  }

  /** The name in English, for messages. */
  public String displayName() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** Whether this is Russian or Belarusian, the languages with morphology and units. */
  public boolean isCyrillic() {
    return this == RUSSIAN || this == BELARUSIAN;
  }
}
