package org.versta.io;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text begin. A line ends with LF, CRLF or CR. */
final class LineIndex {
  private final int[] begins;

  LineIndex(String text) {
    begins = IntStream.rangeClosed(0, text.length()).filter(at -> beginsLine(text, at)).toArray();
  }

  static boolean beginsLine(CharSequence text, int at) {
    char before = at == 0 ? '\n' : text.charAt(at - 1);
    return before == '\n' || (before == '\r' && (at == text.length() || text.charAt(at) != '\n'));
  }

  /** The line of an offset, from 0. */
  int line(int offset) {
    int found = Arrays.binarySearch(begins, offset);
    return found >= 0 ? found : -found - 2;
  }

  int begin(int line) {
    return begins[line];
  }
}
