package org.versta.numerals;

/** One spelling of an entry, with the slots it fills in each role. Fixed once it is loaded. */
final class WordForm {
  final Entry entry;
  final long[] slots = new long[Role.COUNT];

  /** A common error, which is read and then corrected. */
  boolean misspelt;

  boolean abbreviated;

  WordForm(Entry entry) {
    this.entry = entry;
  }

  long slots(Role role) {
    return slots[role.index];
  }

  boolean can(Role role) {
    return slots(role) != 0;
  }

  boolean isCardinal() {
    return can(Role.CARDINAL) || can(Role.FEW) || can(Role.MANY);
  }

  boolean isOrdinal() {
    return can(Role.ORDINAL) || can(Role.INNER);
  }
}
