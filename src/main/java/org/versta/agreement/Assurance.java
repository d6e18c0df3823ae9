package org.versta.agreement;

/**
 * Corrections to the learned log-odds of an error. The weights hedge where the structure leaves no
 * doubt, and they trust the outline too far in text that is less tidy than their training text.
 */
final class Assurance {
  private static final double STEP = 1.25;
  private static final int REACH = 8;

  private Assurance() {}

  static double ofPredicate(Outline outline, Link link) {
    int verb = link.dependent();
    Entry entry = outline.entries[verb];
    double steps = entry.is(Trait.GUESSED) ? -2 : 0;
    if (link.construction() == Construction.SUBJECT) {
      boolean adverb =
          outline.kinds[verb] == Kind.SHORT
              && !entry.is(Trait.PARTICIPLE)
              && Cells.within(link.form(), Cells.NEUTER);
      if (!outline.inOneClause(link.head(), verb)) {
        steps--;
      } else if (Subjects.isFirm(outline, link.head(), verb)) {
        steps++;
      }
      steps -= entry.isAmbiguous() || adverb ? 1 : 0;
      steps -= hasSecondVerb(outline, verb) ? 1.5 : 0;
      steps -= Cells.meet(link.form(), Cells.PLURAL) && mayHavePartner(outline, link) ? 1.5 : 0;
      steps += ofSubjectForm(outline, link);
    }
    return steps * STEP;
  }

  private static double ofSubjectForm(Outline outline, Link link) {
    int head = link.head();
    Entry verb = outline.entries[link.dependent()];
    if (link.difference() == Link.Difference.GENDER) {
      // A copula has no object to be taken for its subject, and a masculine is never impersonal.
      return verb.is(Trait.COPULA) || Cells.within(link.form(), Cells.MASCULINE) ? 0.7 : 0;
    }
    if (!Cells.within(link.admitted(), Cells.PLURAL)) {
      return 0;
    }
    if (head > 0 && outline.is(head, Trait.CAPITALISED) && !outline.has(head, Role.MODIFIED)) {
      return -2; // Names often look plural: Ники, Дани.
    }
    return Cells.within(link.form(), Cells.NEUTER) && verb.is(Trait.TRANSITIVE) ? -1 : 0;
  }

  static double ofModifier(Outline outline, Link link) {
    int modifier = link.dependent();
    double steps = outline.has(modifier, Role.PREPOSITIONAL) ? 0.5 : 0;
    steps -= outline.entries[modifier].isAmbiguous() ? 0.5 : 0;
    long governed = outline.governed[modifier];
    steps += governed != 0 && !Cells.meet(governed, link.form()) ? 1 : 0;
    if (link.construction() == Construction.ATTRIBUTE && link.head() == modifier + 1) {
      // The commonest error of all, unless the word is one that often stands without its noun.
      boolean independent =
          Cells.meet(link.form(), Cells.PLURAL) || outline.is(modifier, Trait.STANDALONE);
      steps += independent ? 0 : 0.6;
    }
    if (link.construction() == Construction.ATTRIBUTE && link.head() > modifier) {
      // Participles and feminine forms seldom stand for nouns.
      boolean dependent =
          outline.is(modifier, Trait.PARTICIPLE)
              || Cells.within(link.form(), Cells.FEMININE & Cells.DIRECT);
      steps += dependent ? 0.7 : 0;
      steps += byVerb(outline, link);
    }
    steps -= outline.is(link.head(), Trait.UNFAMILIAR) ? 1 : 0;
    // A neuter adjective readily stands for a noun: такое не забывают.
    steps -= Cells.within(link.form(), Cells.NEUTER) ? 1 : 0;
    return steps * STEP;
  }

  /**
   * The verb tells whether a modifier is a subject in its own right («счастливые часов не
   * наблюдают») or belongs to the subject after it («всеми головы повернулись»).
   */
  private static double byVerb(Outline outline, Link link) {
    int head = link.head();
    if (outline.has(link.dependent(), Role.PREPOSITIONAL)) {
      return 0;
    }
    for (int at = head + 1; at <= head + REACH && outline.contains(at); at++) {
      if (outline.kinds[at] == Kind.VERB && outline.inOneClause(at, head)) {
        long subjects = Cells.columns(outline.entries[at].predicate()) & Cells.NOMINATIVE;
        if (Cells.meet(subjects, outline.cells[head])) {
          return 0.7;
        }
        boolean nominative = Cells.meet(outline.cells[head], Cells.NOMINATIVE);
        return Cells.meet(subjects, link.form()) && !nominative ? -1 : 0;
      }
    }
    return 0;
  }

  /** Two finite verbs in one clause mean a missing comma or a misread word. */
  private static boolean hasSecondVerb(Outline outline, int verb) {
    for (int at = verb - REACH; at <= verb + REACH; at++) {
      if (at != verb
          && outline.kind(at) == Kind.VERB
          && outline.inOneClause(at, verb)
          && outline.kinds[verb] == Kind.VERB) {
        return true;
      }
    }
    return false;
  }

  /** Whether a comma or «и» near the subject may add another that the outline missed. */
  private static boolean mayHavePartner(Outline outline, Link link) {
    int head = link.head();
    int verb = link.dependent();
    if (outline.has(head, Role.LISTED) && !outline.is(head, Trait.PERSONAL)) {
      return true;
    }
    int first = outline.starts[head];
    while (first > head - REACH && outline.has(first, Role.APPOSED)) {
      first--;
    }
    if (outline.is(first - 1, Trait.JOINER)
        && (head > verb || outline.kind(first - 2).isNominal())) {
      return true;
    }
    int last = head < verb ? verb - 2 : head + REACH;
    for (int at = head + 1; at <= last && !outline.kind(at).isPredicate(); at++) {
      boolean near = head < verb || at <= head + REACH / 2 || outline.is(at - 1, Trait.CAPITALISED);
      if (near && outline.is(at, Trait.JOINER) && outline.entry(at + 1).kind().isNominal()) {
        return true;
      }
    }
    return false;
  }
}
