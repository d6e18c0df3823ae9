package org.versta.tokenizer.internal.rules;

import org.versta.tokenizer.internal.automata.MooreAutomaton;

/**
 * The first group of rules as a table that runs over many chunks with no branch, since a space or a
 * line feed starts it again. A processor cannot guess where a word ends, and a wrong guess costs
 * more than reading the word.
 *
 * <p>A chunk is plain if it becomes one token, or one token and its last character, and has no
 * {@link SpecialCharacters} but for the ASCII hyphen, whose place the caller judges. A state is the
 * offset of its row, and only the state after a space is odd.
 */
public final class PlainChunks {
  /** Two halves, each in whole words of bits. */
  public static final int STRIDE = 2 * Long.SIZE;

  /** What {@link #cut} gives for a chunk that is not plain. No chunk is so long. */
  private static final int NOT_PLAIN = Integer.MAX_VALUE;

  // The columns of a row; those of the automaton's symbols follow.
  private static final int CUT = 0;
  private static final int FIRST_KIND = 1;
  private static final int LAST_KIND = 2;
  private static final int SYMBOLS = 3;

  private final char[] symbols;
  private final int[] table;

  PlainChunks(MooreAutomaton group, CompiledRule[] rules) {
    int space = group.symbolCount();
    int special = space + 1;
    int width = (SYMBOLS + special + 2) & -2;
    symbols = group.symbols();
    char hyphen = symbols['-'];
    SpecialCharacters.fill(symbols, (char) special);
    symbols['-'] = hyphen;
    symbols[' '] = (char) space;
    symbols['\n'] = (char) space;
    int start = group.size() * width + 1;
    table = new int[start + width];
    for (int state = 0, row = 0; state < group.size(); state++, row += width) {
      group.copyRow(state, width, table, row + SYMBOLS);
      table[row + SYMBOLS + space] = start;
      table[row + SYMBOLS + special] = MooreAutomaton.DEAD;
      table[row + CUT] = NOT_PLAIN;
      if (state != MooreAutomaton.DEAD && group.accepts(state)) {
        describe(rules[group.output(state)], row);
      }
    }
    System.arraycopy(table, MooreAutomaton.START * width, table, start, width);
  }

  private void describe(CompiledRule rule, int row) {
    if (rule.isOneToken() || rule.cutsOffLastCharacter()) {
      table[row + CUT] = rule.partCount() - 1;
      table[row + FIRST_KIND] = rule.kind(0);
      table[row + LAST_KIND] = rule.kind(rule.partCount() - 1);
    }
  }

  /**
   * Reads a stretch whose length is a multiple of {@link #STRIDE}. Each step waits for the one
   * before, so the two halves are read side by side; the first chunk of each counts as not plain.
   *
   * @param states takes the state before each character
   * @param spaces takes a bit for each character, set for a space or a line feed
   */
  public void read(char[] text, int length, int[] states, long[] spaces) {
    int half = length / 2;
    int early = MooreAutomaton.DEAD;
    int late = MooreAutomaton.DEAD;
    for (int from = 0; from < half; from += Long.SIZE) {
      long earlyBits = 0;
      long lateBits = 0;
      for (int at = from; at < from + Long.SIZE; at++) {
        states[at] = early;
        early = table[early + (SYMBOLS + symbols[text[at]])];
        earlyBits = 2 * earlyBits + (early & 1);
        states[half + at] = late;
        late = table[late + (SYMBOLS + symbols[text[half + at]])];
        lateBits = 2 * lateBits + (late & 1);
      }
      spaces[from / Long.SIZE] = Long.reverse(earlyBits);
      spaces[(half + from) / Long.SIZE] = Long.reverse(lateBits);
    }
  }

  /** The length of the second token: 0 or 1. A chunk is plain only if it is longer than this. */
  public int cut(int state) {
    return table[state + CUT];
  }

  public int firstKind(int state) {
    return table[state + FIRST_KIND];
  }

  public int lastKind(int state) {
    return table[state + LAST_KIND];
  }
}
