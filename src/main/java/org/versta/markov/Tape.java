package org.versta.markov;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;

/** The string of symbols that schemes rewrite in place. Not thread-safe. */
public final class Tape {
  private static final int FIRST_CAPACITY = 48;

  private final Alphabet alphabet;

  /** The symbols, between {@link Alphabet#START} and {@link Alphabet#END}. */
  private int[] cells = new int[FIRST_CAPACITY];

  /** For each cell, the first rule of the running scheme whose label ends there. */
  private int[] matches = new int[FIRST_CAPACITY];

  private int size = 2;
  private long substitutions;

  public Tape(Alphabet alphabet) {
    this.alphabet = alphabet;
    cells[0] = Alphabet.START;
    cells[1] = Alphabet.END;
  }

  public Tape append(int symbol) {
    reserve(size + 1);
    cells[size - 1] = symbol;
    cells[size++] = Alphabet.END;
    return this;
  }

  public Tape append(int[] symbols) {
    for (int symbol : symbols) {
      append(symbol);
    }
    return this;
  }

  public int length() {
    return size - 2;
  }

  public int symbolAt(int index) {
    return cells[Objects.checkIndex(index, size - 2) + 1];
  }

  /** How many substitutions all schemes have made on this tape. */
  public long substitutions() {
    return substitutions;
  }

  /** A tape with the same symbols and count of substitutions. */
  public Tape copy() {
    Tape copy = new Tape(alphabet);
    copy.reserve(size);
    System.arraycopy(cells, 0, copy.cells, 0, size);
    copy.size = size;
    copy.substitutions = substitutions;
    return copy;
  }

  /** The names of the symbols, with spaces between them. */
  @Override
  public String toString() {
    StringJoiner names = new StringJoiner(" ");
    for (int at = 1; at < size - 1; at++) {
      names.add(alphabet.name(cells[at]));
    }
    return names.toString();
  }

  Alphabet alphabet() {
    return alphabet;
  }

  void matchAll(LabelTrie labels) {
    match(labels, 0, size);
  }

  /** The leftmost cell where the first applicable rule's label ends; any cell if no rule does. */
  int bestMatch() {
    int[] rules = matches;
    int best = 0;
    int bestRule = rules[0];
    for (int at = 1; at < size; at++) {
      if (rules[at] < bestRule) {
        bestRule = rules[at];
        best = at;
      }
    }
    return best;
  }

  int ruleAt(int cell) {
    return matches[cell];
  }

  /** The leftmost cell where these symbols stand, or -1. */
  int find(int[] symbols) {
    for (int at = 0; at + symbols.length <= size; at++) {
      if (cells[at] == symbols[0]
          && Arrays.equals(cells, at, at + symbols.length, symbols, 0, symbols.length)) {
        return at;
      }
    }
    return -1;
  }

  /** Replaces cells, and matches again only where a label could overlap the change. */
  void replace(int cell, int length, int[] symbols, LabelTrie labels) {
    int end = cell + symbols.length;
    int removed = cells[cell + length - 1];
    if (symbols.length != length) {
      int tail = size - cell - length;
      reserve(end + tail);
      System.arraycopy(cells, cell + length, cells, end, tail);
      System.arraycopy(matches, cell + length, matches, end, tail);
      size = end + tail;
    }
    for (int index = 0; index < symbols.length; index++) {
      cells[cell + index] = symbols[index];
    }
    int reach = Math.max(labels.reach(removed), labels.reach(cells[end - 1]));
    match(labels, cell, Math.min(size, end + reach));
    substitutions++;
  }

  private void match(LabelTrie labels, int from, int to) {
    for (int at = from; at < to; at++) {
      matches[at] = labels.firstRule(cells, at);
    }
  }

  private void reserve(int capacity) {
    if (capacity > cells.length) {
      cells = Arrays.copyOf(cells, 2 * capacity);
      matches = Arrays.copyOf(matches, 2 * capacity);
    }
  }
}
