package org.versta.grammar.internal.text;

import org.versta.grammar.Language;
import org.versta.grammar.Spelling;

/**
 * Judges whether the Latin letters in a run of letters were typed for Cyrillic ones. Each run is
 * judged alone, so that the first half of «IT-компания» stays Latin.
 */
final class LookAlikes {
  private static final String LATIN = "AaBCcEeHKkMOoPpTXxYyËëŬŭÁáÉéÓóÝýàèò";
  private static final String CYRILLIC = "АаВСсЕеНКкМОоРрТХхУуЁёЎўАаЕеОоУуаео";
  private static final String BELARUSIAN_LATIN = "iíI";
  private static final String ROMAN_DIGITS = "IVXІХ";
  private static final int LATIN_END = 0x180;
  private static final boolean[] HAS_TWIN = lettersWithTwins();

  /** A word with no Cyrillic letter is mistyped only where another is within so many characters. */
  private static final int NEIGHBOURHOOD = 60;

  private final String text;
  private final int from;
  private final int to;
  private final boolean belarusian;
  private int begin;
  private int end;

  /** The run around an offset, within the stretch from one offset to another. */
  LookAlikes(String text, int from, int to, int inside, Language language) {
    this.text = text;
    this.from = from;
    this.to = to;
    this.belarusian = language == Language.BELARUSIAN;
    begin = inside;
    while (isInRun(at(begin - 1))) {
      begin--;
    }
    end = inside;
    while (isInRun(at(end))) {
      end++;
    }
  }

  static boolean isLatin(char c) {
    return c < 0x80
        ? (char) ((c | 0x20) - 'a') <= 'z' - 'a'
        : c < LATIN_END && Character.isLetter(c);
  }

  /** Whether a Latin letter looks like a Cyrillic one in some language. */
  static boolean hasTwin(char latin) {
    return HAS_TWIN[latin];
  }

  private static boolean[] lettersWithTwins() {
    boolean[] twins = new boolean[LATIN_END];
    for (char c : (LATIN + BELARUSIAN_LATIN).toCharArray()) {
      twins[c] = true;
    }
    return twins;
  }

  int end() {
    return end;
  }

  boolean isMistyped() {
    boolean cyrillic = false;
    boolean roman = true;
    for (int index = begin; index < end; index++) {
      char c = at(index);
      if (c != '\'' && !Spelling.isCyrillic(twin(c))) {
        return false;
      }
      cyrillic |= Spelling.isCyrillic(c);
      roman &= ROMAN_DIGITS.indexOf(c) >= 0;
    }
    return !roman && (cyrillic || isLoneMistypedWord());
  }

  /** Writes the run into a copy of the stretch. */
  void writeCyrillic(StringBuilder copy) {
    for (int index = begin; index < end; index++) {
      copy.setCharAt(index - from, twin(at(index)));
    }
  }

  /** The Latin «c» shares its key with the preposition, unlike the other letters of formulas. */
  private boolean isLoneMistypedWord() {
    char first = at(begin);
    boolean oneLetter = end == begin + 1;
    if (oneLetter && belarusian && first == 'i') {
      return true;
    }
    boolean opening =
        ".!?…\n".indexOf(at(begin - 2)) >= 0 || begin - 2 < from || at(begin - 1) == '\n';
    if (!(Spelling.isSpace(at(begin - 1)) || at(begin - 1) == '«')
        || Character.isUpperCase(at(begin + 1))
        || (Character.isUpperCase(first) && !opening)) {
      return false;
    }
    boolean beforeWord =
        Spelling.isSpace(at(end))
            && (Spelling.isCyrillic(at(end + 1)) || Character.isDigit(at(end + 1)));
    return (oneLetter && (first == 'c' || first == 'C') && beforeWord) || hasMistypedNeighbour();
  }

  private boolean hasMistypedNeighbour() {
    for (int index = Math.max(from, begin - NEIGHBOURHOOD);
        index < Math.min(to, end + NEIGHBOURHOOD);
        index++) {
      if ((isLowerTwin(at(index - 1)) || isLowerTwin(at(index + 1)))
          && Spelling.isCyrillic(at(index))
          && Character.isLowerCase(at(index))) {
        return true;
      }
    }
    return false;
  }

  private char twin(char letter) {
    if (belarusian && BELARUSIAN_LATIN.indexOf(letter) >= 0) {
      return letter == 'I' ? 'І' : 'і';
    }
    int index = isLatin(letter) ? LATIN.indexOf(letter) : -1;
    return index < 0 ? letter : CYRILLIC.charAt(index);
  }

  private char at(int offset) {
    return offset >= from && offset < to ? text.charAt(offset) : ' ';
  }

  private static boolean isLowerTwin(char c) {
    return c >= 'a' && c <= 'z' && "aceopy".indexOf(c) >= 0;
  }

  private static boolean isInRun(char c) {
    return c == '\'' || Character.isLetter(c);
  }
}
