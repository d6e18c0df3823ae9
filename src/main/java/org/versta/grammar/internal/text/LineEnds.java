package org.versta.grammar.internal.text;

import java.util.function.Predicate;
import org.versta.grammar.Spelling;

/** Line ends, as any system writes them, and the words that they break. */
public final class LineEnds {
  static final char SOFT_HYPHEN = 0xAD;

  private static final char PARAGRAPH_SEPARATOR = 0x2029;

  /** Nobody wraps prose so that a full line is shorter. */
  private static final int SHORTEST_WRAPPED_LINE = 20;

  private static final int LONGEST_CONJUNCTION = 16;

  private LineEnds() {}

  /** The number of line ends in a stretch. CRLF is one; a paragraph separator counts as two. */
  public static int count(String text, int begin, int end) {
    int count = 0;
    boolean pageEnd = false;
    for (int at = begin; at < end; at++) {
      char c = text.charAt(at);
      if (c == PARAGRAPH_SEPARATOR) {
        count += 2;
      } else if (c == '\r') {
        count += at + 1 < end && endsInFeed(text, at) ? 0 : 1;
      } else if (c == '\f') {
        pageEnd = true;
      } else if (isLineEnd(c)) {
        count++;
      }
    }
    // A sentence often runs on to the next page, so a form feed makes no blank line.
    return pageEnd ? Math.max(1, count) : count;
  }

  /** The offset of the first line end in a stretch; the stretch's end if it has none. */
  public static int first(String text, int begin, int end) {
    for (int at = begin; at < end; at++) {
      if (isLineEnd(text.charAt(at))) {
        return at;
      }
    }
    return end;
  }

  public static boolean isLineEnd(char c) {
    return (char) (c - '\n') <= '\r' - '\n' || c == 0x85 || c == 0x2028 || c == PARAGRAPH_SEPARATOR;
  }

  public static boolean isHyphen(char c) {
    return c == '-' || c == SOFT_HYPHEN || c == '‐' || c == '‑';
  }

  /**
   * Where the word goes on that a hyphen and one line end break, or else -1. The hyphen of «одно-⏎и
   * двухэтажные» breaks nothing.
   */
  public static int continuation(
      String text, int hyphen, int limit, Predicate<String> isConjunction) {
    int next = skipBlanks(text, hyphen + 1, limit);
    if (next == limit
        || !Character.isLetterOrDigit(text.charAt(next))
        || count(text, hyphen + 1, next) != 1) {
      return -1;
    }
    int end = next;
    while (end < limit && end - next < LONGEST_CONJUNCTION && !Spelling.isSpace(text.charAt(end))) {
      end++;
    }
    // A conjunction of two letters is more likely the word's last syllable: «нуж-но», «дзе-ці».
    boolean hanging =
        text.charAt(hyphen) != SOFT_HYPHEN
            && end != next + 2
            && isConjunction.test(text.substring(next, end));
    return hanging ? -1 : next;
  }

  /** The first offset from here that is neither white space nor invisible. */
  static int skipBlanks(String text, int begin, int limit) {
    int at = begin;
    while (at < limit && Spelling.isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /**
   * Whether the white space in a stretch only wraps a line. In a column of numbers it does not:
   * «100⏎200» is no «100 200».
   */
  static boolean wraps(String text, int begin, int end) {
    if (begin == 0 || end == text.length() || count(text, begin, end) != 1) {
      return false;
    }
    if (!Character.isDigit(text.charAt(begin - 1)) || Character.isLetter(text.charAt(end))) {
      return true;
    }
    boolean letters = false;
    for (int at = begin - 1; at >= begin - SHORTEST_WRAPPED_LINE; at--) {
      if (at < 0 || isLineEnd(text.charAt(at)) || text.charAt(at) == '\t') {
        return false;
      }
      letters |= Character.isLetter(text.charAt(at));
    }
    return letters;
  }

  /** CR LF, or the CR CR LF that converting a file twice leaves. */
  private static boolean endsInFeed(String text, int at) {
    return text.startsWith("\r\n", at) || text.startsWith("\r\r\n", at);
  }
}
