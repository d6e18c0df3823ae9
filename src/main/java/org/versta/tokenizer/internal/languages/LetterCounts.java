package org.versta.tokenizer.internal.languages;

/** How many letters of each alphabet a text has. */
record LetterCounts(int cyrillic, int latin, int other) {
  /** The high byte of the Cyrillic characters. */
  private static final int CYRILLIC_BLOCK = 0x04;

  static LetterCounts of(String text, int begin, int end) {
    int cyrillic = 0;
    int latin = 0;
    int other = 0;
    for (int at = begin; at < end; at++) {
      char c = text.charAt(at);
      // Only what is neither Cyrillic nor a space or mark, and so is rare, takes a branch.
      int isCyrillic = (((c >>> 8) ^ CYRILLIC_BLOCK) - 1) >>> 31;
      cyrillic += isCyrillic;
      if ((c & (isCyrillic - 1)) >= 'A' && Character.isLetter(c)) {
        latin += c <= 0x2FF ? 1 : 0;
        other += c <= 0x2FF ? 0 : 1;
      }
    }
    return new LetterCounts(cyrillic, latin, other);
  }

  int total() {
    return cyrillic + latin + other;
  }

  /**
   * Russian text is full of Latin names, links and symbols, and Latin text has no Cyrillic ones.
   */
  WritingSystem script() {
    if (other > 2 + cyrillic + latin) {
      return WritingSystem.OTHER;
    }
    boolean russian = 4L * cyrillic >= latin || (latin < 4 && cyrillic == 0);
    return russian ? WritingSystem.CYRILLIC : WritingSystem.LATIN;
  }
}
