package org.versta.tokenizer.internal.languages;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Sums the weights of all the letter sequences that occur in a text, for each language. It is an
 * Aho-Corasick automaton: one table look-up a character.
 */
final class ClueCounter {
  /** Stands for the edge of a word in a clue. */
  private static final char EDGE = '_';

  private static final int EDGE_SYMBOL = 0;
  private static final int OTHER_LETTER = 1;

  /** A sequence in lower case, and the weight that it adds to a language. */
  record Clue(String letters, int language, int weight) {}

  /** The symbol of each character up to the last that a clue has, and the Cyrillic ones. */
  private final char[] symbols;

  private final int width;

  /** A row for each state. A step is twice the offset of the next row, plus 1 if that has votes. */
  private final int[] steps;

  /** For each state, pairs of language and weight. */
  private final int[][] votes;

  /** A prefix of a clue, while the table is made. */
  private static final class Node {
    final int state;
    final int symbol;
    final List<Node> children = new ArrayList<>(2);
    int[] votes = {};
    int suffix;

    Node(int state, int symbol) {
      this.state = state;
      this.symbol = symbol;
    }
  }

  ClueCounter(List<Clue> clues) {
    StringBuilder alphabet = new StringBuilder().append(EDGE).append(EDGE);
    int last = 0x4FF;
    for (Clue clue : clues) {
      for (char c : clue.letters().toCharArray()) {
        if (alphabet.indexOf(String.valueOf(c)) < 0) {
          alphabet.append(c);
          last = Math.max(last, c);
        }
      }
    }
    String letters = alphabet.toString();
    width = letters.length();
    symbols = new char[last + 1];
    for (int c = 0; c <= last; c++) {
      int listed = letters.indexOf(Character.toLowerCase(c));
      symbols[c] = (char) (listed >= 0 ? listed : unlisted(c));
    }
    List<Node> nodes = new ArrayList<>(List.of(new Node(0, OTHER_LETTER)));
    for (Clue clue : clues) {
      add(clue, letters, nodes);
    }
    steps = new int[nodes.size() * width];
    votes = new int[nodes.size()][];
    complete(nodes);
  }

  /** Adds the votes of a stretch of normalised text to each language's score. */
  void count(String text, int begin, int end, int[] scores) {
    // The states that vote are noted with no branch, which the processor would often guess wrong.
    int[] rows = new int[Long.SIZE];
    int row = steps[EDGE_SYMBOL] >>> 1;
    for (int from = begin; from <= end; from += Long.SIZE) {
      long voters = 0;
      for (int index = 0, count = Math.min(end + 1 - from, Long.SIZE); index < count; index++) {
        char c = from + index < end ? text.charAt(from + index) : ' ';
        int step = steps[row + (c < symbols.length ? symbols[c] : unlisted(c))];
        row = step >>> 1;
        rows[index] = row;
        voters |= (step & 1L) << index;
      }
      for (; voters != 0; voters &= voters - 1) {
        int[] pairs = votes[rows[Long.numberOfTrailingZeros(voters)] / width];
        for (int pair = 0; pair < pairs.length; pair += 2) {
          scores[pairs[pair]] += pairs[pair + 1];
        }
      }
    }
  }

  private static int unlisted(int c) {
    return Character.isLetter(c) ? OTHER_LETTER : EDGE_SYMBOL;
  }

  private static void add(Clue clue, String alphabet, List<Node> nodes) {
    Node node = nodes.get(0);
    for (char c : clue.letters().toCharArray()) {
      node = child(node, alphabet.indexOf(c), nodes);
    }
    node.votes = joined(node.votes, new int[] {clue.language(), clue.weight()});
  }

  private static Node child(Node parent, int symbol, List<Node> nodes) {
    for (int index = 0; index < parent.children.size(); index++) {
      if (parent.children.get(index).symbol == symbol) {
        return parent.children.get(index);
      }
    }
    Node child = new Node(nodes.size(), symbol);
    nodes.add(child);
    parent.children.add(child);
    return child;
  }

  private static int[] joined(int[] first, int[] second) {
    int[] all = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, all, first.length, second.length);
    return all;
  }

  /** Gives each state the steps and votes of its longest suffix that is a state too. */
  private void complete(List<Node> nodes) {
    votes[0] = nodes.get(0).votes;
    Deque<Node> waiting = new ArrayDeque<>(List.of(nodes.get(0)));
    while (!waiting.isEmpty()) {
      Node node = waiting.remove();
      int row = node.state * width;
      System.arraycopy(steps, node.suffix * width, steps, row, width);
      for (Node child : node.children) {
        child.suffix = (steps[row + child.symbol] >>> 1) / width;
        votes[child.state] = joined(child.votes, votes[child.suffix]);
        steps[row + child.symbol] =
            2 * child.state * width + Math.min(1, votes[child.state].length);
        waiting.add(child);
      }
    }
    // Several edges in a row count as one.
    for (Node node : nodes) {
      if (node.symbol == EDGE_SYMBOL) {
        steps[node.state * width + EDGE_SYMBOL] = 2 * node.state * width;
      }
    }
  }
}
