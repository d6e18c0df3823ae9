package org.versta.agreement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.versta.agreement.Tables.Fault;

/**
 * A sentence as the {@link Tables} see it: runs of phrase heads. A list of verbs or of infinitives
 * collapses into its first member; the others are judged apart, and must have its number.
 */
final class Skeleton {
  private final Outline outline;
  private final Tables tables;
  private final List<Fault> faults = new ArrayList<>();
  private final Map<Integer, Integer> heads = new HashMap<>();
  private List<Integer> run = new ArrayList<>();

  /** The first verb of the list that the run belongs to; -1 outside a list. */
  private int firstVerb = -1;

  private boolean judged;
  private boolean unknown;

  Skeleton(Outline outline, Tables tables) {
    this.outline = outline;
    this.tables = tables;
    for (int at = 0; at < outline.size; at++) {
      read(at);
    }
    endRun();
    faults.forEach(fault -> heads.putIfAbsent(fault.dependent(), fault.head()));
  }

  /** The word that this one disagrees with; -1 when the tables find no fault with it. */
  int headOfFault(int at) {
    return heads.getOrDefault(at, -1);
  }

  boolean hasFaults() {
    return !faults.isEmpty();
  }

  /** Whether the sentence has only common nouns, pronouns, verbs and lists of verbs. */
  static boolean isBare(Outline outline) {
    for (int at = 0; at < outline.size; at++) {
      Kind kind = outline.kinds[at];
      boolean head =
          kind == Kind.NOUN || kind == Kind.PRONOUN || kind == Kind.VERB || kind == Kind.INFINITIVE;
      if (outline.is(at, Trait.CAPITALISED)) {
        return false;
      }
      if (!head && !continuesList(outline, at) && !(kind == Kind.STOP && at == outline.size - 1)) {
        return false;
      }
    }
    return true;
  }

  /** Whether this is a comma or a conjunction before the next verb of a list. */
  private static boolean continuesList(Outline outline, int at) {
    Kind next = outline.kind(outline.is(at + 1, Trait.NEGATION) ? at + 2 : at + 1);
    return (outline.kinds[at] == Kind.COMMA || outline.is(at, Trait.JOINER))
        && (next == Kind.VERB || next == Kind.INFINITIVE);
  }

  /** Whether the tables know every window and find no error. */
  boolean isCorrect() {
    return judged && !unknown && !hasFaults();
  }

  private void read(int at) {
    Kind kind = outline.kinds[at];
    if (kind == Kind.VERB) {
      verb(at);
    } else if (kind == Kind.INFINITIVE
        || ((kind == Kind.NOUN || kind == Kind.PRONOUN) && !outline.has(at, Role.PREPOSITIONAL))) {
      run.add(at);
    } else if (kind.separates()
        || kind == Kind.CONJUNCTION
        || kind == Kind.SHORT
        || kind == Kind.GERUND) {
      endRun();
      firstVerb = continuesList(outline, at) ? firstVerb : -1;
    }
  }

  private void verb(int at) {
    if (firstVerb < 0) {
      firstVerb = at;
    } else if (run.isEmpty()) {
      judged = true;
      if (!Cells.meet(numbers(firstVerb), numbers(at))) {
        faults.add(new Fault(at, firstVerb));
      }
    }
    run.add(at);
  }

  /** «спали» counts as a singular imperative only in a sentence that opens with an imperative. */
  private long numbers(int at) {
    Entry entry = outline.entries[at];
    boolean command = outline.is(0, Trait.IMPERATIVE);
    return Cells.numbers(command ? entry.rare() & Cells.PERSONS : entry.predicate());
  }

  private void endRun() {
    if (run.size() > 1) {
      judged = true;
      unknown |= tables.judge(outline, run, faults) == Verdict.UNKNOWN;
    }
    run = new ArrayList<>();
  }
}
