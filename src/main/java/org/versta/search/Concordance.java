package org.versta.search;

import org.versta.grammar.Spelling;

/** Shows a hit in its context on one line. */
public final class Concordance {
  private Concordance() {}

  /**
   * The hit in brackets, with up to {@code width} characters on each side. The left side is padded,
   * so that hits stand under each other; line breaks and control characters become spaces.
   */
  public static String line(String text, int begin, int end, int width) {
    int from = Math.max(0, begin - width);
    int to = end + Math.min(width, text.length() - end);
    from += from > 0 && from < begin && Character.isLowSurrogate(text.charAt(from)) ? 1 : 0;
    to -= to > end && Character.isHighSurrogate(text.charAt(to - 1)) ? 1 : 0;
    String left = printable(text, from, begin);
    String line = left + "[" + printable(text, begin, end) + "]" + printable(text, end, to);
    return " ".repeat(width - left.codePointCount(0, left.length())) + line.stripTrailing();
  }

  private static String printable(String text, int begin, int end) {
    StringBuilder line = new StringBuilder(end - begin);
    for (int at = begin; at < end; at++) {
      char c = text.charAt(at);
      if (!Spelling.isSpace(c)) {
        line.append(c);
      } else if (line.isEmpty() || line.charAt(line.length() - 1) != ' ') {
        line.append(' ');
      }
    }
    return line.toString();
  }
}
