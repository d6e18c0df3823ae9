package org.versta.units;

import java.util.List;

/** One reading of a whole unit, simple or compound, where a text has it. */
record UnitPhrase(int begin, int end, List<Term> terms, Unit unit) {
  /** A word to a power, which is negative in a denominator. */
  record Term(UnitWord word, int power) {}

  UnitWord head() {
    return terms.get(0).word;
  }

  boolean isCompound() {
    return terms.size() > 1 || terms.get(0).power != 1 || head().begin() != begin;
  }

  /** What the phrase needs around it. A compound of a known kind vouches for its words. */
  Trust trust() {
    if (isCompound() && unit.quantity().isPresent()) {
      boolean doubtful = head().trust() != Trust.ANYWHERE && !head().isFull();
      return doubtful ? Trust.COUNTED : Trust.ANYWHERE;
    }
    return isCompound() && head().trust() == Trust.ANYWHERE ? Trust.COUNTED : head().trust();
  }

  Marker marker() {
    for (Term term : terms) {
      if (term.word.stacked()) {
        return Marker.STACKED;
      }
    }
    Prefix prefix = head().unit().factors().get(0).prefix();
    if (prefix == null) {
      return Marker.BASE;
    }
    return prefix.exponent() > 0 ? Marker.MULTIPLE : Marker.SUBMULTIPLE;
  }
}
