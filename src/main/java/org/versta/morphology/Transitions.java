package org.versta.morphology;

import static org.versta.morphology.IntTable.hash;

import org.jspecify.annotations.Nullable;

/**
 * Scores a pair of neighbouring tags. Prepositions, punctuation and the like do not count as
 * neighbours: they make up the gap between the two, so agreement reaches across «и» or a comma.
 */
@SuppressWarnings("EnumOrdinal") // A model's version fixes the order of the enums.
final class Transitions {
  static final int FEATURE_COUNT = 7;

  /** What parts two words, the weakest first. */
  private enum Pause {
    NONE,
    COORDINATOR,
    COMMA,
    DASH,
    BRACKET,
    SUBORDINATOR,
    STOP
  }

  /** What leads into the second word, the weakest first. */
  private enum Lead {
    NONE,
    OTHER,
    ORDINAL,
    CARDINAL,
    PREPOSITION
  }

  private static final int LEADS = Lead.values().length;
  private static final int GAPS = Pause.values().length * LEADS;

  private static final int COMMA = hash(",");
  private static final int DASH = hash("-");
  private static final int QUOTE = hash("\"");
  private static final int OPENING_BRACKET = hash("(");
  private static final int CLOSING_BRACKET = hash(")");

  private final IntTable weights;

  /**
   * Scores by gap and first state, then by second state; doubled, plus one to mark them as known.
   * Threads may fill a cell twice, but with the same value.
   */
  private final short[] @Nullable [] known = new short[GAPS * Tag.STATES][];

  Transitions(IntTable weights) {
    this.weights = weights;
  }

  /** A gap with one more token in it: its strongest pause, and what leads into the next word. */
  static int widen(int gap, Entry link) {
    int pause = Math.max(gap / LEADS, pause(link).ordinal());
    return pause * LEADS + Math.max(gap % LEADS, lead(link).ordinal());
  }

  private static Pause pause(Entry link) {
    return switch (link.kind) {
      case COORDINATOR -> Pause.COORDINATOR;
      case SUBORDINATOR -> Pause.SUBORDINATOR;
      case PUNCTUATION, SYMBOL -> pause(link.identity);
      default -> Pause.NONE;
    };
  }

  private static Pause pause(int mark) {
    if (mark == OPENING_BRACKET || mark == CLOSING_BRACKET) {
      return Pause.BRACKET;
    }
    if (mark == QUOTE) {
      return Pause.NONE;
    }
    return mark == COMMA ? Pause.COMMA : mark == DASH ? Pause.DASH : Pause.STOP;
  }

  private static Lead lead(Entry link) {
    return switch (link.kind) {
      case PREPOSITION -> Lead.PREPOSITION;
      case CARDINAL -> Lead.CARDINAL;
      case ORDINAL -> Lead.ORDINAL;
      case COORDINATOR, SUBORDINATOR -> Lead.NONE;
      case PUNCTUATION, SYMBOL -> link.identity == QUOTE ? Lead.OTHER : Lead.NONE;
      default -> Lead.OTHER;
    };
  }

  /** Writes the features of a pair, which depend on nothing in a tag but its state. */
  static void collect(Tag first, int gap, Tag second, int[] keys) {
    int kinds = first.kind().ordinal() * Tag.KINDS + second.kind().ordinal();
    int cases = first.inCase() * Tag.CASES + second.inCase();
    int concords = first.concord() * Tag.CONCORDS + second.concord();
    int roles = role(first) * 8 + role(second);
    int sameCase = compare(first.inCase(), second.inCase());
    int sameConcord = compare(first.concord(), second.concord());
    int nominatives =
        (first.inCase() == Tag.NOMINATIVE ? 1 : 0) + (second.inCase() == Tag.NOMINATIVE ? 2 : 0);
    keys[0] = hash(hash(1, gap), kinds);
    keys[1] = hash(hash(2, gap), kinds, sameCase * 3 + sameConcord);
    keys[2] = hash(hash(3, gap), roles, cases);
    keys[3] = hash(hash(4, gap), kinds, cases);
    keys[4] = hash(hash(5, gap), roles, sameCase * 3 + sameConcord);
    keys[5] = hash(hash(6, gap / LEADS), roles, (concords * 4 + nominatives) * 3 + sameCase);
    keys[6] =
        hash(
            hash(7, gap == 0 ? 0 : 1),
            kinds,
            (second.inCase() * 4 + nominatives) * 2 + (second.concord() == Tag.PLURAL ? 1 : 0));
  }

  /** 0 when either tag lacks the category, 1 when they agree in it, else 2. */
  private static int compare(int first, int second) {
    return first == 0 || second == 0 ? 0 : first == second ? 1 : 2;
  }

  private static int role(Tag tag) {
    return switch (tag.kind()) {
      case THING, BEING, THING_NAME, BEING_NAME -> 0;
      case PRONOUN -> 1;
      case RELATIVE -> 2;
      case ADJECTIVE, DETERMINER, PARTICIPLE -> 3;
      case NUMERAL -> 4;
      case FINITE, AUXILIARY, SHORT_PARTICIPLE, SHORT_ADJECTIVE -> 5;
      case IMPERATIVE, INFINITIVE, CONVERB -> 6;
      default -> 7;
    };
  }

  /** The scores from one state over a gap, for {@link #score}. */
  short[] from(int first, int gap) {
    int index = gap * Tag.STATES + first;
    short[] row = known[index];
    if (row == null) {
      row = new short[Tag.STATES];
      known[index] = row;
    }
    return row;
  }

  int score(short[] row, int first, int gap, int second) {
    int cell = row[second];
    if (cell == 0) {
      cell = compute(Tag.ofState(first), gap, Tag.ofState(second)) * 2 + 1;
      row[second] = (short) cell;
    }
    return cell >> 1;
  }

  private int compute(Tag first, int gap, Tag second) {
    int[] keys = new int[FEATURE_COUNT];
    collect(first, gap, second, keys);
    int sum = 0;
    for (int key : keys) {
      sum += weights.get(key);
    }
    return sum;
  }
}
