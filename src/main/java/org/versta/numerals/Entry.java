package org.versta.numerals;

import org.jspecify.annotations.Nullable;
import org.versta.models.ModelLine;

/** A word of the lexicon: the symbols it stands for, and its forms. Fixed once it is loaded. */
final class Entry {
  /** What a count asks of the noun after it. */
  enum Count {
    ONE,
    FEW,
    MANY,
    /** The genitive plural in every case, as after «ноль» and «тысяча». */
    GENITIVE
  }

  /** What the word means when it is not simply its symbols. */
  enum Meaning {
    SYMBOLS,
    /** A whole numeral: «полтора». */
    VALUE,
    /** A fraction added to the number before it: «с половиной». */
    ADDS,
    /** A denominator that is a noun: «треть». */
    PART
  }

  final String name;
  final int[] symbols;
  final ModelLine line;

  /** The written word by role and slot; empty for a symbol that is not spoken. */
  final @Nullable String[] @Nullable [] forms = new String[Role.COUNT][];

  Count count = Count.MANY;
  Meaning meaning = Meaning.SYMBOLS;
  Fraction fraction = new Fraction(0, 0, 1);

  /** Whether it takes its form from the count before it. */
  boolean noun;

  /** The gender that a noun gives its count, or -1. */
  int gender = -1;

  /** The power of ten that it multiplies its count by, or 0. */
  int power;

  /** Has spaces around it even in a language that writes compounds. */
  boolean apart;

  /** Has no spaces around it. */
  boolean glued;

  Entry(String name, int[] symbols, ModelLine line) {
    this.name = name;
    this.symbols = symbols;
    this.line = line;
  }

  @Nullable String form(Role role, int slot) {
    @Nullable String[] row = forms[role.index];
    return row == null ? null : row[slot];
  }

  /** Whether it is "thousand" or more. */
  boolean isScale() {
    return power >= 3;
  }
}
