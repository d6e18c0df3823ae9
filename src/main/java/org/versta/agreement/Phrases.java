package org.versta.agreement;

/**
 * Finds noun phrases and prepositional groups in one pass. It narrows a word's cells only where its
 * neighbours agree with it, so a disagreement is left for the linkers to see.
 */
final class Phrases {
  /** A longer stretch in quotation marks is speech, not a title. */
  private static final int LONGEST_TITLE = 8;

  /** The modifiers of a counted genitive: три больших пирога, две большие книги. */
  private static final long AFTER_FEW = (Cells.GENITIVE | Cells.DIRECT) & Cells.PLURAL;

  private final Outline outline;
  private final Relations relations;

  // The phrase that is open: where it begins, and what its words so far ask of its noun.
  private int start = -1;
  private long governed;
  private long modifiers;
  private int numeral = -1;

  // A participle that waits for its noun beyond its own complements: в построенном им доме.
  private int waiting = -1;

  private int quote = -1;

  Phrases(Outline outline) {
    this.outline = outline;
    relations = new Relations(outline);
  }

  void find() {
    for (int at = 0; at < outline.size; at++) {
      Kind kind = Homonyms.choose(outline, at, modifiers != 0 ? modifiers : governed);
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
    long agreeing = counted && Cells.meet(own, Cells.GENITIVE) ? own | AFTER_FEW : own;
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
    relations.add(at);
  }

  /** The forms that the open numeral may give its noun. */
  private long counted() {
    Entry entry = outline.entries[numeral];
    long plural = Cells.PLURAL & ~Cells.NOMINATIVE & ~Cells.INANIMATE_ACCUSATIVE;
    boolean singular = entry.is(Trait.FEW) || entry.is(Trait.FRACTION) || entry.is(Trait.VAGUE);
    return entry.is(Trait.YEAR) ? 0 : plural | (singular ? Cells.GENITIVE : 0);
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
      relations.endClause();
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
