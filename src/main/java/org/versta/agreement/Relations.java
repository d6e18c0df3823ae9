package org.versta.agreement;

/** Relates each noun phrase to those before it: genitive chains, appositions, lists and company. */
final class Relations {
  /** How far «с» and its noun may stand from the subject that they join. */
  private static final int COMPANY_REACH = 8;

  private final Outline outline;

  /** The latest possible subject since the latest predicate. */
  private int nominative = -1;

  Relations(Outline outline) {
    this.outline = outline;
  }

  void endClause() {
    nominative = -1;
  }

  /** Takes the head of the phrase that has just ended. */
  void add(int at) {
    long cells = outline.cells[at];
    if (outline.has(at, Role.PREPOSITIONAL)) {
      boolean company =
          outline.is(outline.starts[at], Trait.COMPANY) && Cells.meet(cells, Cells.INSTRUMENTAL);
      if (company && nominative >= 0 && at - nominative < COMPANY_REACH) {
        outline.mark(nominative, Role.ACCOMPANIED);
      }
      return;
    }
    int before = outline.starts[at] - 1;
    before -= outline.kind(before) == Kind.QUOTE ? 1 : 0;
    Kind left = outline.kind(before);
    if ((left == Kind.NOUN || left == Kind.FOREIGN) && outline.kinds[at] != Kind.PRONOUN) {
      follow(at, before);
    }
    if (Cells.meet(cells, Cells.NOMINATIVE) || outline.has(at, Role.COUNTED)) {
      coordinate(at, before);
    }
  }

  private void follow(int at, int noun) {
    long cells = outline.cells[at];
    boolean capitalised = outline.is(at, Trait.CAPITALISED);
    boolean animate = outline.is(noun, Trait.ANIMATE);
    int roles = Cells.meet(cells, Cells.GENITIVE) ? Role.CHAINED.bit() : 0;
    if ((capitalised || outline.kinds[at] == Kind.FOREIGN)
        && (Cells.meet(cells, outline.cells[noun]) || !animate)) {
      roles |= Role.APPOSED.bit();
    }
    if (roles != 0
        && (!outline.isBare(noun, Cells.NOMINATIVE) || outline.has(noun, Role.FOLLOWS_OBLIQUE))) {
      roles |= Role.FOLLOWS_OBLIQUE.bit();
    }
    outline.roles[at] |= roles;
    // A surname has the gender of its first name.
    if (capitalised
        && animate
        && outline.is(noun, Trait.NAME)
        && Cells.within(outline.cells[noun], Cells.NOMINATIVE)) {
      outline.cells[at] = Cells.prefer(cells, outline.cells[noun]);
    }
  }

  private void coordinate(int at, int before) {
    int link = outline.is(before, Trait.POSSESSIVE) ? before - 1 : before;
    boolean joined = outline.is(link, Trait.JOINER);
    if (nominative >= 0 && (joined || outline.kind(link) == Kind.COMMA)) {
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
}
