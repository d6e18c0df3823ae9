package org.versta.agreement;

import java.util.List;

/**
 * The facts that are weighed for a dependent word, as hashes: first those of the word and its
 * clause, which all its links share, then those of each link.
 */
final class Evidence {
  /** Bounds a part, so that the sums in {@link Network} cannot overflow. */
  static final int MOST_FACTS = 120;

  private static final int CLAUSE_REACH = 12;

  // Each slot numbers one sort of fact. A described word takes a range of them.
  private static final int WORD_SLOTS = 8;
  private static final int DEPENDENT = 100;
  private static final int HEAD = 200;

  final int[] facts;

  /** Where the shared facts end, then where those of each link do. */
  final int[] ends;

  private final Outline outline;
  private final Clues clues;
  private final int linker;
  private int size;
  private int limit;

  /** Whether some word of the dependent's own clause agrees with it. */
  private boolean served;

  Evidence(Outline outline, int linker, int at, List<Link> links) {
    this.outline = outline;
    this.linker = linker;
    clues = new Clues(outline);
    facts = new int[(links.size() + 1) * 48 + MOST_FACTS];
    ends = new int[links.size() + 1];
    limit = MOST_FACTS;
    for (Link link : links) {
      served |= link.agrees() && outline.inOneClause(link.head(), at);
    }
    shared(at, links);
    ends[0] = size;
    for (int index = 0; index < links.size(); index++) {
      limit = Math.min(size + MOST_FACTS, facts.length);
      link(at, links, index);
      ends[index + 1] = size;
    }
  }

  private void shared(int at, List<Link> links) {
    Entry entry = outline.entries[at];
    add(0, Long.hashCode(links.get(0).form()));
    describe(DEPENDENT, at);
    neighbour(DEPENDENT + WORD_SLOTS, at - 1);
    neighbour(DEPENDENT + 2 * WORD_SLOTS, at + 1);
    add(1, clues.shape(at - 2));
    add(2, clues.shape(at + 2));
    int start = outline.clauses[at];
    neighbour(DEPENDENT + 3 * WORD_SLOTS, start);
    add(3, outline.kind(start - 1).position() * 2 + (start <= 1 ? 1 : 0));
    add(13, Math.min(outline.size / 8, 3));
    add(4, outline.entry(outline.size - 1).identity());
    add(5, clues.concord(entry.modifier(), at - 1) * 4 + clues.concord(entry.modifier(), at + 1));
    clause(at);
    if (entry.predicate() != 0) {
      int need = Clues.needOfSubject(entry.predicate());

      add(11, (need * 8 + (entry.habits() & 7)) * 2 + (served ? 1 : 0));
      add(12, served ? 0 : Hashes.mix(need, entry.identity()));
    }
    long rivals = 0;
    for (Link link : links) {
      int certain = Cells.within(outline.cells[link.head()], Cells.NOMINATIVE) ? 1 : 0;
      if (outline.inOneClause(link.head(), at) || link.agrees()) {
        int place = (outline.inOneClause(link.head(), at) ? 2 : 0) + certain;
        int rival = link.construction().position() * 4 + place;
        if (!link.agrees()) {
          add(6, rival);
        } else if ((rivals & 1L << rival) == 0) {
          rivals |= 1L << rival;
          add(7, rival);
        }
      }
    }
  }

  /** What else the clause holds on each side: objects, infinitives, particles. */
  private void clause(int at) {
    for (int step = -1; step <= 1; step += 2) {
      long seen = 0;
      int other = at + step;
      for (; outline.contains(other) && Math.abs(other - at) <= CLAUSE_REACH; other += step) {
        if (!outline.inOneClause(other, at)) {
          if (step > 0) {
            break;
          }
          continue;
        }
        int member = clues.member(other);
        if (member >= 0 && (seen & 1L << member) == 0) {
          seen |= 1L << member;
          add(8, member * 2 + (step > 0 ? 1 : 0));
        }
      }
      if (step > 0) {
        add(9, outline.kind(other).position() * 32 + outline.kind(other + 1).position());
        add(
            10,
            outline.is(other + 1, Trait.SUBORDINATOR) ? outline.entry(other + 1).identity() : 0);
      }
    }
  }

  private void link(int at, List<Link> links, int index) {
    Link link = links.get(index);
    int head = link.head() == at ? link.dependent() : link.head();
    int side = head < at ? 0 : 1;
    int construction = link.construction().position();
    int fit = link.agreesStrictly() ? 0 : link.agrees() ? 1 : 2 + link.difference().position();
    int inside = outline.inOneClause(head, at) ? 1 : 0;
    add(20, ((construction * 8 + fit) * 2 + side) * 2 + inside);
    add(21, Hashes.mix(Clues.profile(link.admitted()), Clues.profile(link.form())));
    add(22, distance(Math.abs(head - at)) * 2 + side);
    int rank = 0;
    int agreeing = 0;
    for (Link other : links) {
      if ((other.head() - at) * (head - other.head()) > 0) {
        rank++;
        agreeing |= other.agrees() ? 1 : 0;
      }
    }
    add(23, (Math.min(rank, 4) * 2 + side) * 2 + agreeing);
    if (fit > 1) {
      add(24, clues.rescue(link));
    }
    if (link.construction() == Construction.SUBJECT) {
      add(
          28,
          ((clues.objecthood(head, at) * 2 + inside) * 2 + side) * 8
              + (fit > 1 ? Clues.needOfSubject(link.form()) : 0));
      add(29, (clues.nounhood(head) * 2 + inside) * 2 + Math.min(fit, 1));
      if (fit > 1 && inside == 1 && !served) {
        add(
            32,
            ((clues.firmness(head, at) * 2 + side) * 8 + Clues.needOfSubject(link.form())) * 2
                + (outline.is(at, Trait.IMPERSONAL) ? 1 : 0));
      }
    }
    describe(HEAD, head);
    neighbour(HEAD + WORD_SLOTS, outline.starts[head] - 1);
    neighbour(HEAD + 2 * WORD_SLOTS, head + 1);
    add(
        25,
        outline.has(head, Role.PREPOSITIONAL)
            ? outline.entries[outline.starts[head]].identity()
            : 0);
    between(Math.min(head, at), Math.max(head, at));
    add(26, clues.ownPredicate(head, at) * 2 + inside);
    if (inside == 0) {
      add(27, clues.shape(outline.clauses[head]) * 2 + (outline.clauses[head] <= 1 ? 1 : 0));
    }
  }

  private void between(int from, int to) {
    int kinds = 0;
    int marks = 0;
    for (int at = from + 1; at < to; at++) {
      kinds |= outline.kinds[at].bit();
      marks += outline.kinds[at] == Kind.COMMA ? 1 : 0;
    }
    add(30, Math.min(marks, 3));
    kinds &=
        ~(Kind.COMMA.bit() | Kind.CLOSING_BRACKET.bit() | Kind.PARTICLE.bit() | Kind.ADVERB.bit());
    for (; kinds != 0; kinds &= kinds - 1) {
      add(31, Integer.numberOfTrailingZeros(kinds));
    }
  }

  private void describe(int slot, int at) {
    Entry entry = outline.entries[at];
    add(slot, clues.shape(at));
    add(slot + 1, entry.identity());
    add(slot + 2, entry.kinds() * 4 + entry.certainty());
    add(slot + 7, entry.nominativity());
    add(slot + 3, (entry.habits() & 7) * 32 + entry.kind().position());
    add(
        slot + 4,
        (entry.habits() >> 3) * 16
            + (int) (Cells.columns(outline.cells[at] | entry.predicate()) & 0xF));
    for (long traits = entry.traits(); traits != 0; traits &= traits - 1) {
      add(slot + 5, Long.numberOfTrailingZeros(traits));
    }
    for (int roles = outline.roles[at]; roles != 0; roles &= roles - 1) {
      add(slot + 6, Integer.numberOfTrailingZeros(roles));
    }
  }

  private void neighbour(int slot, int at) {
    Entry entry = outline.entry(at);
    Kind kind = outline.kind(at);
    add(slot, clues.shape(at));
    if (kind == Kind.NOUN || kind == Kind.ADJECTIVE || kind == Kind.VERB) {
      long salient =
          Trait.ANIMATE.bit()
              | Trait.CAPITALISED.bit()
              | Trait.LABEL.bit()
              | Trait.QUANTITY.bit()
              | Trait.PARTICIPLE.bit()
              | Trait.DETERMINER.bit()
              | Trait.COPULA.bit()
              | Trait.TRANSITIVE.bit()
              | Trait.TIME.bit();
      add(
          slot + 1,
          Long.hashCode((entry.traits() & salient) * 0x9E3779B97F4A7C15L) + kind.position());
    } else {
      add(slot + 2, entry.identity());
    }
  }

  private static int distance(int words) {
    return words <= 4 ? words : words <= 6 ? 5 : words <= 9 ? 6 : words <= 14 ? 7 : 8;
  }

  private void add(int slot, int value) {
    if (size < limit) {
      facts[size++] = Hashes.mix(slot * 4 + linker, value);
    }
  }
}
