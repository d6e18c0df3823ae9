package org.versta.verbalizer;

import java.util.List;

/** A stretch of a text, and what stands in its place. */
record Spoken(int begin, int end, String words) {

  /** The text with these stretches replaced, and a space wherever two words would run together. */
  static String apply(String text, List<Spoken> replacements) {
    StringBuilder out = new StringBuilder(text.length() + 16 * replacements.size());
    int done = 0;
    for (Spoken spoken : replacements) {
      if (spoken.begin >= done) {
        append(out, text, done, spoken.begin);
        append(out, spoken.words, 0, spoken.words.length());
        done = spoken.end;
      }
    }
    append(out, text, done, text.length());
    return out.toString();
  }

  private static void append(StringBuilder out, String text, int begin, int end) {
    if (begin < end
        && !out.isEmpty()
        && Character.isLetterOrDigit(out.codePointBefore(out.length()))
        && Character.isLetterOrDigit(text.codePointAt(begin))) {
      out.append(' ');
    }
    out.append(text, begin, end);
  }
}
