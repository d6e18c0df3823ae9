package org.versta.agreement;

import java.util.List;

/**
 * The facts that are weighed for a dependent word, as hashes: first those of the word and its
 * clause, which all its links share, then those of each link.
 */
final class Evidence {
  /** Bounds a part, so that the sums in {@link Weights} cannot overflow. */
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
  private final int linker;
  private int size;
  private int limit;

  Evidence(Outline outline, int linker, int at, List<Link> links) {
    this.outline = outline;
    this.linker = linker;
    facts = new int[(links.size() + 1) * 48 + MOST_FACTS];
    ends = new int[links.size() + 1];
    limit = MOST_FACTS;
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
    add(1, shape(at - 2));
    add(2, shape(at + 2));
    int start = outline.clauses[at];
    neighbour(DEPENDENT + 3 * WORD_SLOTS, start);
    add(3, outline.kind(start - 1).position() * 2 + (start <= 1 ? 1 : 0));
    add(4, outline.entry(outline.size - 1).identity());
    add(5, concord(entry.modifier(), at - 1) * 4 + concord(entry.modifier(), at + 1));
    clause(at);
    if (entry.predicate() != 0) {
      int need = needOfSubject(entry.predicate());
      boolean served = false;
      for (Link link : links) {
        served |= link.agrees() && outline.inOneClause(link.head(), at);
      }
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
        int member = member(other);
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

  /** A small number for each sort of clause member that matters; -1 for the rest. */
  private int member(int at) {
    Kind kind = outline.kinds[at];
    if (outline.has(at, Role.PREPOSITIONAL)
        || outline.has(at, Role.ATTACHED)
        || kind.separates()
        || kind == Kind.PREPOSITION) {
      return -1;
    }
    if (outline.isHead(at)) {
      long cells = outline.cells[at];
      if (outline.has(at, Role.CHAINED) || outline.has(at, Role.APPOSED)) {
        return -1;
      }
      int direct =
          (Cells.meet(cells, Cells.NOMINATIVE) ? 1 : 0)
              + (Cells.meet(cells, Cells.ACCUSATIVE) ? 2 : 0);
      int oblique =
          Cells.meet(cells, Cells.GENITIVE)
              ? 1
              : Cells.meet(cells, Cells.DATIVE) ? 2 : Cells.meet(cells, Cells.INSTRUMENTAL) ? 3 : 0;
      return 32 + direct * 4 + oblique;
    }
    Entry entry = outline.entries[at];
    if (entry.is(Trait.PREDICATIVE)) {
      return 20;
    }
    if (entry.is(Trait.NEGATION) || entry.is(Trait.NEGATIVE)) {
      return 21;
    }
    if (kind == Kind.VERB && entry.is(Trait.COPULA)) {
      return 22;
    }
    if ((kind == Kind.INFINITIVE || kind == Kind.VERB) && entry.is(Trait.TRANSITIVE)) {
      return kind == Kind.VERB ? 23 : 24;
    }
    return kind == Kind.ADVERB && (entry.mayBe(Kind.SHORT) || entry.is(Trait.COMPARATIVE))
        ? 25
        : kind.position();
  }

  private void link(int at, List<Link> links, int index) {
    Link link = links.get(index);
    int head = link.head() == at ? link.dependent() : link.head();
    int side = head < at ? 0 : 1;
    int construction = link.construction().position();
    int fit = link.agreesStrictly() ? 0 : link.agrees() ? 1 : 2 + link.difference().position();
    int inside = outline.inOneClause(head, at) ? 1 : 0;
    add(20, ((construction * 8 + fit) * 2 + side) * 2 + inside);
    add(21, Hashes.mix(profile(link.admitted()), profile(link.form())));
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
      add(24, rescue(link));
    }
    if (link.construction() == Construction.SUBJECT) {
      add(
          28,
          ((objecthood(head, at) * 2 + inside) * 2 + side) * 8
              + (fit > 1 ? needOfSubject(link.form()) : 0));
      add(29, (nounhood(head) * 2 + inside) * 2 + Math.min(fit, 1));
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
    add(26, ownPredicate(head, at) * 2 + inside);
    if (inside == 0) {
      add(27, shape(outline.clauses[head]) * 2 + (outline.clauses[head] <= 1 ? 1 : 0));
    }
  }

  /**
   * Forms by how well they do without a subject: plural, neuter, third singular, first or second.
   */
  private static int needOfSubject(long form) {
    if (!Cells.meet(form, Cells.THIRD_PERSON)) {
      return 1;
    }
    return Cells.meet(form, Cells.PLURAL) ? 2 : Cells.within(form, Cells.NEUTER) ? 3 : 4;
  }

  /**
   * Whether a would-be subject could be an object, whether one is wanted, and whether one is there.
   */
  private int objecthood(int head, int verb) {
    long cases =
        outline.has(verb, Role.NEGATED) ? Cells.ACCUSATIVE | Cells.GENITIVE : Cells.ACCUSATIVE;
    if (!Cells.meet(outline.cells[head], cases)) {
      return 0;
    }
    int wanted = outline.is(verb, Trait.TRANSITIVE) && outline.kinds[verb] == Kind.VERB ? 1 : 0;
    int rivals = 0;
    for (int at = Math.max(0, verb - 8); at <= Math.min(outline.size - 1, verb + 8); at++) {
      if (at != head && outline.inOneClause(at, verb)) {
        wanted += outline.kinds[at] == Kind.INFINITIVE && outline.is(at, Trait.TRANSITIVE) ? 1 : 0;
        boolean free =
            !outline.has(at, Role.CHAINED)
                && !outline.has(at, Role.APPOSED)
                && !outline.is(at, Trait.TIME);
        if (free && outline.isBare(at, Cells.ACCUSATIVE)) {
          rivals = Math.max(rivals, Cells.meet(outline.cells[at], Cells.NOMINATIVE) ? 1 : 2);
        }
      }
    }
    return 1 + (Math.min(wanted, 2) * 3 + rivals) * 2 + (outline.is(head, Trait.TIME) ? 1 : 0);
  }

  /** How surely a word is a free-standing nominative, apart from being an object. */
  private int nounhood(int at) {
    int roles =
        Role.CHAINED.bit()
            | Role.APPOSED.bit()
            | Role.FOLLOWS_OBLIQUE.bit()
            | Role.LOOSELY_PREPOSITIONAL.bit()
            | Role.QUOTED.bit();
    boolean compared = outline.is(outline.starts[at] - 1, Trait.COMPARISON);
    boolean oblique = Cells.meet(outline.cells[at], ~Cells.DIRECT);
    return (((outline.roles[at] & roles) * 2 + (compared ? 1 : 0)) * 2 + (oblique ? 1 : 0)) * 32
        + outline.kinds[at].position();
  }

  /** Whether a reading that was set aside, or another case, would agree after all. */
  private int rescue(Link link) {
    long head = outline.entries[link.head()].rare();
    long dependent = outline.entries[link.dependent()].rare();
    boolean declined = Cells.meet(link.form(), Cells.CASES);
    long admitted = declined ? head : Cells.columns(head & Cells.NOMINATIVE) & Cells.THIRD_PERSON;
    return (Cells.meet(dependent, link.admitted()) ? 1 : 0)
        + (Cells.meet(admitted, link.form()) ? 2 : 0)
        + (Cells.meet(link.headTarget(), Cells.cases(link.admitted())) ? 4 : 0)
        + (link.headTarget() != 0 ? 8 : 0)
        + (Cells.meet(Cells.cases(link.form()), link.admitted()) ? 16 : 0);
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

  /** Whether the head has another predicate in its clause, on which side, and whether it agrees. */
  private int ownPredicate(int head, int dependent) {
    for (int distance = 1; distance <= 8; distance++) {
      for (int at = head - distance; at <= head + distance; at += 2 * distance) {
        if (at != dependent && outline.kind(at).isPredicate() && outline.inOneClause(at, head)) {
          long own = outline.entries[at].predicate();
          return 1
              + (at < head ? 1 : 0)
              + (Cells.meet(own, outline.entries[head].admitted()) ? 2 : 0)
              + (Cells.meet(
                      Cells.columns(own),
                      outline.entries[dependent].predicate()
                          | outline.entries[dependent].modifier())
                  ? 4
                  : 0);
        }
      }
    }
    return 0;
  }

  private void describe(int slot, int at) {
    Entry entry = outline.entries[at];
    add(slot, shape(at));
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
    add(slot, shape(at));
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

  /** 0 when the neighbour is not declined, else whether it agrees with these cells. */
  private int concord(long cells, int at) {
    long other = outline.cells(at);
    return other == 0 || cells == 0 ? 0 : Cells.meet(cells, other) ? 1 : 2;
  }

  /** A word's kind and cases, and whether it has a preposition. */
  private int shape(int at) {
    int cases = profile(outline.cells(at)) >> 4;
    return (outline.kind(at).position() * 128 + cases) * 2
        + (outline.has(at, Role.PREPOSITIONAL) ? 1 : 0);
  }

  /** The rows of some cells above their four columns. */
  private static int profile(long cells) {
    int profile = (int) (Cells.columns(cells) & 0xF);
    for (long rows = Cells.rows(cells) & Cells.MASCULINE; rows != 0; rows &= rows - 1) {
      profile |= 16 << (Long.numberOfTrailingZeros(rows) / Cells.COLUMNS);
    }
    return profile;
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
