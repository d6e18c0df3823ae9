package org.versta.grammar;

import java.util.Locale;
import org.versta.NotForNewUse;
import org.versta.grammar.internal.text.TextNormalizer;

/**
 * The spelling under which a word is looked up. It undoes what typing, typesetting and encodings do
 * to a word; the document's own text is never changed. Time is linear in the word.
 */
@NotForNewUse
public final class Spelling {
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
    String clean = new TextNormalizer(language).clean(word, TextNormalizer.Depth.LINES).text();
    char[] letters = (clean.isEmpty() ? word : clean).toCharArray();
    for (int at = 0; at < letters.length; at++) {
      char c = letters[at];
      letters[at] = isApostrophe(c) ? '\'' : isSpace(c) ? ' ' : c;
    }
    return new String(letters);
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
    if (c < 0x200B) {
      return c == 0xAD || c == 0x61C || c == 0x180E;
    }
    return c <= 0x200F
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2060 && c <= 0x206F)
        || c == 0xFEFF;
  }

  /** Whether no span may start or end with a character: it is a space or is invisible. */
  public static boolean isBlank(char c) {
    return isSpace(c) || isInvisible(c);
  }

  /** Whether a character is a stress mark, or another that is drawn on the letter before it. */
  public static boolean isMark(char c) {
    return c >= 0x300 && Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** Whether a character is one of those that are typed for an apostrophe. */
  public static boolean isApostrophe(char c) {
    return c == '\'' || c == '’' || c == 'ʼ' || c == '‘' || c == '`';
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

  /**
   * {@code toLowerCase(Locale.ROOT)}. The JDK takes a slow path for every string outside Latin-1,
   * even one in lower case.
   */
  public static String lowerCase(String word) {
    char[] letters = null;
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      if (c >= 'А' && c <= 'Я') {
        letters = letters != null ? letters : word.toCharArray();
        letters[at] = (char) (c + ('а' - 'А'));
      } else if ((c < 'а' || c > 'џ') && c >= 'A') {
        return word.toLowerCase(Locale.ROOT);
      }
    }
    return letters == null ? word : new String(letters);
  }
}
