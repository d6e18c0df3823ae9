package org.versta.agreement;

import org.versta.agreement.Lexicon.Licence;

/** Which words can be subjects, and what forms of the predicate each admits. */
final class Subjects {
  /** The roles that may keep a nominative from being the subject. */
  private static final int LOOSE =
      Role.CHAINED.bit()
          | Role.APPOSED.bit()
          | Role.LOOSELY_PREPOSITIONAL.bit()
          | Role.QUOTED.bit()
          | Role.MISMATCHED.bit();

  /** The traits of a word that may name a person. */
  private static final long PERSON =
      Trait.ANIMATE.bit() | Trait.CAPITALISED.bit() | Trait.NAME.bit() | Trait.PERSONAL.bit();

  private final Lexicon lexicon;

  Subjects(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  static boolean isPossible(Outline outline, int at) {
    Entry entry = outline.entries[at];
    return switch (outline.kinds[at]) {
      case NUMERAL ->
          outline.has(at, Role.PREPOSITIONAL)
              ? outline.is(outline.starts[at], Trait.APPROXIMATION)
              : !entry.is(Trait.YEAR)
                  && outline.kind(at + 1) != Kind.NUMERAL
                  && !outline.is(at + 1, Trait.DATE);
      case QUOTE -> outline.has(at, Role.QUOTED) && !outline.has(at + 1, Role.PREPOSITIONAL);
      case ADVERB -> entry.is(Trait.VAGUE);
      case CONJUNCTION, PARTICLE -> entry.mayBe(Kind.PRONOUN) && entry.admitted() != 0;
      case ADJECTIVE ->
          outline.isBare(at, Cells.NOMINATIVE)
              || (entry.mayBe(Kind.PRONOUN)
                  && entry.admitted() != 0
                  && !outline.has(at, Role.PREPOSITIONAL));
      default ->
          outline.isBare(at, Cells.NOMINATIVE)
              || (entry.is(Trait.QUANTITY) && outline.is(outline.starts[at], Trait.APPROXIMATION));
    };
  }

  /** Whether a would-be subject can hardly be an object, a genitive or an adverbial instead. */
  static boolean isFirm(Outline outline, int head, int verb) {
    Kind kind = outline.kinds[head];
    Entry entry = outline.entries[head];
    if ((kind != Kind.NOUN && kind != Kind.PRONOUN)
        || (outline.roles[head] & LOOSE) != 0
        || entry.nominativity() < 2
        || entry.certainty() < 2) {
      return false;
    }
    long cells = outline.cells[head];
    boolean takesObject =
        outline.is(verb, Trait.TRANSITIVE)
            || outline.is(verb, Trait.MODAL)
            || outline.is(verb, Trait.IMPERSONAL)
            || entry.is(Trait.TIME);
    return !(takesObject && Cells.meet(cells, Cells.ACCUSATIVE))
        && !(outline.has(verb, Role.NEGATED) && Cells.meet(cells, Cells.GENITIVE))
        && !outline.is(outline.starts[head] - 1, Trait.COMPARISON);
  }

  /** The link of a predicate to this subject, with the forms that its construction allows. */
  Link link(Outline outline, int head, int at) {
    Entry entry = outline.entries[head];
    long tolerated = 0;
    long admitted =
        switch (outline.kinds[head]) {
          case NUMERAL, ADVERB -> lexicon.admittedBy(Licence.NUMERAL);
          case QUOTE -> lexicon.admittedBy(Licence.TITLE);
          default -> admitted(outline, head);
        };
    boolean listed =
        head > at && (outline.is(head + 1, Trait.JOINER) || outline.has(head, Role.LISTED));
    if (outline.has(head, Role.COORDINATED) || listed) {
      tolerated |= lexicon.admittedBy(Licence.COORDINATION);
    }
    // The case of a rare name is only a guess.
    boolean withName =
        outline.is(head + 1, Trait.COMPANY) && outline.is(head + 2, Trait.UNFAMILIAR);
    if ((outline.has(head, Role.ACCOMPANIED) || withName) && (entry.traits() & PERSON) != 0) {
      tolerated |= lexicon.admittedBy(Licence.COMPANY);
    }
    if (entry.is(Trait.QUANTITY) || isJoinedToNumeral(outline, head)) {
      tolerated |= lexicon.admittedBy(Licence.QUANTITY);
    }
    if (outline.has(head, Role.QUOTED) && !outline.has(at, Role.QUOTED)) {
      tolerated |= lexicon.admittedBy(Licence.TITLE);
    }
    if (mayNameWoman(outline, head)) {
      tolerated |= lexicon.admittedBy(Licence.PROFESSION);
    }
    if (entry.is(Trait.SUBORDINATOR) && head > 1 && outline.kind(head - 1) == Kind.COMMA) {
      long antecedent = Cells.columns(outline.cells(head - 2));
      tolerated |= lexicon.admittedBy(Licence.RELATIVE) & antecedent;
    }
    if (entry.is(Trait.RELATIVE) && outline.is(outline.clauses[head] - 2, Trait.PERSONAL)) {
      tolerated |= Cells.columns(admitted) & Cells.PERSONS;
    }
    if (outline.is(at, Trait.IMPERATIVE) && Cells.meet(admitted, Cells.SECOND_PERSON)) {
      tolerated |= Cells.meet(admitted, outline.entries[at].rare()) ? Cells.PERSONS : 0;
    }
    if (outline.has(head, Role.PREPOSITIONAL)
        || (entry.is(Trait.RELATIVE) && isWantedAsObject(outline, head, at))) {
      tolerated = Cells.PERSONS;
    }
    return new Link(
        Construction.SUBJECT, head, at, outline.entries[at].predicate(), admitted, tolerated, 0);
  }

  /**
   * Whether the word can be the object that a verb of its clause lacks: срок, который указала она.
   */
  private static boolean isWantedAsObject(Outline outline, int head, int verb) {
    boolean wanted = false;
    for (int at = head + 1;
        at <= Math.min(verb + 6, outline.size - 1) && outline.inOneClause(head, at);
        at++) {
      Kind kind = outline.kinds[at];
      wanted |= (kind == Kind.VERB || kind == Kind.INFINITIVE) && outline.is(at, Trait.TRANSITIVE);
      if (outline.isBare(at, Cells.ACCUSATIVE)
          && !outline.has(at, Role.CHAINED)
          && !Cells.meet(outline.cells[at], Cells.NOMINATIVE)) {
        return false;
      }
    }
    return wanted && Cells.meet(outline.cells[head], Cells.ACCUSATIVE);
  }

  /** один или несколько. */
  private static boolean isJoinedToNumeral(Outline outline, int at) {
    return outline.is(at + 1, Trait.JOINER) && outline.entry(at + 2).mayBe(Kind.NUMERAL);
  }

  /** врач сказала. */
  static boolean mayNameWoman(Outline outline, int at) {
    Entry entry = outline.entries[at];
    return outline.kinds[at] == Kind.NOUN
        && entry.is(Trait.ANIMATE)
        && Cells.meet(outline.cells[at], Cells.MASCULINE)
        && !entry.is(Trait.NAME)
        && !entry.is(Trait.MALE)
        && !(outline.has(at + 1, Role.APPOSED)
            && Cells.within(outline.cells(at + 1), Cells.MASCULINE));
  }

  long admitted(Outline outline, int head) {
    Entry entry = outline.entries[head];
    long nominative = outline.cells[head] & Cells.NOMINATIVE;
    if (entry.is(Trait.QUANTITY) && nominative == 0) {
      return lexicon.admittedBy(Licence.QUANTITY);
    }
    return Cells.prefer(entry.admitted(), Cells.columns(nominative));
  }
}
