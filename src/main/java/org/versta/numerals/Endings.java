package org.versta.numerals;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells what an ending after digits says, by spelling the number's last word in every form. */
final class Endings {
  private final Grammar grammar;

  record Match(NumeralKind kind, long slots) {}

  Endings(Grammar grammar) {
    this.grammar = grammar;
  }

  /** The forms of the number that end so, or null when none does. */
  @Nullable Match match(long number, String written) {
    String ending = grammar.textRules.fullEndings.getOrDefault(written, written);
    List<Entry> words = grammar.speller.words(grammar.model.encode(number));
    Entry last = words.get(words.size() - 1);
    long ordinal = slots(last, Role.ORDINAL, ending);
    long cardinal = slots(last, Role.CARDINAL, ending) | slots(last, Role.MANY, ending);
    boolean preferred = grammar.textRules.cardinalEndings.contains(ending) && !last.isScale();
    if (cardinal != 0 && (ordinal == 0 || preferred)) {
      return new Match(NumeralKind.CARDINAL, cardinal);
    }
    if (ordinal != 0) {
      return new Match(NumeralKind.ORDINAL, ordinal);
    }
    long collective = words.size() == 1 ? slots(last, Role.COLLECTIVE, ending) : 0;
    return collective == 0 ? null : new Match(NumeralKind.COLLECTIVE, collective);
  }

  private long slots(Entry word, Role role, String ending) {
    long slots = 0;
    for (int slot = 0; slot < grammar.lexicon.slots.size(); slot++) {
      String form = word.form(role, slot);
      if (form != null
          && form.length() > ending.length()
          && form.replace('ё', 'е').endsWith(ending)) {
        slots |= 1L << slot;
      }
    }
    return slots;
  }
}
