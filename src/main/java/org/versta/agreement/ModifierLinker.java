package org.versta.agreement;

import java.util.ArrayList;
import java.util.List;

/** Links an adjective, a determiner or a participle to the nouns on either side of it. */
final class ModifierLinker implements Linker {
  private static final int MOST_ON_THE_RIGHT = 3;
  private static final int MOST_ON_THE_LEFT = 4;
  private static final int REACH = 14;

  @Override
  public boolean applies(Outline outline, int at) {
    Entry entry = outline.entries[at];
    boolean named = entry.is(Trait.CAPITALISED) && entry.is(Trait.DETERMINER); // Те Кооти, Том.
    if (entry.modifier() == 0 || entry.is(Trait.RELATIVE) || named) {
      return false;
    }
    Kind next = outline.kind(at + 1);
    return outline.kinds[at] == Kind.ADJECTIVE
        || (outline.kinds[at].isNominal()
            && (entry.is(Trait.DETERMINER) || entry.kind() == Kind.ADJECTIVE)
            && (next == Kind.NOUN || next == Kind.ADJECTIVE || entry.is(Trait.FLOATING)));
  }

  @Override
  public boolean isSettled(Outline outline, int at) {
    return outline.has(at, Role.ATTACHED);
  }

  @Override
  public List<Link> links(Outline outline, int at) {
    List<Link> links = new ArrayList<>();
    long form = Cells.prefer(outline.entries[at].modifier(), outline.governed[at]);
    if (followsNumeral(outline, at)) {
      form = outline.entries[at].modifier();
    }
    right(outline, at, form, links);
    if (!outline.has(at, Role.PREPOSITIONAL)) {
      left(outline, at, form, links);
    }
    return links;
  }

  /** A participle after a comma is not doubted when some noun before it agrees. */
  @Override
  public boolean isDoubtful(Outline outline, int at, List<Link> links) {
    if (outline.is(at, Trait.PARTICIPLE) && outline.kind(at - 1) == Kind.COMMA) {
      for (Link link : links) {
        if (link.construction() == Construction.DETACHED && link.agrees()) {
          return false;
        }
      }
    }
    return Linker.super.isDoubtful(outline, at, links);
  }

  @Override
  public double assurance(Outline outline, Link link) {
    return Assurance.ofModifier(outline, link);
  }

  private static boolean followsNumeral(Outline outline, int at) {
    for (int before = Math.max(outline.starts[at], at - REACH); before < at; before++) {
      if (outline.kinds[before] == Kind.NUMERAL) {
        return true;
      }
    }
    return false;
  }

  private static void right(Outline outline, int at, long form, List<Link> links) {
    boolean floating = outline.is(at, Trait.FLOATING);
    boolean crossed = false;
    for (int head = at + 1; head <= at + REACH && links.size() < MOST_ON_THE_RIGHT; head++) {
      Kind kind = outline.kind(head);
      if (kind == Kind.STOP) {
        break;
      }
      crossed |= kind == Kind.VERB || kind == Kind.DASH;
      if (kind == Kind.NUMERAL && head - at <= 2) {
        links.add(
            new Link(
                Construction.ATTRIBUTE, head, at, form, Cells.PLURAL & Cells.CASES, Cells.ALL, 0));
      }
      if (!kind.isNominal() || outline.has(head, Role.ATTACHED)) {
        continue;
      }
      if (outline.has(head, Role.PREPOSITIONAL) && outline.starts[head] > at) {
        if (outline.starts[head] == at + 1 && outline.is(at + 1, Trait.AMONG)) {
          selection(outline, head, at, form, links);
        }
      } else if (!crossed || floating) {
        links.add(
            attribute(
                floating ? Construction.FLOATING : Construction.ATTRIBUTE,
                outline,
                head,
                at,
                form));
      } else if (outline.isBare(head, Cells.NOMINATIVE) && outline.inOneClause(head, at)) {
        predicative(outline, head, at, form, links);
      }
    }
  }

  private static void left(Outline outline, int at, long form, List<Link> links) {
    int most = links.size() + MOST_ON_THE_LEFT;
    boolean floating = outline.is(at, Trait.FLOATING);
    boolean detached = false;
    boolean crossed = false;
    for (int head = at - 1; head >= Math.max(0, at - REACH - 6) && links.size() < most; head--) {
      Kind kind = outline.kinds[head];
      detached |= kind == Kind.COMMA || kind == Kind.OPENING_BRACKET;
      crossed |= kind == Kind.VERB || kind == Kind.INFINITIVE || kind == Kind.DASH;
      if (!outline.isHead(head)) {
        continue;
      }
      boolean subject = outline.isBare(head, Cells.NOMINATIVE);
      if (floating) {
        if (head == at - 1 || !outline.has(head, Role.PREPOSITIONAL)) {
          links.add(attribute(Construction.FLOATING, outline, head, at, form));
        }
      } else if (detached && !(crossed && outline.has(head, Role.PREPOSITIONAL))) {
        links.add(attribute(Construction.DETACHED, outline, head, at, form));
      } else if (subject
          && (crossed || !Cells.meet(form, Cells.NOMINATIVE))
          && Cells.meet(form, Cells.NOMINATIVE | Cells.INSTRUMENTAL)) {
        predicative(outline, head, at, form, links);
      } else if (!outline.has(head, Role.PREPOSITIONAL) || !crossed) {
        links.add(attribute(Construction.ATTRIBUTE, outline, head, at, form));
      }
    }
  }

  private static Link attribute(
      Construction construction, Outline outline, int head, int at, long form) {
    Entry entry = outline.entries[head];
    long own = outline.kinds[head] == Kind.ADJECTIVE ? outline.cells[head] : outline.ownCells(head);
    long admitted = head < at ? outline.cells[head] : own;
    long cases = Cells.cases(admitted);
    long tolerated = 0;
    if (outline.has(head, Role.COUNTED)) {
      long paucal = Cells.meet(admitted, Cells.GENITIVE) ? Cells.GENITIVE | Cells.DIRECT : cases;
      tolerated = admitted | (Cells.PLURAL & paucal);
      admitted = Cells.PLURAL & Cells.cases(outline.cells[head]);
    }
    if (isJoined(outline, head, head < at ? -1 : 1)) {
      tolerated |= cases & Cells.PLURAL;
    }
    if (Cells.meet(admitted, Cells.PLURAL) && isOneOfSeveral(outline, at)) {
      tolerated |= Cells.cases(admitted & Cells.PLURAL) & entry.genders();
    }
    if (Subjects.mayNameWoman(outline, head)
        && (head < at || outline.is(at, Trait.DETERMINER) || outline.is(head + 1, Trait.NAME))) {
      tolerated |= admitted << 1 & Cells.NOMINATIVE & Cells.FEMININE;
    }
    if (entry.is(Trait.QUANTITY) && entry.is(Trait.TIME)) {
      tolerated |= Cells.PLURAL & (Cells.DIRECT | Cells.GENITIVE); // каждые полгода
    }
    if (isPolite(entry)) {
      tolerated |= cases & ~Cells.NEUTER;
    }
    if (outline.has(head, Role.QUOTED) && !outline.has(at, Role.QUOTED)) {
      tolerated = Cells.ALL;
    }
    long target = outline.kinds[head] == Kind.NOUN ? form & (entry.genders() | Cells.PLURAL) : 0;
    return new Link(construction, head, at, form, admitted, tolerated, target);
  }

  /** ночь была тёмной. The case is the verb's business, so only number and gender count. */
  private static void predicative(Outline outline, int head, int at, long form, List<Link> links) {
    long cases = Cells.NOMINATIVE | Cells.INSTRUMENTAL;
    if (Cells.meet(form, cases)) {
      Entry entry = outline.entries[head];
      long admitted = Cells.columns(outline.cells[head] & Cells.NOMINATIVE) & cases;
      boolean several =
          outline.has(head, Role.COORDINATED)
              || outline.has(head, Role.ACCOMPANIED)
              || entry.is(Trait.QUANTITY);
      long tolerated =
          (several ? Cells.PLURAL : 0)
              | (isPolite(entry) ? Cells.SINGULAR : 0)
              | (Subjects.mayNameWoman(outline, head) ? Cells.FEMININE : 0);
      links.add(
          new Link(
              Construction.PREDICATE_ADJECTIVE, head, at, form & cases, admitted, tolerated, 0));
    }
  }

  /** одна из книг. */
  private static void selection(Outline outline, int head, int at, long form, List<Link> links) {
    Entry entry = outline.entries[head];
    if (entry.genders() != 0 && Cells.meet(outline.cells[head], Cells.PLURAL)) {
      long tolerated = Cells.PLURAL | (entry.is(Trait.ANIMATE) ? ~Cells.NEUTER : 0);
      links.add(
          new Link(
              Construction.SELECTION, head, at, form, entry.genders() & Cells.CASES, tolerated, 0));
    }
  }

  /** Whether a conjunction joins the noun to another on this side: новые стол и стул. */
  static boolean isJoined(Outline outline, int noun, int side) {
    int conjunction = side < 0 ? outline.starts[noun] - 1 : noun + 1;
    conjunction += side > 0 && outline.is(conjunction, Trait.NAME) ? 1 : 0;
    if (!outline.is(conjunction, Trait.JOINER)) {
      return false;
    }
    Entry other = outline.entry(conjunction + side);
    return side < 0
        || Cells.meet(Cells.cases(outline.cells[noun]), other.nominal() | other.modifier());
  }

  /** в первом и втором таймах; в Томской, в Кемеровской областях. */
  private static boolean isOneOfSeveral(Outline outline, int at) {
    boolean repeated =
        outline.kind(at - 1) == Kind.PREPOSITION
            && (outline.kind(at - 2) == Kind.COMMA || outline.is(at - 2, Trait.JOINER));
    if (repeated && outline.kind(at - 3) == Kind.ADJECTIVE) {
      return true;
    }
    for (int side = -1; side <= 1; side += 2) {
      boolean joined = outline.is(at + side, Trait.JOINER) || outline.kind(at + side) == Kind.COMMA;
      if (joined
          && Cells.meet(
              outline.entry(at + 2 * side).modifier() & Cells.SINGULAR,
              Cells.cases(outline.entries[at].modifier()))) {
        return true;
      }
    }
    return false;
  }

  static boolean isPolite(Entry entry) {
    return entry.admitted() == (Cells.SECOND_PERSON & Cells.PLURAL);
  }
}
