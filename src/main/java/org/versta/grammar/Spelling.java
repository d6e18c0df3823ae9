package org.versta.grammar;

import java.text.Normalizer;
import java.util.Locale;

/**
 * The spelling under which a word is looked up. It undoes what typing, typesetting and encodings do
 * to a word; the document's own text is never changed. Time is linear in the word.
 */
public final class Spelling {
  private static final String LATIN = "AaBCcEeHKkMOoPpTXxYyËëŬŭÁáÉéÓóÝý";
  private static final String CYRILLIC = "АаВСсЕеНКкМОоРрТХхУуЁёЎўАаЕеОоУу";

  private Spelling() {}

  /** {@link #clean} in lower case. The letter ё stays: see {@link #withoutYo}. */
  public static String normalize(String word, Language language) {
    return lowerCase(clean(word, language));
  }

  /**
   * The word in its own letter case, composed, without stress marks, invisible characters and
   * hyphenation at line ends, with ASCII apostrophes and hyphens, and with Cyrillic letters for
   * Latin look-alikes among Cyrillic ones.
   */
  public static String clean(String word, Language language) {
    if (isPlain(word, language)) {
      return word;
    }
    String composed = Normalizer.normalize(withoutMarks(word), Normalizer.Form.NFC);
    return language.isCyrillic() ? withoutLookAlikes(composed, language) : composed;
  }

  /** The word with е for ё, for tables that must match either. */
  public static String withoutYo(String word) {
    return word.replace('ё', 'е').replace('Ё', 'Е');
  }

  /** The replacement in the letter case of the original: lower, Capitalised or UPPER. */
  public static String inCaseOf(String original, String replacement) {
    if (original.isEmpty() || replacement.isEmpty() || !Character.isUpperCase(original.charAt(0))) {
      return replacement;
    }
    if (original.length() > 1 && original.chars().noneMatch(Character::isLowerCase)) {
      return replacement.toUpperCase(Locale.ROOT);
    }
    return Character.toUpperCase(replacement.charAt(0)) + replacement.substring(1);
  }

  public static boolean isCyrillic(char letter) {
    return letter >= 0x400 && letter <= 0x4FF;
  }

  /** Whether a character separates words: any space, no-break ones too, or a control character. */
  public static boolean isSpace(char c) {
    if (c <= ' ' || (c >= 0x7F && c <= 0xA0)) {
      return true;
    }
    return c >= 0x1680 && (Character.isSpaceChar(c) || c >= 0xFFFE);
  }

  /** Whether a character prints nothing: a soft hyphen, a zero-width one or a direction mark. */
  public static boolean isInvisible(char c) {
    return c == 0xAD || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFEFF;
  }

  private static boolean isPlain(String word, Language language) {
    boolean cyrillic = false;
    boolean latin = false;
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      if ((c >= 'А' && c <= 'я') || c == 'ё' || c == 'і' || c == 'ў') {
        cyrillic = true;
      } else if (c > ' ' && c < 0x7F && c != '`') {
        latin |= c >= 'A' && Character.isLetter(c);
      } else {
        return false;
      }
    }
    return !latin || (!cyrillic && language != Language.BELARUSIAN);
  }

  /** The JDK takes a slow path for every string outside Latin-1, even one in lower case. */
  private static String lowerCase(String word) {
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      if ((c < 'а' || c > 'џ') && c >= 'A') {
        return word.toLowerCase(Locale.ROOT);
      }
    }
    return word;
  }

  private static String withoutMarks(String word) {
    StringBuilder out = new StringBuilder(word.length());
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      int next = at + 1;
      if (c == '-' || c == 0xAD || c == '‐' || c == '‑') {
        while (next < word.length() && isSpace(word.charAt(next))) {
          next++;
        }
      }
      boolean stress =
          (c == 0x301 || c == 0x300) && !out.isEmpty() && isCyrillic(out.charAt(out.length() - 1));
      if (next > at + 1) {
        at = next - 1;
      } else if (!stress && !isInvisible(c)) {
        out.append(plainCharacter(c));
      }
    }
    return out.isEmpty() ? word : out.toString();
  }

  private static char plainCharacter(char c) {
    return switch (c) {
      case '’', 'ʼ', '‘', '`' -> '\'';
      case '‐', '‑' -> '-';
      case 'ѐ' -> 'е';
      case 'ѝ' -> 'и';
      default -> isSpace(c) ? ' ' : c;
    };
  }

  /** Each run of letters is judged alone, so that the first half of «IT-компания» stays Latin. */
  private static String withoutLookAlikes(String word, Language language) {
    boolean belarusian = language == Language.BELARUSIAN;
    if (belarusian && word.equals("i")) {
      return "і";
    }
    char[] letters = word.toCharArray();
    for (int begin = 0, end; begin < letters.length; begin = end + 1) {
      boolean cyrillic = false;
      boolean foreign = false;
      for (end = begin; end < letters.length && isInWord(letters[end]); end++) {
        cyrillic |= isCyrillic(letters[end]);
        foreign |= letters[end] != '\'' && !isCyrillic(twin(letters[end], belarusian));
      }
      for (int at = begin; cyrillic && !foreign && at < end; at++) {
        letters[at] = twin(letters[at], belarusian);
      }
    }
    return new String(letters);
  }

  private static boolean isInWord(char c) {
    return c == '\'' || Character.isLetter(c);
  }

  private static char twin(char letter, boolean belarusian) {
    if (belarusian && (letter == 'i' || letter == 'í' || letter == 'I')) {
      return letter == 'I' ? 'І' : 'і';
    }
    int index = LATIN.indexOf(letter);
    return index < 0 ? letter : CYRILLIC.charAt(index);
  }
}
