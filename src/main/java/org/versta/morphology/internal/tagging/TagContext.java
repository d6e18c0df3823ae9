package org.versta.morphology.internal.tagging;

import static org.versta.morphology.internal.lexicon.IntTable.hash;

import org.versta.morphology.internal.guessing.Tag;
import org.versta.morphology.internal.guessing.Tag.Kind;

/**
 * The features of a token's place in its sentence, as hashes. They see other tokens only as their
 * likeliest readings out of context. The time for a token is bounded.
 */
@SuppressWarnings("EnumOrdinal")
public // A model's version fixes the order of the enums.
final class TagContext {
  public static final int MAX_COUNT = 20;

  /** How far a search for a verb, a preposition or a subject goes. */
  private static final int REACH = 10;

  private static final int COMMA = hash(",");
  private static final int ONLY_NOMINATIVE = 1 << Tag.NOMINATIVE;
  private static final TokenReadings EDGE = TokenReadings.EDGE;

  // What each feature looks at. The numbers seed the hashes, so a trained model depends on them.
  private static final int WORD_BEFORE = 1;
  private static final int WORD_AFTER = 2;
  private static final int TAG_AFTER = 3;
  private static final int KINDS_AROUND = 4;
  private static final int WORD_AND_KIND_BEFORE = 5;
  private static final int WORD_AND_KIND_AFTER = 6;
  private static final int SHAPES_AROUND = 7;
  private static final int TWO_KINDS_AFTER = 8;
  private static final int WORD_AND_WORD_AFTER = 11;
  private static final int ENDING_AFTER = 12;
  private static final int PREDICATES_AROUND = 13;
  private static final int GOVERNOR = 20;
  private static final int VERB_AND_GOVERNOR = 21;
  private static final int PREPOSITION_AND_HEAD = 22;
  private static final int PREDICATE_BEFORE = 24;
  private static final int PREDICATE_AFTER = 25;
  private static final int SUBJECTS_AND_VALENCIES = 26;
  private static final int EARLIER_PREPOSITION = 27;
  private static final int CONJUNCT_CASES = 30;
  private static final int AFTER_PHRASE = 31;

  private final TokenReadings[] sentence;

  /** For each token, the place of the nearest predicate or end of a clause on its left. */
  private final int[] leftStops;

  private final int[] rightStops;

  public TagContext(TokenReadings[] sentence) {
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
  public int collect(int at, int[] keys) {
    TokenReadings word = sentence[at];
    TokenReadings before = entry(at - 1);
    TokenReadings after = entry(at + 1);
    TokenReadings twoAfter = entry(at + 2);
    int count = 0;
    keys[count++] = hash(WORD_BEFORE, before.identity);
    keys[count++] = hash(WORD_AFTER, after.identity);
    keys[count++] = hash(TAG_AFTER, after.top.state(), after.cases);
    keys[count++] = hash(hash(KINDS_AROUND, word.kinds), before.mark, after.mark);
    if (!word.hasOneKind) {
      keys[count++] = hash(WORD_AND_KIND_BEFORE, word.identity, before.mark);
      keys[count++] = hash(WORD_AND_KIND_AFTER, word.identity, after.mark);
      keys[count++] =
          hash(
              hash(SHAPES_AROUND, word.shape.ordinal()),
              before.shape.ordinal(),
              after.shape.ordinal());
      keys[count++] = hash(hash(TWO_KINDS_AFTER, word.kinds), after.mark, twoAfter.mark);
      keys[count++] = hash(WORD_AND_WORD_AFTER, word.identity, after.identity);
      keys[count++] = hash(ENDING_AFTER, word.kinds, after.ending);
      keys[count++] =
          hash(hash(PREDICATES_AROUND, word.kinds), predicate(at, -1).mark, predicate(at, 1).mark);
    }
    return word.isInGap ? count : collectGovernors(at, keys, count);
  }

  /** The features that bear on case: what stands before the phrase, and the clause's verb. */
  private int collectGovernors(int at, int[] keys, int start) {
    int count = start;
    int first = at;
    while (first > at - REACH && entry(first - 1).isModifier) {
      first--;
    }
    TokenReadings governor = entry(first - 1);
    int last = at;
    while (last < at + REACH && entry(last).isModifier) {
      last++;
    }
    TokenReadings left = predicate(at, -1);
    TokenReadings right = predicate(at, 1);
    int role = governor.kind.isNominal() ? 0 : governor.mark;
    keys[count++] = hash(GOVERNOR, governor.lemma);
    keys[count++] =
        hash(
            VERB_AND_GOVERNOR,
            left.lemma,
            governor.kind == Kind.PREPOSITION
                ? governor.identity
                : governor.kind.isNominal() ? 0 : 1);
    if (governor.kind == Kind.PREPOSITION) {
      keys[count++] = hash(PREPOSITION_AND_HEAD, governor.identity, entry(last).lemma);
    } else {
      int subjects = subject(first, -1) * 3 + subject(last, 1);
      keys[count++] = hash(hash(PREDICATE_BEFORE, role, left.top.state()), left.valency);
      keys[count++] = hash(hash(PREDICATE_AFTER, role, right.top.state()), right.valency);
      keys[count++] =
          hash(
              hash(SUBJECTS_AND_VALENCIES, role, subjects),
              left == EDGE ? -1 : left.valency,
              right == EDGE ? -1 : right.valency);
      keys[count++] = hash(EARLIER_PREPOSITION, role, preposition(first - 1));
      if (governor.kind == Kind.COORDINATOR || governor.identity == COMMA) {
        keys[count++] = hash(CONJUNCT_CASES, role, conjunctCases(first - 1));
      }
    }
    keys[count++] = hash(hash(AFTER_PHRASE, role), entry(last + 1).mark, entry(last + 1).cases);
    return count;
  }

  private TokenReadings entry(int at) {
    return at < 0 || at >= sentence.length ? EDGE : sentence[at];
  }

  private static boolean isStop(TokenReadings entry) {
    return entry.isPredicate || entry.endsClause;
  }

  /** The nearest predicate of the clause in a direction. */
  private TokenReadings predicate(int from, int step) {
    int stop = step < 0 ? leftStops[from] : rightStops[from];
    TokenReadings entry = entry(stop);
    return Math.abs(stop - from) <= REACH && entry.isPredicate ? entry : EDGE;
  }

  /** Whether the clause has a nominative in a direction: 0 for no, 1 for perhaps, 2 for surely. */
  private int subject(int from, int step) {
    int found = 0;
    for (int distance = 1; distance <= REACH; distance++) {
      int at = from + step * distance;
      TokenReadings entry = entry(at);
      if (entry.endsClause) {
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
    for (int at = from; at > from - REACH && at >= 0 && !entry(at).isPredicate; at--) {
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
      TokenReadings entry = entry(at);
      if (entry.kind.isNominal()) {
        cases = entry.cases;
      } else if (!entry.isModifier) {
        break;
      }
    }
    return cases;
  }
}
