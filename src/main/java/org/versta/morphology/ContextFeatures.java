package org.versta.morphology;

import static org.versta.morphology.IntTable.hash;

import org.versta.morphology.Tag.Kind;

/**
 * The features of a token's place in its sentence, as hashes. They see other tokens only as their
 * likeliest readings out of context. The time for a token is bounded.
 */
@SuppressWarnings("EnumOrdinal") // A model's version fixes the order of the enums.
final class ContextFeatures {
  static final int MAX_COUNT = 20;

  /** How far a search for a verb, a preposition or a subject goes. */
  private static final int REACH = 10;

  private static final int QUOTE = hash("\"");
  private static final int COMMA = hash(",");
  private static final int ONLY_NOMINATIVE = 1 << Tag.NOMINATIVE;
  private static final Entry EDGE = Entry.EDGE;

  private final Entry[] sentence;

  /** For each token, the place of the nearest predicate or end of a clause on its left. */
  private final int[] leftStops;

  private final int[] rightStops;

  ContextFeatures(Entry[] sentence) {
    this.sentence = sentence;
    leftStops = new int[sentence.length];
    rightStops = new int[sentence.length];
    int stop = -1;
    for (int at = 0; at < sentence.length; at++) {
      leftStops[at] = stop;
      stop = isStop(sentence[at]) ? at : stop;
    }
    stop = sentence.length;
    for (int at = sentence.length - 1; at >= 0; at--) {
      rightStops[at] = stop;
      stop = isStop(sentence[at]) ? at : stop;
    }
  }

  /** Writes the features of a token and returns their number. */
  int collect(int at, int[] keys) {
    Entry word = sentence[at];
    Entry before = entry(at - 1);
    Entry after = entry(at + 1);
    Entry twoAfter = entry(at + 2);
    int count = 0;
    keys[count++] = hash(1, before.identity);
    keys[count++] = hash(2, after.identity);
    keys[count++] = hash(3, after.top.state(), after.cases);
    keys[count++] = hash(hash(4, word.kinds), mark(before), mark(after));
    if (!word.hasOneKind) {
      keys[count++] = hash(5, word.identity, mark(before));
      keys[count++] = hash(6, word.identity, mark(after));
      keys[count++] =
          hash(hash(7, word.shape.ordinal()), before.shape.ordinal(), after.shape.ordinal());
      keys[count++] = hash(hash(8, word.kinds), mark(after), mark(twoAfter));
      keys[count++] = hash(11, word.identity, after.identity);
      keys[count++] = hash(12, word.kinds, after.ending);
      keys[count++] = hash(hash(13, word.kinds), mark(predicate(at, -1)), mark(predicate(at, 1)));
    }
    return word.isLink ? count : collectGovernors(at, keys, count);
  }

  /** The features that bear on case: what stands before the phrase, and the clause's verb. */
  private int collectGovernors(int at, int[] keys, int start) {
    int count = start;
    int first = at;
    while (first > at - REACH && isModifier(entry(first - 1))) {
      first--;
    }
    Entry governor = entry(first - 1);
    int last = at;
    while (last < at + REACH && isModifier(entry(last))) {
      last++;
    }
    Entry left = predicate(at, -1);
    Entry right = predicate(at, 1);
    int role = governor.kind.isNominal() ? 0 : mark(governor);
    keys[count++] = hash(20, governor.lemma);
    keys[count++] =
        hash(
            21,
            left.lemma,
            governor.kind == Kind.PREPOSITION
                ? governor.identity
                : governor.kind.isNominal() ? 0 : 1);
    if (governor.kind == Kind.PREPOSITION) {
      keys[count++] = hash(22, governor.identity, entry(last).lemma);
    } else {
      int subjects = subject(first, -1) * 3 + subject(last, 1);
      keys[count++] = hash(hash(24, role, left.top.state()), left.valency);
      keys[count++] = hash(hash(25, role, right.top.state()), right.valency);
      keys[count++] =
          hash(
              hash(26, role, subjects),
              left == EDGE ? -1 : left.valency,
              right == EDGE ? -1 : right.valency);
      keys[count++] = hash(27, role, preposition(first - 1));
      if (governor.kind == Kind.COORDINATOR || governor.identity == COMMA) {
        keys[count++] = hash(30, role, conjunctCases(first - 1));
      }
    }
    keys[count++] = hash(hash(31, role), mark(entry(last + 1)), entry(last + 1).cases);
    return count;
  }

  private Entry entry(int at) {
    return at < 0 || at >= sentence.length ? EDGE : sentence[at];
  }

  /** A token's kind, but the very mark for punctuation. */
  private static int mark(Entry entry) {
    return entry.kind == Kind.PUNCTUATION ? entry.identity : entry.kind.ordinal();
  }

  private static boolean isModifier(Entry entry) {
    return switch (entry.kind) {
      case ADJECTIVE, DETERMINER, PARTICIPLE, POSSESSIVE, ORDINAL, ADVERB -> true;
      default -> entry.identity == QUOTE;
    };
  }

  private static boolean endsClause(Entry entry) {
    return entry.kind == Kind.SUBORDINATOR
        || (entry.kind == Kind.PUNCTUATION && entry.identity != QUOTE);
  }

  private static boolean isStop(Entry entry) {
    return entry.kind.isPredicate() || endsClause(entry);
  }

  /** The nearest predicate of the clause in a direction. */
  private Entry predicate(int from, int step) {
    int stop = step < 0 ? leftStops[from] : rightStops[from];
    Entry entry = entry(stop);
    return Math.abs(stop - from) <= REACH && entry.kind.isPredicate() ? entry : EDGE;
  }

  /** Whether the clause has a nominative in a direction: 0 for no, 1 for perhaps, 2 for surely. */
  private int subject(int from, int step) {
    int found = 0;
    for (int distance = 1; distance <= REACH; distance++) {
      int at = from + step * distance;
      Entry entry = entry(at);
      if (endsClause(entry)) {
        break;
      }
      if (entry.kind.isNominal() && entry.cases == ONLY_NOMINATIVE) {
        return 2;
      }
      if (entry.kind.isNominal()
          && entry.top.inCase() == Tag.NOMINATIVE
          && entry(at - 1).kind != Kind.PREPOSITION) {
        found = 1;
      }
    }
    return found;
  }

  /** The nearest preposition to the left that no predicate stands after. */
  private int preposition(int from) {
    for (int at = from; at > from - REACH && at >= 0 && !entry(at).kind.isPredicate(); at--) {
      if (entry(at).kind == Kind.PREPOSITION) {
        return entry(at).identity;
      }
    }
    return 0;
  }

  /** The cases of the head of the phrase before a conjunction, past any genitives after it. */
  private int conjunctCases(int conjunction) {
    int cases = 0;
    for (int at = conjunction - 1; at > conjunction - REACH; at--) {
      Entry entry = entry(at);
      if (entry.kind.isNominal()) {
        cases = entry.cases;
      } else if (!isModifier(entry)) {
        break;
      }
    }
    return cases;
  }
}
