package org.versta.tokenizer;

import java.util.List;

/** A rule's automata: one to match a chunk, and two for each border between its parts. */
final class CompiledRule {
  /** The kind of a part that is tokenized again. */
  static final int RECURSE = -1;

  private final String name;
  private final Automaton automaton;
  private final int[] kinds;
  private final Automaton[] parts;
  private final Automaton[] remainders;

  CompiledRule(TokenRule source, int number, Alphabet alphabet, List<String> kindNames) {
    name = source.name();
    kinds = new int[source.parts().size()];
    parts = new Automaton[kinds.length - 1];
    remainders = new Automaton[kinds.length - 1];
    try {
      automaton = Determinizer.forwards(source.from(0), alphabet, number);
      for (int index = 0; index < kinds.length; index++) {
        TokenRule.Part part = source.parts().get(index);
        kinds[index] = part.kind() == null ? RECURSE : kindNames.indexOf(part.kind());
        if (index < parts.length) {
          parts[index] = Determinizer.forwards(part.expression(), alphabet, 0);
          remainders[index] = Determinizer.backwards(source.from(index + 1), alphabet);
        }
      }
    } catch (IllegalArgumentException e) {
      throw source.line().error(String.valueOf(e.getMessage()));
    }
  }

  String name() {
    return name;
  }

  Automaton automaton() {
    return automaton;
  }

  int partCount() {
    return kinds.length;
  }

  int kind(int part) {
    return kinds[part];
  }

  /**
   * Where a part ends that starts at {@code begin}: as late as lets the later parts match up to
   * {@code end}. The text must match the parts from this one on. Time is linear in its length.
   *
   * @param cuts scratch space, longer than the text
   */
  int partEnd(int part, String text, int begin, int end, int[] cuts) {
    if (part == parts.length) {
      return end;
    }
    Automaton remainder = remainders[part];
    int count = 0;
    for (int at = end, state = Automaton.START; state != Automaton.DEAD; ) {
      if (remainder.accepts(state)) {
        cuts[count++] = at;
      }
      state = at == begin ? Automaton.DEAD : remainder.step(state, text.charAt(--at));
    }
    if (count == 1) {
      return cuts[0];
    }
    Automaton own = parts[part];
    int longest = begin;
    for (int at = begin, state = Automaton.START; count > 0 && state != Automaton.DEAD; ) {
      if (at < cuts[count - 1]) {
        state = own.step(state, text.charAt(at++));
      } else {
        longest = own.accepts(state) ? at : longest;
        count--;
      }
    }
    return longest;
  }
}
