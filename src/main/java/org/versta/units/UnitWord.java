package org.versta.units;

import java.util.List;

/**
 * One reading of a stem with its prefixes, where a text has it.
 *
 * @param prefixes the prefixes as they are written
 * @param stacked whether it has more than one prefix
 * @param corrections what the writer should have written, when the word is miswritten
 */
record UnitWord(
    int begin,
    int end,
    String prefixes,
    Lexicon.StemEntry entry,
    Unit unit,
    Trust trust,
    boolean stacked,
    List<String> corrections) {

  boolean isFull() {
    return entry.name() != null;
  }

  boolean isLetter() {
    return end - begin == 1 && Letters.isLetter(entry.spelling().charAt(0));
  }

  /** Whether it is a full stem that can be in any of these {@link Forms}. */
  boolean canBe(int forms) {
    return (entry.forms() & forms) != 0;
  }

  /** This reading, given to a miswritten word. */
  UnitWord forMiswritten(int from, int to, List<String> correct) {
    return new UnitWord(from, to, prefixes, entry, unit, Trust.COUNTED, stacked, correct);
  }
}
