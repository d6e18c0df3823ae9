package org.versta.numerals;

import java.util.function.IntPredicate;
import org.versta.grammar.Spelling;

/**
 * The stretch of a document to search, usually a sentence.
 *
 * @param taggedAsNumeral whether a tagger took the token at an offset for a numeral
 */
record Passage(String text, int begin, int end, IntPredicate taggedAsNumeral) {

  static Passage of(String text) {
    return new Passage(text, 0, text.length(), offset -> false);
  }

  /** The character at an offset; a line end outside the passage. */
  char at(int offset) {
    return offset >= begin && offset < end ? text.charAt(offset) : '\n';
  }

  /** The first offset from here that is no space within a line. */
  int skipSpaces(int from) {
    int offset = from;
    while (at(offset) != '\n' && at(offset) != '\t' && Spelling.isSpace(at(offset))) {
      offset++;
    }
    return offset;
  }

  /** The offset after the last character before this one that is no space within a line. */
  int skipSpacesBack(int from) {
    int offset = from;
    while (at(offset - 1) != '\n' && at(offset - 1) != '\t' && Spelling.isSpace(at(offset - 1))) {
      offset--;
    }
    return offset;
  }

  int skipDigits(int from) {
    int offset = from;
    while (DigitScanner.isDigit(at(offset))) {
      offset++;
    }
    return offset;
  }

  int skipLetters(int from) {
    int offset = from;
    while (offset < end && WordScanner.isInWord(text.charAt(offset))) {
      offset++;
    }
    return offset;
  }
}
