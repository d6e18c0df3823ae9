package org.versta.tokenizer.internal.automata;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Moore automaton: each state gives the lowest number of a rule that matches the text read so
 * far. A step is two table look-ups.
 */
public final class MooreAutomaton {
  public static final int DEAD = 0;
  public static final int START = 1;
  public static final int NO_MATCH = Integer.MAX_VALUE;

  private final CharacterClasses alphabet;
  private final int width;
  private final char[] transitions;
  private final int[] outputs;

  MooreAutomaton(CharacterClasses alphabet, List<char[]> rows, int[] outputs) {
    this.alphabet = alphabet;
    this.width = alphabet.size();
    this.transitions = new char[rows.size() * width];
    this.outputs = outputs;
    for (int state = 0; state < rows.size(); state++) {
      System.arraycopy(rows.get(state), 0, transitions, state * width, width);
    }
  }

  /** Reads what {@link #write} wrote. */
  public MooreAutomaton(CharacterClasses alphabet, ByteBuffer in) {
    this.alphabet = alphabet;
    this.width = alphabet.size();
    this.outputs = new int[in.getInt()];
    this.transitions = new char[outputs.length * width];
    in.asIntBuffer().get(outputs);
    in.position(in.position() + Integer.BYTES * outputs.length);
    in.asCharBuffer().get(transitions);
    in.position(in.position() + Character.BYTES * transitions.length);
  }

  public void write(DataOutputStream out) throws IOException {
    out.writeInt(outputs.length);
    for (int output : outputs) {
      out.writeInt(output);
    }
    out.writeChars(new String(transitions));
  }

  public int symbolCount() {
    return width;
  }

  /** A new table of each character's symbol. */
  public char[] symbols() {
    return alphabet.copy();
  }

  /** Writes a state's next state for each symbol, multiplied by a factor. */
  public void copyRow(int state, int factor, int[] target, int offset) {
    for (int symbol = 0; symbol < width; symbol++) {
      target[offset + symbol] = factor * transitions[state * width + symbol];
    }
  }

  public boolean matchesOnlySingleCharacters() {
    for (int first = 0; first < width; first++) {
      int state = transitions[START * width + first];
      for (int second = 0; state != DEAD && second < width; second++) {
        if (transitions[state * width + second] != DEAD) {
          return false;
        }
      }
    }
    return !accepts(START);
  }

  public int size() {
    return outputs.length;
  }

  public int step(int state, char c) {
    return transitions[state * width + alphabet.symbol(c)];
  }

  public int output(int state) {
    return outputs[state];
  }

  public boolean accepts(int state) {
    return outputs[state] != NO_MATCH;
  }

  /** The output for a stretch of text. */
  public int match(String text, int begin, int end) {
    int state = START;
    for (int at = begin; at < end && state != DEAD; at++) {
      state = step(state, text.charAt(at));
    }
    return outputs[state];
  }

  /** The automaton with the lower of both outputs, or null if it needs more than so many states. */
  public @Nullable MooreAutomaton union(MooreAutomaton other, int maxStates) {
    if (size() > maxStates || other.size() > maxStates) {
      return null;
    }
    StatePairs pairs = new StatePairs(other);
    List<char[]> rows = new ArrayList<>();
    while (rows.size() < pairs.count) {
      rows.add(pairs.row(rows.size(), false));
      if (pairs.count > maxStates) {
        return null;
      }
    }
    int[] lower = new int[pairs.count];
    for (int pair = 0; pair < lower.length; pair++) {
      lower[pair] = Math.min(outputs[pairs.own[pair]], other.outputs[pairs.others[pair]]);
    }
    return new MooreAutomaton(alphabet, rows, lower);
  }

  /** Whether some text matches both automata. */
  public boolean intersects(MooreAutomaton other) {
    StatePairs pairs = new StatePairs(other);
    for (int pair = START; pair < pairs.count; pair++) {
      if (accepts(pairs.own[pair]) && other.accepts(pairs.others[pair])) {
        return true;
      }
      pairs.row(pair, true);
    }
    return false;
  }

  /** The states of the product with another automaton, numbered as they are reached. */
  private final class StatePairs {
    private final MooreAutomaton other;
    private final int[] numbers;
    private int[] own = {DEAD, START};
    private int[] others = {DEAD, START};
    private int count = 2;

    StatePairs(MooreAutomaton other) {
      this.other = other;
      this.numbers = new int[size() * other.size()];
      numbers[START * other.size() + START] = START;
    }

    char[] row(int pair, boolean bothAlive) {
      char[] row = new char[width];
      int ownRow = own[pair] * width;
      int otherRow = others[pair] * width;
      for (int symbol = 0; symbol < width; symbol++) {
        int first = transitions[ownRow + symbol];
        int second = other.transitions[otherRow + symbol];
        if (bothAlive ? first != DEAD && second != DEAD : first != DEAD || second != DEAD) {
          int key = first * other.outputs.length + second;
          if (numbers[key] == DEAD) {
            numbers[key] = add(first, second);
          }
          row[symbol] = (char) numbers[key];
        }
      }
      return row;
    }

    private int add(int first, int second) {
      if (count == own.length) {
        own = Arrays.copyOf(own, 4 * count);
        others = Arrays.copyOf(others, 4 * count);
      }
      own[count] = first;
      others[count] = second;
      return count++;
    }
  }
}
