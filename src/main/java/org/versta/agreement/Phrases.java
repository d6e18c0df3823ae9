package org.versta.agreement;

/**
 * Finds noun phrases and prepositional groups in one pass. It narrows a word's cells only where its
 * neighbours agree with it, so a disagreement is left for the linkers to see.
 */
final class Phrases {
  /** A longer stretch in quotation marks is speech, not a title. */
  private static final int LONGEST_TITLE = 8;

  private final Outline outline;

  // The phrase that is open: where it begins, and what its words so far ask of its noun.
  private int start = -1;
  private long governed;
  private long modifiers;
  private int numeral = -1;

  // A participle that waits for its noun beyond its own complements: в построенном им доме.
  private int waiting = -1;

  /** The latest possible subject since the latest predicate. */
  private int nominative = -1;

  private int quote = -1;

  Phrases(Outline outline) {
    this.outline = outline;
  }

  void find() {
    for (int at = 0; at < outline.size; at++) {
      Kind kind = choose(at);
      outline.kinds[at] = kind;
      outline.starts[at] = at;
      if (outline.is(at - 1, Trait.NEGATION)) {
        outline.mark(at, Role.NEGATED);
      }
      switch (kind) {
        case PREPOSITION -> preposition(at);
        case ADJECTIVE -> modifier(at);
        case NUMERAL -> numeral(at);
        case NOUN, PRONOUN, FOREIGN -> noun(at);
        case QUOTE -> quote(at);
        default -> other(at, kind);
      }
    }
  }

  /** The likeliest kind, unless the neighbours call for another plausible one. */
  private Kind choose(int at) {
    Entry entry = outline.entries[at];
    Kind kind = entry.kind();
    if (entry.kinds() == kind.bit() && entry.governed() == 0 && kind != Kind.SHORT) {
      return kind;
    }
    Entry next = outline.entry(at + 1);
    long following = next.nominal() | next.modifier();
    if (entry.governed() != 0) {
      if (kind == Kind.PREPOSITION || Cells.meet(entry.governed(), following)) {
        return Kind.PREPOSITION;
      }
    }
    boolean neuter =
        kind == Kind.SHORT
            && !entry.is(Trait.PARTICIPLE)
            && Cells.within(entry.predicate(), Cells.NEUTER);
    if (neuter
        && (next.kind() == Kind.SHORT
            || next.kind() == Kind.ADJECTIVE
            || (next.kind() == Kind.VERB && !next.is(Trait.COPULA)))) {
      return Kind.ADVERB;
    }
    long nouns = next.mayBe(Kind.NOUN) ? next.nominal() : 0;
    if (Cells.meet(entry.modifier(), nouns | next.modifier())) {
      return Kind.ADJECTIVE;
    }
    long wanted = modifiers != 0 ? modifiers : governed;
    if (kind == Kind.ADJECTIVE ? entry.certainty() < 2 : Cells.meet(entry.nominal(), wanted)) {
      if (kind != Kind.NUMERAL && (entry.mayBe(Kind.NOUN) || entry.mayBe(Kind.PRONOUN))) {
        return entry.mayBe(Kind.PRONOUN) ? Kind.PRONOUN : Kind.NOUN;
      }
    }
    if (entry.mayBe(Kind.NUMERAL) && Cells.meet(following, Cells.GENITIVE)) {
      return Kind.NUMERAL;
    }
    boolean afterSubject = outline.is(at - 1, Trait.PERSONAL) && outline.cells(at - 1) != 0;
    if (afterSubject && Cells.meet(outline.entry(at - 1).admitted(), entry.predicate())) {
      return entry.mayBe(Kind.VERB) ? Kind.VERB : kind;
    }
    return kind;
  }

  private void preposition(int at) {
    close();
    start = at;
    long cases = outline.entries[at].governed();
    governed = cases != 0 ? cases : Cells.CASES;
  }

  private void modifier(int at) {
    Entry entry = outline.entries[at];
    long own = entry.modifier();
    if (modifiers != 0 && numeral < 0 && !Cells.meet(own, governed)) {
      governed = Cells.meet(own, modifiers) ? governed : 0;
    }
    own = numeral < 0 ? Cells.prefer(own, governed) : own;
    join(at);
    outline.cells[at] = own;
    modifiers = Cells.prefer(own, modifiers);
    if (entry.is(Trait.PARTICIPLE) && outline.kind(start - 1) != Kind.COMMA) {
      waiting = at;
    }
  }

  private void numeral(int at) {
    join(at);
    outline.cells[at] = Cells.prefer(outline.entries[at].nominal(), governed);
    if (modifiers != 0 && Cells.meet(modifiers, Cells.PLURAL)) {
      attach(at, Cells.PLURAL);
    }
    modifiers = 0;
    numeral = at;
  }

  private void noun(int at) {
    Entry entry = outline.entries[at];
    long own = entry.nominal();
    Kind next = outline.kind(at + 1);
    if (entry.is(Trait.POSSESSIVE) && start >= 0 && !next.separates() && !next.isPredicate()) {
      join(at);
      outline.cells[at] = own;
      outline.mark(at, Role.ATTACHED);
      return;
    }
    boolean counted =
        numeral >= 0 && outline.kinds[at] != Kind.PRONOUN && Cells.meet(own, counted());
    if (counted) {
      own &= counted();
      outline.mark(at, Role.COUNTED);
    }
    long agreeing = counted && Cells.meet(own, Cells.GENITIVE) ? own | paucalModifiers() : own;
    boolean agrees = Cells.meet(agreeing, modifiers);
    boolean reached = counted || Cells.meet(own, governed);
    if (modifiers != 0 && !agrees) {
      outline.mark(at, Role.MISMATCHED);
    }
    if (governed != 0 && start < at - 1 && !(reached && (agrees || modifiers == 0))) {
      outline.roles[at] |= reached ? Role.LOOSELY_PREPOSITIONAL.bit() : 0;
      close();
    }
    join(at);
    own = counted ? own : Cells.prefer(own, governed);
    if (agrees) {
      own = Cells.prefer(own, modifiers);
      attach(at, agreeing);
    }
    if (next == Kind.COMMA
        && outline.is(at + 2, Trait.SUBORDINATOR)
        && outline.is(at + 2, Trait.ANIMATE)
        && entry.kind() != Kind.NOUN) {
      own = Cells.prefer(own, ~Cells.NEUTER); // «все, кто» is not «всё».
    }
    outline.cells[at] = own;
    close();
    resume(at);
    relate(at);
  }

  /** The forms that the open numeral may give its noun. */
  private long counted() {
    Entry entry = outline.entries[numeral];
    long plural = Cells.PLURAL & ~Cells.NOMINATIVE & ~Cells.INANIMATE_ACCUSATIVE;
    boolean singular = entry.is(Trait.FEW) || entry.is(Trait.FRACTION) || entry.is(Trait.VAGUE);
    return entry.is(Trait.YEAR) ? 0 : plural | (singular ? Cells.GENITIVE : 0);
  }

  /** три больших пирога, две большие книги. */
  private static long paucalModifiers() {
    return (Cells.GENITIVE | Cells.DIRECT) & Cells.PLURAL;
  }

  /** Marks the modifiers before a noun that agree with it, through «и» and commas. */
  private void attach(int noun, long agreeing) {
    outline.mark(noun, Role.MODIFIED);
    for (int at = noun - 1; at >= Math.max(start, noun - Outline.REACH) && at >= 0; at--) {
      if (outline.kinds[at] == Kind.ADJECTIVE && Cells.meet(outline.cells[at], agreeing)) {
        outline.mark(at, Role.ATTACHED);
      }
    }
  }

  private void resume(int noun) {
    if (waiting >= 0 && outline.has(waiting, Role.ATTACHED)) {
      waiting = -1;
    }
    if (waiting >= 0
        && !outline.has(noun, Role.PREPOSITIONAL)
        && outline.has(waiting, Role.PREPOSITIONAL)
        && Cells.meet(outline.cells[waiting], outline.cells[noun])) {
      outline.mark(noun, Role.LOOSELY_PREPOSITIONAL);
      waiting = -1;
    }
  }

  /** Genitive chains, appositions, coordination and company. */
  private void relate(int at) {
    long own = outline.cells[at];
    int before = outline.starts[at] - 1;
    before -= outline.kind(before) == Kind.QUOTE ? 1 : 0;
    if (outline.has(at, Role.PREPOSITIONAL)) {
      if (nominative >= 0
          && outline.is(outline.starts[at], Trait.COMPANY)
          && Cells.meet(own, Cells.INSTRUMENTAL)
          && at - nominative < 8) {
        outline.mark(nominative, Role.ACCOMPANIED);
      }
      return;
    }
    Kind left = outline.kind(before);
    if ((left == Kind.NOUN || left == Kind.FOREIGN) && outline.kinds[at] != Kind.PRONOUN) {
      Entry entry = outline.entries[at];
      boolean named = entry.is(Trait.CAPITALISED) || outline.kinds[at] == Kind.FOREIGN;
      int roles = Cells.meet(own, Cells.GENITIVE) ? Role.CHAINED.bit() : 0;
      if (named && (Cells.meet(own, outline.cells[before]) || !outline.is(before, Trait.ANIMATE))) {
        roles |= Role.APPOSED.bit();
      }
      if (roles != 0
          && (!outline.isBare(before, Cells.NOMINATIVE)
              || outline.has(before, Role.FOLLOWS_OBLIQUE))) {
        roles |= Role.FOLLOWS_OBLIQUE.bit();
      }
      outline.roles[at] |= roles;
    }
    if (Cells.meet(own, Cells.NOMINATIVE) || outline.has(at, Role.COUNTED)) {
      coordinate(at, before);
    }
  }

  private void coordinate(int at, int before) {
    before -= outline.is(before, Trait.POSSESSIVE) ? 1 : 0;
    boolean joined = outline.is(before, Trait.JOINER);
    if (nominative >= 0 && (joined || outline.kind(before) == Kind.COMMA)) {
      Role role = joined ? Role.COORDINATED : Role.LISTED;
      outline.mark(at, role);
      outline.mark(nominative, role);
    }
    boolean continues = outline.has(at, Role.CHAINED) || outline.has(at, Role.APPOSED);
    if (!continues || nominative < 0) {
      nominative = at;
    } else if (outline.has(at, Role.APPOSED) && outline.has(nominative, Role.COORDINATED)) {
      outline.mark(at, Role.COORDINATED);
    }
  }

  private void quote(int at) {
    boolean opens =
        at + 1 < outline.size
            && outline.words.get(at).touches(outline.words.get(at + 1))
            && !outline.kind(at + 1).separates();
    if (opens) {
      quote = at;
      return;
    }
    if (quote >= 0 && at - quote <= LONGEST_TITLE) {
      for (int inside = quote; inside < at; inside++) {
        outline.mark(inside, Role.QUOTED);
      }
    }
    quote = -1;
  }

  private void other(int at, Kind kind) {
    Entry entry = outline.entries[at];
    Entry next = outline.entry(at + 1);
    boolean link = kind == Kind.COMMA || entry.is(Trait.COORDINATOR);
    boolean adverb = kind == Kind.ADVERB || kind == Kind.PARTICLE;
    boolean continues =
        link
            ? Cells.meet(modifiers, next.modifier())
            : adverb
                && (next.modifier() != 0
                    || (modifiers != 0 && kind == Kind.PARTICLE)
                    || (modifiers == 0
                        && (next.kind() == Kind.ADVERB || next.kind() == Kind.NUMERAL)));
    if (!continues) {
      close();
    }
    if (kind.isPredicate() || kind == Kind.STOP || entry.is(Trait.SUBORDINATOR)) {
      nominative = -1;
    }
    if (kind.isPredicate() || kind.separates()) {
      waiting = -1;
    }
  }

  private void join(int at) {
    start = start < 0 ? at : start;
    outline.starts[at] = start;
    outline.governed[at] = governed;
    if (governed != 0) {
      outline.mark(at, Role.PREPOSITIONAL);
    }
  }

  private void close() {
    start = -1;
    governed = 0;
    modifiers = 0;
    numeral = -1;
  }
}
