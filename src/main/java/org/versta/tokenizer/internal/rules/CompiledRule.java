package org.versta.tokenizer.internal.rules;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.versta.tokenizer.internal.automata.CharacterClasses;
import org.versta.tokenizer.internal.automata.Determinizer;
import org.versta.tokenizer.internal.automata.MooreAutomaton;

/** A rule's automata: one to match a chunk, and two for each border between its parts. */
public final class CompiledRule {
  /** The kind of a part that is tokenized again. */
  public static final int RECURSE = -1;

  private final String name;
  private final MooreAutomaton automaton;
  private final int[] kinds;
  private final MooreAutomaton[] parts;
  private final MooreAutomaton[] remainders;
  private final boolean cutsOffLastCharacter;

  CompiledRule(TokenRule source, int number, CharacterClasses alphabet, List<String> kindNames) {
    name = source.name();
    kinds = new int[source.parts().size()];
    parts = new MooreAutomaton[kinds.length - 1];
    remainders = new MooreAutomaton[kinds.length - 1];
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
    cutsOffLastCharacter = isTokenAndCharacter();
  }

  /** Reads what {@link #write} wrote. */
  CompiledRule(CharacterClasses alphabet, ByteBuffer in) {
    name = StoredTokenRules.readText(in);
    automaton = new MooreAutomaton(alphabet, in);
    kinds = new int[in.getInt()];
    parts = new MooreAutomaton[kinds.length - 1];
    remainders = new MooreAutomaton[kinds.length - 1];
    for (int index = 0; index < kinds.length; index++) {
      kinds[index] = in.getInt();
      if (index < parts.length) {
        parts[index] = new MooreAutomaton(alphabet, in);
        remainders[index] = new MooreAutomaton(alphabet, in);
      }
    }
    cutsOffLastCharacter = isTokenAndCharacter();
  }

  void write(DataOutputStream out) throws IOException {
    StoredTokenRules.writeText(out, name);
    automaton.write(out);
    out.writeInt(kinds.length);
    for (int index = 0; index < kinds.length; index++) {
      out.writeInt(kinds[index]);
      if (index < parts.length) {
        parts[index].write(out);
        remainders[index].write(out);
      }
    }
  }

  public String name() {
    return name;
  }

  public MooreAutomaton automaton() {
    return automaton;
  }

  public boolean isOneToken() {
    return kinds.length == 1 && kinds[0] != RECURSE;
  }

  /** Whether the rule makes two tokens, the second of one character, as «дом,» needs. */
  public boolean cutsOffLastCharacter() {
    return cutsOffLastCharacter;
  }

  private boolean isTokenAndCharacter() {
    return kinds.length == 2
        && kinds[0] != RECURSE
        && kinds[1] != RECURSE
        && remainders[0].matchesOnlySingleCharacters();
  }

  public int partCount() {
    return kinds.length;
  }

  public int kind(int part) {
    return kinds[part];
  }

  /**
   * Where a part ends that starts at {@code begin}: as late as lets the later parts match up to
   * {@code end}. The text must match the parts from this one on. Time is linear in its length.
   *
   * @param cuts scratch space, longer than the text
   */
  public int partEnd(int part, String text, int begin, int end, int[] cuts) {
    if (part == parts.length) {
      return end;
    }
    MooreAutomaton remainder = remainders[part];
    int count = 0;
    for (int at = end, state = MooreAutomaton.START; state != MooreAutomaton.DEAD; ) {
      if (remainder.accepts(state)) {
        cuts[count++] = at;
      }
      state = at == begin ? MooreAutomaton.DEAD : remainder.step(state, text.charAt(--at));
    }
    if (count == 1) {
      return cuts[0];
    }
    MooreAutomaton own = parts[part];
    int longest = begin;
    for (int at = begin, state = MooreAutomaton.START;
        count > 0 && state != MooreAutomaton.DEAD; ) {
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
