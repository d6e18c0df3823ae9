package org.versta.markov;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the symbols of schemes that work on the same tapes. A symbol is any name without white
 * space. Thread-safe.
 */
public final class Alphabet {
  /** The two ends of every tape, which lets a scheme match them like any other symbol. */
  static final int START = 0;

  static final int END = 1;

  private final List<String> names = new ArrayList<>(List.of("^", "$"));
  private final Map<String, Integer> numbers = new HashMap<>();

  /** The number of a symbol; a new one gets the next. */
  public synchronized int symbol(String name) {
    Integer known = numbers.get(name);
    if (known != null) {
      return known;
    }
    numbers.put(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  public synchronized String name(int symbol) {
    return names.get(symbol);
  }

  /**
   * A tape of the symbols in a text. Spaces part symbols; between spaces the longest known name is
   * taken each time, and any other character is a symbol by itself.
   */
  public synchronized Tape tape(String text) {
    int longest = names.stream().mapToInt(String::length).max().orElse(1);
    Tape tape = new Tape(this);
    for (int begin = 0, end; begin < text.length(); begin = end) {
      int shortest = text.offsetByCodePoints(begin, 1);
      end = Math.max(shortest, Math.min(text.length(), begin + longest));
      while (end > shortest && !numbers.containsKey(text.substring(begin, end))) {
        end--;
      }
      if (!Character.isWhitespace(text.charAt(begin))) {
        tape.append(symbol(text.substring(begin, end)));
      }
    }
    return tape;
  }
}
