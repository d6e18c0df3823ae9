package org.versta.tokenizer.internal.automata;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives one symbol to all the characters that no rule tells apart, so that an automaton's table
 * needs some dozens of columns for the whole of Unicode.
 */
public final class CharacterClasses {
  private static final int CHARACTERS = Character.MAX_VALUE + 1;

  private final char[] symbols = new char[CHARACTERS];
  private final Map<CharacterSet, BitSet> members = new HashMap<>();
  private final int size;

  public CharacterClasses(List<RegularExpression> expressions) {
    Set<RegularExpression> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    for (RegularExpression expression : expressions) {
      collectSets(expression, visited);
    }
    List<CharacterSet> sets = new ArrayList<>(members.keySet());
    BitSet edges = new BitSet();
    for (CharacterSet set : sets) {
      for (int at = 0; at < set.ranges().length(); at++) {
        edges.set(set.ranges().charAt(at) + at % 2);
      }
    }
    edges.set(CHARACTERS);
    // Between two edges of ranges, only the category can tell characters apart.
    Map<BitSet, Integer> bySets = new HashMap<>();
    int[] byCategory = new int[Integer.SIZE];
    for (int begin = 0, end; begin < CHARACTERS; begin = end) {
      end = edges.nextSetBit(begin + 1);
      Arrays.fill(byCategory, -1);
      for (int c = begin; c < end; c++) {
        int category = Character.getType(c);
        if (byCategory[category] < 0) {
          byCategory[category] = classify((char) c, sets, bySets);
        }
        symbols[c] = (char) byCategory[category];
      }
    }
    size = bySets.size();
  }

  /** Reads what {@link #write} wrote. It serves automata, but can compile no more of them. */
  public CharacterClasses(ByteBuffer in) {
    size = in.getInt();
    for (int begin = 0, end; begin < CHARACTERS; begin = end) {
      end = in.getInt();
      Arrays.fill(symbols, begin, end, in.getChar());
    }
  }

  /** Writes the runs of characters that have one symbol. */
  public void write(DataOutputStream out) throws IOException {
    out.writeInt(size);
    for (int end = 1; end <= CHARACTERS; end++) {
      if (end == CHARACTERS || symbols[end] != symbols[end - 1]) {
        out.writeInt(end);
        out.writeChar(symbols[end - 1]);
      }
    }
  }

  int size() {
    return size;
  }

  int symbol(char c) {
    return symbols[c];
  }

  char[] copy() {
    return symbols.clone();
  }

  /** The symbols of a set that occurs in the rules. */
  BitSet symbols(CharacterSet set) {
    return Objects.requireNonNull(members.get(set));
  }

  private int classify(char c, List<CharacterSet> sets, Map<BitSet, Integer> bySets) {
    BitSet holders = new BitSet();
    for (int index = 0; index < sets.size(); index++) {
      if (sets.get(index).contains(c)) {
        holders.set(index);
      }
    }
    int fresh = bySets.size();
    Integer known = bySets.putIfAbsent(holders, fresh);
    if (known != null) {
      return known;
    }
    for (int index = holders.nextSetBit(0); index >= 0; index = holders.nextSetBit(index + 1)) {
      symbols(sets.get(index)).set(fresh);
    }
    return fresh;
  }

  private void collectSets(RegularExpression expression, Set<RegularExpression> visited) {
    if (!visited.add(expression)) {
      return;
    }
    List<RegularExpression> inner = List.of();
    if (expression instanceof RegularExpression.Single single) {
      members.putIfAbsent(single.characters(), new BitSet());
    } else if (expression instanceof RegularExpression.Sequence sequence) {
      inner = sequence.items();
    } else if (expression instanceof RegularExpression.Choice choice) {
      inner = choice.options();
    } else if (expression instanceof RegularExpression.Repetition repetition) {
      inner = List.of(repetition.body());
    }
    for (RegularExpression item : inner) {
      collectSets(item, visited);
    }
  }
}
