package org.versta.tokenizer;

/** Line ends, as any system writes them. */
final class Lines {
  private static final char PARAGRAPH_SEPARATOR = 0x2029;

  private Lines() {}

  /** The number of line ends in a stretch. CRLF is one; a paragraph separator counts as two. */
  static int count(String text, int begin, int end) {
    int count = 0;
    for (int at = begin; at < end; at++) {
      char c = text.charAt(at);
      if (c == PARAGRAPH_SEPARATOR) {
        count += 2;
      } else if (c == '\n' || c == 0x0B || c == 0x85 || c == 0x2028) {
        count++;
      } else if (c == '\r' || c == '\f') {
        // Either one beside a line feed is part of the same line end.
        count += at + 1 < end && text.charAt(at + 1) == '\n' ? 0 : c == '\r' || count == 0 ? 1 : 0;
      }
    }
    return count;
  }
}
