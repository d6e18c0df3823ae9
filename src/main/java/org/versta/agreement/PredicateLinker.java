package org.versta.agreement;

import java.util.ArrayList;
import java.util.List;
import org.versta.agreement.Lexicon.Licence;

/** Links a finite verb or a short form to its possible subjects and to its fellow predicates. */
final class PredicateLinker implements Linker {
  /** How many subjects are tried outside the predicate's clause: to the left, to the right. */
  private static final int OUTSIDE_LEFT = 3;

  private static final int OUTSIDE_RIGHT = 1;
  private static final int MOST_ON_A_SIDE = 6;

  private final Lexicon lexicon;

  PredicateLinker(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  @Override
  public boolean applies(Outline outline, int at) {
    Entry entry = outline.entries[at];
    Kind kind = outline.kinds[at];
    if (entry.predicate() == 0 || kind.isPredicate()) {
      return entry.predicate() != 0;
    }
    return kind == Kind.NOUN
        && entry.mayBe(Kind.VERB)
        && outline.starts[at] == at
        && !entry.is(Trait.CAPITALISED);
  }

  /** Settled by an agreeing word before it in its clause that can only be a subject. */
  @Override
  public boolean isSettled(Outline outline, int at) {
    Entry verb = outline.entries[at];
    for (int head = at - 1; head >= Math.max(0, at - 10); head--) {
      if (!outline.inOneClause(head, at) || outline.kinds[head] == Kind.VERB) {
        return false;
      }
      if (outline.isBare(head, Cells.NOMINATIVE)) {
        boolean certain =
            Cells.within(outline.cells[head], Cells.NOMINATIVE)
                && outline.kinds[head] != Kind.ADJECTIVE
                && !outline.has(head, Role.COORDINATED)
                && !outline.has(head, Role.FOLLOWS_OBLIQUE);
        if (certain) {
          return Cells.meet(admitted(outline, head), verb.predicate());
        }
      }
    }
    return false;
  }

  @Override
  public List<Link> links(Outline outline, int at) {
    List<Link> links = new ArrayList<>();
    scan(outline, at, -1, OUTSIDE_LEFT, links);
    scan(outline, at, 1, OUTSIDE_RIGHT, links);
    if (!outline.entries[at].is(Trait.ONLY_IMPERATIVE)) {
      impersonal(outline, at, links);
    }
    return links;
  }

  private void scan(Outline outline, int at, int step, int outside, List<Link> links) {
    int most = links.size() + MOST_ON_A_SIDE;
    boolean imperative = outline.entries[at].is(Trait.ONLY_IMPERATIVE);
    boolean fellow = false;
    boolean joined = false;
    for (int head = at + step;
        outline.contains(head) && Math.abs(head - at) <= Outline.REACH && links.size() < most;
        head += step) {
      boolean inside = outline.inOneClause(head, at);
      if (step > 0 && !inside && head - at > 10) {
        break;
      }
      if (outline.kinds[head].isPredicate()) {
        if (!fellow && (inside || step < 0 || head - at < 6)) {
          fellow(outline, head, at, links);
        }
        fellow = true;
      } else if (isSubject(outline, head) && (inside || outside-- > 0)) {
        if (!imperative || Cells.meet(outline.entries[head].admitted(), Cells.SECOND_PERSON)) {
          links.add(subject(outline, head, at));
        }
        if (!imperative
            && inside
            && !joined
            && outline.has(head, Role.COORDINATED)
            && !outline.has(head, Role.QUOTED)) {
          joined = true;
          long plural = lexicon.admittedBy(Licence.COORDINATION);
          long third = outline.is(head, Trait.PERSONAL) ? plural : plural & Cells.THIRD_PERSON;
          links.add(link(Construction.COORDINATED_SUBJECTS, outline, head, at, third, plural));
        }
      }
    }
  }

  private static boolean isSubject(Outline outline, int at) {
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

  private Link subject(Outline outline, int head, int at) {
    Entry entry = outline.entries[head];
    long tolerated = 0;
    long admitted =
        switch (outline.kinds[head]) {
          case NUMERAL, ADVERB -> lexicon.admittedBy(Licence.NUMERAL);
          case QUOTE -> lexicon.admittedBy(Licence.TITLE);
          default -> admitted(outline, head);
        };
    if (outline.has(head, Role.COORDINATED)) {
      tolerated |= lexicon.admittedBy(Licence.COORDINATION);
    }
    if (outline.has(head, Role.ACCOMPANIED) && entry.is(Trait.ANIMATE)) {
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
    return link(Construction.SUBJECT, outline, head, at, admitted, tolerated);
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
        && !entry.is(Trait.MALE);
  }

  private long admitted(Outline outline, int head) {
    Entry entry = outline.entries[head];
    long nominative = outline.cells[head] & Cells.NOMINATIVE;
    if (entry.is(Trait.QUANTITY) && nominative == 0) {
      return lexicon.admittedBy(Licence.QUANTITY);
    }
    return Cells.prefer(entry.admitted(), Cells.columns(nominative));
  }

  private static void fellow(Outline outline, int head, int at, List<Link> links) {
    Entry own = outline.entries[at];
    Entry other = outline.entries[head];
    boolean compound =
        outline.inOneClause(head, at)
            && (outline.kinds[head] == Kind.SHORT ? own : other).is(Trait.COPULA)
            && outline.kinds[head] != outline.kinds[at];
    if (own.is(Trait.ONLY_IMPERATIVE) && !other.is(Trait.IMPERATIVE)) {
      return;
    }
    long imperative = own.is(Trait.IMPERATIVE) && other.is(Trait.IMPERATIVE) ? other.rare() : 0;
    long tolerated = Cells.meet(imperative, own.rare()) ? Cells.PERSONS : 0;
    Construction construction = compound ? Construction.COPULA : Construction.PREDICATES;
    links.add(link(construction, outline, head, at, other.predicate(), tolerated));
  }

  /** A genitive, an infinitive or a clause in place of the subject leaves the predicate neuter. */
  private void impersonal(Outline outline, int at, List<Link> links) {
    Entry verb = outline.entries[at];
    long neuter = lexicon.admittedBy(Licence.IMPERSONAL);
    boolean negated = outline.has(at, Role.NEGATED) || verb.is(Trait.PARTITIVE);
    int genitives = negated ? 2 : 0;
    int clauses = 2;
    for (int distance = 1; distance <= 10; distance++) {
      for (int head = at - distance; head <= at + distance; head += 2 * distance) {
        if (!outline.contains(head)) {
          continue;
        }
        if (!outline.inOneClause(head, at)) {
          boolean opens = head > at && outline.clauses[head] == head && distance <= 4;
          if (opens
              && outline.is(head, Trait.SUBORDINATOR)
              && mayBeImpersonal(outline, at)
              && clauses-- > 0) {
            links.add(link(Construction.CLAUSE_SUBJECT, outline, head, at, neuter, 0));
          }
        } else if (outline.isBare(head, Cells.GENITIVE) && genitives > 0) {
          genitives -= outline.has(head, Role.CHAINED) ? 0 : 1;
          links.add(link(Construction.GENITIVE_SUBJECT, outline, head, at, neuter, 0));
        } else if (makesImpersonal(outline, head, at) && clauses-- > 0) {
          links.add(link(Construction.CLAUSE_SUBJECT, outline, head, at, neuter, 0));
        }
      }
    }
  }

  private static boolean makesImpersonal(Outline outline, int head, int at) {
    return outline.kinds[head] == Kind.INFINITIVE
        ? mayBeImpersonal(outline, at)
        : outline.is(head, Trait.PREDICATIVE) && outline.is(at, Trait.COPULA);
  }

  private static boolean mayBeImpersonal(Outline outline, int at) {
    Entry verb = outline.entries[at];
    return verb.is(Trait.IMPERSONAL)
        || verb.is(Trait.SUBJECTLESS)
        || verb.is(Trait.REFLEXIVE)
        || outline.kinds[at] == Kind.SHORT;
  }

  private static Link link(
      Construction construction, Outline outline, int head, int at, long admitted, long tolerated) {
    return new Link(
        construction, head, at, outline.entries[at].predicate(), admitted, tolerated, 0);
  }
}
