package org.versta.markov;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The labels of all rules, so that matching at a cell costs one label's length, not every rule. */
final class LabelTrie {
  static final int NO_RULE = Integer.MAX_VALUE;

  private final Node root = new Node();
  private final int longest;

  LabelTrie(List<Rule> rules) {
    int length = 1;
    for (int index = 0; index < rules.size(); index++) {
      int[] label = rules.get(index).label();
      Node node = root;
      for (int symbol : label) {
        node = node.grow(symbol);
      }
      node.rule = Math.min(node.rule, index);
      length = Math.max(length, label.length);
    }
    longest = length;
  }

  int longest() {
    return longest;
  }

  /** The lowest number of a rule whose label begins at this cell, or {@link #NO_RULE}. */
  int firstRule(int[] cells, int from, int size) {
    int first = NO_RULE;
    Node node = root;
    for (int at = from; at < size; at++) {
      node = node.child(cells[at]);
      if (node == null) {
        break;
      }
      first = Math.min(first, node.rule);
    }
    return first;
  }

  /** Children are a dense table over the range of symbols that can follow. */
  private static final class Node {
    private static final @Nullable Node[] NONE = {};

    private @Nullable Node[] children = NONE;
    private int lowest;
    private int rule = NO_RULE;

    @Nullable Node child(int symbol) {
      int index = symbol - lowest;
      return index >= 0 && index < children.length ? children[index] : null;
    }

    Node grow(int symbol) {
      Node known = child(symbol);
      if (known != null) {
        return known;
      }
      if (children.length == 0) {
        lowest = symbol;
      }
      int low = Math.min(lowest, symbol);
      int length = Math.max(lowest + children.length, symbol + 1) - low;
      if (length > children.length) {
        @Nullable Node[] wider = new Node[length];
        System.arraycopy(children, 0, wider, lowest - low, children.length);
        children = wider;
        lowest = low;
      }
      Node child = new Node();
      children[symbol - lowest] = child;
      return child;
    }
  }
}
