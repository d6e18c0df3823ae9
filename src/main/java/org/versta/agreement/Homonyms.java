package org.versta.agreement;

/** Picks the kind of an ambiguous word: the likeliest, unless its neighbours call for another. */
final class Homonyms {
  private Homonyms() {}

  /** The kind of a word, where the phrase before it waits for a noun in the wanted cells. */
  static Kind choose(Outline outline, int at, long wanted) {
    Entry entry = outline.entries[at];
    Kind kind = entry.kind();
    if (entry.kinds() == kind.bit() && entry.governed() == 0 && kind != Kind.SHORT) {
      return kind;
    }
    Entry next = outline.entry(at + 1);
    long following = next.nominal() | next.modifier();
    if (Cells.meet(entry.governed(), following)
        || (entry.governed() != 0 && kind == Kind.PREPOSITION)) {
      return Kind.PREPOSITION;
    }
    if (kind == Kind.SHORT && isAdverb(outline, at)) {
      return Kind.ADVERB;
    }
    long nouns = next.mayBe(Kind.NOUN) ? next.nominal() : 0;
    if (Cells.meet(entry.modifier(), nouns | next.modifier())) {
      return Kind.ADJECTIVE;
    }
    boolean head =
        kind == Kind.ADJECTIVE ? entry.certainty() < 2 : Cells.meet(entry.nominal(), wanted);
    if (head && kind != Kind.NUMERAL && (entry.mayBe(Kind.NOUN) || entry.mayBe(Kind.PRONOUN))) {
      return entry.mayBe(Kind.PRONOUN) ? Kind.PRONOUN : Kind.NOUN;
    }
    if (entry.mayBe(Kind.NUMERAL) && Cells.meet(following, Cells.GENITIVE)) {
      return Kind.NUMERAL;
    }
    boolean afterSubject =
        outline.is(at - 1, Trait.PERSONAL)
            && outline.cells(at - 1) != 0
            && Cells.meet(outline.entry(at - 1).admitted(), entry.predicate());
    return afterSubject && entry.mayBe(Kind.VERB) ? Kind.VERB : kind;
  }

  /** A neuter short adjective beside a verb or before an adjective: хорошо защищены. */
  private static boolean isAdverb(Outline outline, int at) {
    Entry entry = outline.entries[at];
    if (entry.is(Trait.PARTICIPLE) || !Cells.within(entry.predicate(), Cells.NEUTER)) {
      return false;
    }
    Kind previous = outline.kind(at - 1);
    Kind next = outline.kind(at + 1);
    boolean afterVerb =
        (previous == Kind.VERB || previous == Kind.INFINITIVE) && !outline.is(at - 1, Trait.COPULA);
    return (afterVerb && entry.mayBe(Kind.ADVERB))
        || next == Kind.SHORT
        || next == Kind.ADJECTIVE
        || (next == Kind.VERB && !outline.is(at + 1, Trait.COPULA));
  }
}
