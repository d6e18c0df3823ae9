package org.versta.tokenizer.internal.tokens;

import java.util.Arrays;
import java.util.BitSet;
import org.versta.tokenizer.internal.rules.TokenKinds;

/** The tokens of a text in flat arrays, with the questions that the later passes ask of them. */
public final class TokenList {
  private static final int USUAL_TOKEN_LENGTH = 5;

  private final String text;
  private int[] begins;
  private int[] ends;
  private char[] kinds;
  private byte[] lineEnds;
  private int size;

  TokenList(String text) {
    this.text = text;
    int capacity = text.length() / USUAL_TOKEN_LENGTH + 8;
    begins = new int[capacity];
    ends = new int[capacity];
    kinds = new char[capacity];
    lineEnds = new byte[capacity];
  }

  /** Makes the last token part of the one before. */
  void joinLast() {
    size--;
    ends[size - 1] = ends[size];
  }

  /** Notes the line ends before the token that will be added next. */
  void expectAfterLineEnds(int count) {
    lineEnds[size] = (byte) Math.min(count, 2);
  }

  void add(int begin, int end, int kind) {
    makeRoom();
    set(size++, begin, end, kind);
  }

  /**
   * Adds one token, or with a cut of 1 a second for the last character, with no branch on which.
   */
  void addCut(int begin, int end, int cut, int firstKind, int lastKind) {
    makeRoom();
    set(size + cut, end - 1, end, lastKind);
    set(size, begin, end - cut, firstKind);
    size += 1 + cut;
  }

  private void makeRoom() {
    if (size + 2 >= begins.length) {
      int capacity = size + size / 2;
      begins = Arrays.copyOf(begins, capacity);
      ends = Arrays.copyOf(ends, capacity);
      kinds = Arrays.copyOf(kinds, capacity);
      lineEnds = Arrays.copyOf(lineEnds, capacity);
    }
  }

  private void set(int token, int begin, int end, int kind) {
    begins[token] = begin;
    ends[token] = end;
    kinds[token] = (char) kind;
  }

  /** Extends each of these tokens over the next one, and gives the words among them a kind. */
  void joinWithNext(BitSet joined, int kindOfWords) {
    int kept = joined.nextSetBit(0);
    if (kept < 0) {
      return;
    }
    for (int token = kept; token >= 0; ) {
      int following = joined.nextSetBit(token + 2);
      int moved = (following < 0 ? size : following) - token - 2;
      int kind = kinds[token] == TokenKinds.WORD ? kindOfWords : kinds[token];
      lineEnds[kept] = lineEnds[token];
      set(kept++, begins[token], ends[token + 1], kind);
      System.arraycopy(begins, token + 2, begins, kept, moved);
      System.arraycopy(ends, token + 2, ends, kept, moved);
      System.arraycopy(kinds, token + 2, kinds, kept, moved);
      System.arraycopy(lineEnds, token + 2, lineEnds, kept, moved);
      kept += moved;
      token = following;
    }
    size = kept;
  }

  public String text() {
    return text;
  }

  public int size() {
    return size;
  }

  public int begin(int token) {
    return begins[token];
  }

  public int end(int token) {
    return ends[token];
  }

  public int kind(int token) {
    return kinds[token];
  }

  public int length(int token) {
    return ends[token] - begins[token];
  }

  /** The token's first character; a space for a token before the first or after the last. */
  public char first(int token) {
    return token >= 0 && token < size ? text.charAt(begins[token]) : ' ';
  }

  public char last(int token) {
    return text.charAt(ends[token] - 1);
  }

  public boolean is(int token, char c) {
    return first(token) == c && length(token) == 1;
  }

  public boolean startsUpper(int token) {
    char c = first(token);
    return (c >= 'А' && c <= 'я') ? c <= 'Я' : Character.isUpperCase(c);
  }

  public boolean startsLower(int token) {
    char c = first(token);
    return (c >= 'А' && c <= 'я') ? c >= 'а' : Character.isLowerCase(c);
  }

  public boolean startsWithDigit(int token) {
    return Character.isDigit(first(token));
  }

  /** Whether a token is a period, an ellipsis, or question and exclamation marks. */
  public boolean isStop(int token) {
    char first = first(token);
    return first == '.' || first == '!' || first == '?' || first == '…';
  }

  public boolean isEllipsis(int token) {
    return first(token) == '…' || (first(token) == '.' && length(token) > 1);
  }

  /** Whether a word of several letters starts and ends with a capital. */
  public boolean isInCapitals(int token) {
    return startsUpper(token) && length(token) > 1 && Character.isUpperCase(last(token));
  }

  /** Whether a word is in capitals and so is the next, whose capital then tells nothing. */
  public boolean goesOnInCapitals(int word, int next) {
    return lacksLowerCase(word) && lacksLowerCase(next) && !startsLine(next);
  }

  private boolean lacksLowerCase(int token) {
    return startsUpper(token)
        && text.substring(begins[token], ends[token]).chars().noneMatch(Character::isLowerCase);
  }

  public boolean isDash(int token) {
    return Character.getType(first(token)) == Character.DASH_PUNCTUATION;
  }

  /** Whether a token is a small Roman number, perhaps typed with Cyrillic look-alikes. */
  public boolean isRomanNumber(int token) {
    if (!startsUpper(token)) {
      return false;
    }
    for (int at = begins[token]; at < ends[token]; at++) {
      if ("IVXІХ-".indexOf(text.charAt(at)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The tokens that start with a character, found with no branch to guess. */
  BitSet startingWith(char c) {
    long[] words = new long[size / Long.SIZE + 1];
    for (int word = 0; word < words.length; word++) {
      long bits = 0;
      for (int token = Math.min(size, (word + 1) * Long.SIZE) - 1;
          token >= word * Long.SIZE;
          token--) {
        bits = 2 * bits + (((text.charAt(begins[token]) ^ c) - 1) >>> 31);
      }
      words[word] = bits;
    }
    return BitSet.valueOf(words);
  }

  /** The first token from this one on that is no word or starts a line; else the limit. */
  public int skipWords(int from, int limit) {
    int token = from;
    while (token < limit && (kinds[token] | lineEnds[token]) == TokenKinds.WORD) {
      token++;
    }
    return token;
  }

  /** Whether nothing stands between this token and the one before. */
  public boolean isGlued(int token) {
    return token > 0 && token < size && ends[token - 1] == begins[token];
  }

  /** The line ends between this token and the one before: 0, 1, or 2 for more. */
  public int lineEndsBefore(int token) {
    return lineEnds[token];
  }

  public boolean startsLine(int token) {
    return token == 0 || token == size || lineEndsBefore(token) > 0;
  }
}
