package org.versta.numerals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.versta.grammar.Spelling;

/**
 * Words that may stand next to a span. A pattern is a word or words joined by {@code _}, with
 * {@code *} at either end for any letters; {@code #} is a digit, and {@code $} no word at all.
 *
 * @param after patterns for what the span comes after
 * @param before patterns for what it comes before
 */
record Context(List<String> after, List<String> before) {
  static final Context NONE = new Context(List.of(), List.of());

  /** No pattern is longer. */
  private static final int WINDOW = 40;

  /** Reads words such as {@code after около до before *ами}, and adds them to this context. */
  Context with(List<String> words) {
    Context wider = new Context(new ArrayList<>(after), new ArrayList<>(before));
    List<String> patterns = null;
    for (String word : words) {
      if (word.equals("after:") || word.equals("before:")) {
        patterns = word.equals("after:") ? wider.after : wider.before;
      } else if (patterns == null) {
        throw new IllegalArgumentException("expected after: or before: in front of '" + word + "'");
      } else {
        patterns.add(fold(word).replace('_', ' '));
      }
    }
    return wider;
  }

  /** Whether the text around a span, within its sentence, matches any pattern. */
  boolean surrounds(Passage passage, int begin, int end) {
    String text = passage.text();
    if (!after.isEmpty()) {
      String left = words(text.substring(Math.max(passage.begin(), begin - WINDOW), begin));
      for (String pattern : after) {
        if (precedes(left, pattern)) {
          return true;
        }
      }
    }
    if (!before.isEmpty()) {
      String right = words(text.substring(end, Math.min(passage.end(), end + WINDOW)));
      int wordEnd = 0;
      while (wordEnd < right.length() && WordScanner.isInWord(right.charAt(wordEnd))) {
        wordEnd++;
      }
      String next = right.substring(0, wordEnd);
      for (String pattern : before) {
        if (follows(right, next, pattern)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether one folded word fits a pattern. */
  static boolean matches(String word, String pattern) {
    int skip = pattern.startsWith("*") ? 1 : 0;
    int length = pattern.length() - skip - (pattern.length() > 1 && pattern.endsWith("*") ? 1 : 0);
    if (skip + length == pattern.length()) {
      boolean fits = skip == 1 || word.length() == length;
      return fits && word.regionMatches(word.length() - length, pattern, skip, length);
    }
    return skip == 0
        ? word.regionMatches(0, pattern, 0, length)
        : word.contains(pattern.substring(1, 1 + length));
  }

  static String fold(String word) {
    return Spelling.withoutYo(word.toLowerCase(Locale.ROOT)).replace("\u0301", "");
  }

  private static boolean precedes(String left, String pattern) {
    if (pattern.indexOf('*') >= 0) {
      return matches(left.substring(left.lastIndexOf(' ') + 1), pattern);
    }
    int start = left.length() - pattern.length();
    if (pattern.equals("#")) {
      return start >= 0 && DigitScanner.isDigit(left.charAt(start));
    }
    return left.endsWith(pattern) && (start == 0 || !WordScanner.isInWord(left.charAt(start - 1)));
  }

  private static boolean follows(String right, String next, String pattern) {
    if (pattern.equals("#")) {
      return !right.isEmpty() && DigitScanner.isDigit(right.charAt(0));
    }
    if (pattern.equals("$")) {
      return next.isEmpty();
    }
    if (pattern.indexOf('*') >= 0) {
      return !next.isEmpty() && matches(next, pattern);
    }
    int end = pattern.length();
    return right.startsWith(pattern)
        && (end == right.length() || !WordScanner.isInWord(right.charAt(end)));
  }

  /** Folded, with single plain spaces inside and none around. */
  private static String words(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (!Spelling.isSpace(c)) {
        plain.append(c == 'ё' || c == 'Ё' ? 'е' : Character.toLowerCase(c));
      } else if (!plain.isEmpty() && plain.charAt(plain.length() - 1) != ' ') {
        plain.append(' ');
      }
    }
    return plain.toString().replace("\u0301", "").stripTrailing();
  }
}
