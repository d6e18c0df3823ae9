package org.versta.tokenizer;

import java.util.Arrays;
import java.util.BitSet;

/** The tokens of a text in flat arrays, with the questions that the later passes ask of them. */
final class TokenList {
  private static final int USUAL_TOKEN_LENGTH = 5;

  private final String text;
  private int[] begins;
  private int[] ends;
  private char[] kinds;
  private int size;

  TokenList(String text) {
    this.text = text;
    int capacity = text.length() / USUAL_TOKEN_LENGTH + 8;
    begins = new int[capacity];
    ends = new int[capacity];
    kinds = new char[capacity];
  }

  void add(int begin, int end, int kind) {
    if (size == begins.length) {
      int capacity = size + size / 2;
      begins = Arrays.copyOf(begins, capacity);
      ends = Arrays.copyOf(ends, capacity);
      kinds = Arrays.copyOf(kinds, capacity);
    }
    set(size++, begin, end, kind);
  }

  private void set(int token, int begin, int end, int kind) {
    begins[token] = begin;
    ends[token] = end;
    kinds[token] = (char) kind;
  }

  /** Extends each of these tokens over the next one, which makes a word an abbreviation. */
  void joinWithNext(BitSet joined) {
    int kept = joined.nextSetBit(0);
    if (kept < 0) {
      return;
    }
    for (int token = kept; token >= 0; ) {
      int following = joined.nextSetBit(token + 2);
      int moved = (following < 0 ? size : following) - token - 2;
      int kind = kinds[token] == Kinds.WORD ? Kinds.ABBREVIATION : kinds[token];
      set(kept++, begins[token], ends[token + 1], kind);
      System.arraycopy(begins, token + 2, begins, kept, moved);
      System.arraycopy(ends, token + 2, ends, kept, moved);
      System.arraycopy(kinds, token + 2, kinds, kept, moved);
      kept += moved;
      token = following;
    }
    size = kept;
  }

  String text() {
    return text;
  }

  int size() {
    return size;
  }

  int begin(int token) {
    return begins[token];
  }

  int end(int token) {
    return ends[token];
  }

  int kind(int token) {
    return kinds[token];
  }

  int length(int token) {
    return ends[token] - begins[token];
  }

  String text(int token) {
    return text.substring(begins[token], ends[token]);
  }

  /** The token's first character; a space for a token before the first or after the last. */
  char first(int token) {
    return token >= 0 && token < size ? text.charAt(begins[token]) : ' ';
  }

  char last(int token) {
    return text.charAt(ends[token] - 1);
  }

  boolean is(int token, char c) {
    return first(token) == c && length(token) == 1;
  }

  boolean startsUpper(int token) {
    return Character.isUpperCase(first(token));
  }

  boolean startsLower(int token) {
    return Character.isLowerCase(first(token));
  }

  boolean startsWithDigit(int token) {
    return Character.isDigit(first(token));
  }

  /** Whether nothing stands between this token and the one before. */
  boolean isGlued(int token) {
    return token > 0 && token < size && ends[token - 1] == begins[token];
  }

  /** The number of line ends between this token and the one before. */
  int lineEndsBefore(int token) {
    return Lines.count(text, ends[token - 1], begins[token]);
  }

  boolean startsLine(int token) {
    return token == 0 || token == size || lineEndsBefore(token) > 0;
  }
}
