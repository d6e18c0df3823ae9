package org.versta.morphology.internal.tagging;

import static org.versta.morphology.internal.lexicon.IntTable.hash;

import org.versta.morphology.internal.guessing.Tag;
import org.versta.morphology.internal.lexicon.IntTable;

/**
 * Scores a pair of neighbouring tags. Prepositions, punctuation and the like do not count as
 * neighbours: they make up the gap between the two, so agreement reaches across «и» or a comma.
 */
@SuppressWarnings("EnumOrdinal")
public // A model's version fixes the order of the enums.
final class Transitions {
  public static final int FEATURE_COUNT = 7;

  // What each feature looks at. The numbers seed the hashes, so a trained model depends on them.
  private static final int KINDS = 0;
  private static final int KINDS_AND_AGREEMENT = 1;
  private static final int ROLES_AND_CASES = 2;
  private static final int KINDS_AND_CASES = 3;
  private static final int ROLES_AND_AGREEMENT = 4;
  private static final int ROLES_AND_CONCORDS = 5;
  private static final int KINDS_AND_SECOND_FORM = 6;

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

  private static final int ROWS = Tag.STATES / Tag.CONCORDS;
  private static final int SIDES = 16 * Tag.CONCORDS;

  /**
   * For each state a byte each: its row, its side, and four times its case and, lowest, its
   * concord.
   */
  private static final int[] PARTS = allParts();

  private static final long[] CONCORD_CELLS = cells(Tag.CONCORDS, true);
  private static final long[] CASE_CELLS = cells(Tag.CASES, false);

  private static final int COMMA = hash(",");
  private static final int DASH = hash("-");
  private static final int QUOTE = hash("\"");
  private static final int OPENING_BRACKET = hash("(");
  private static final int CLOSING_BRACKET = hash(")");

  private final IntTable weights;

  /**
   * The score of the concords' feature, and the sum of the others, each under the little that it
   * depends on, which keeps the cells in use few. A score is doubled, plus one to mark it as known.
   * Threads may fill a cell twice, but with the same value.
   */
  private final short[] byConcords = new short[GAPS / LEADS * SIDES * SIDES * 3];

  private final short[] byKinds = new short[GAPS * ROWS * ROWS * 6];

  Transitions(IntTable weights) {
    this.weights = weights;
  }

  /** A gap with one more token in it: its strongest pause, and what leads into the next word. */
  public static int widen(int gap, TokenReadings token) {
    int pause = Math.max(gap / LEADS, pause(token).ordinal());
    return pause * LEADS + Math.max(gap % LEADS, lead(token).ordinal());
  }

  private static Pause pause(TokenReadings token) {
    return switch (token.kind) {
      case COORDINATOR -> Pause.COORDINATOR;
      case SUBORDINATOR -> Pause.SUBORDINATOR;
      case PUNCTUATION, SYMBOL -> pause(token.identity);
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

  private static Lead lead(TokenReadings token) {
    return switch (token.kind) {
      case PREPOSITION -> Lead.PREPOSITION;
      case CARDINAL -> Lead.CARDINAL;
      case ORDINAL -> Lead.ORDINAL;
      case COORDINATOR, SUBORDINATOR -> Lead.NONE;
      case PUNCTUATION, SYMBOL -> token.identity == QUOTE ? Lead.OTHER : Lead.NONE;
      default -> Lead.OTHER;
    };
  }

  /** Writes the features of a pair, which depend on nothing in a tag but its state. */
  public static void collect(Tag first, int gap, Tag second, int[] keys) {
    int kinds = first.kind().ordinal() * Tag.KINDS + second.kind().ordinal();
    int cases = first.inCase() * Tag.CASES + second.inCase();
    int concords = first.concord() * Tag.CONCORDS + second.concord();
    int roles = role(first) * 8 + role(second);
    int sameCase = compare(first.inCase(), second.inCase());
    int sameConcord = compare(first.concord(), second.concord());
    int nominatives =
        (first.inCase() == Tag.NOMINATIVE ? 1 : 0) + (second.inCase() == Tag.NOMINATIVE ? 2 : 0);
    keys[KINDS] = hash(seed(KINDS, gap), kinds);
    keys[KINDS_AND_AGREEMENT] =
        hash(seed(KINDS_AND_AGREEMENT, gap), kinds, sameCase * 3 + sameConcord);
    keys[ROLES_AND_CASES] = hash(seed(ROLES_AND_CASES, gap), roles, cases);
    keys[KINDS_AND_CASES] = hash(seed(KINDS_AND_CASES, gap), kinds, cases);
    keys[ROLES_AND_AGREEMENT] =
        hash(seed(ROLES_AND_AGREEMENT, gap), roles, sameCase * 3 + sameConcord);
    keys[ROLES_AND_CONCORDS] =
        hash(
            seed(ROLES_AND_CONCORDS, gap / LEADS),
            roles,
            (concords * 4 + nominatives) * 3 + sameCase);
    keys[KINDS_AND_SECOND_FORM] =
        hash(
            seed(KINDS_AND_SECOND_FORM, gap == 0 ? 0 : 1),
            kinds,
            (second.inCase() * 4 + nominatives) * 2 + (second.concord() == Tag.PLURAL ? 1 : 0));
  }

  private static int seed(int feature, int gap) {
    return hash(feature + 1, gap);
  }

  /** 0 when either tag lacks the category, 1 when they agree in it, else 2. */
  private static int compare(int first, int second) {
    return Math.min(first * second, 1) << Math.min(first ^ second, 1); // Without a branch.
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

  /** What {@link #extend} needs to know of a state. */
  static int parts(int state) {
    return PARTS[state];
  }

  /**
   * Leads a path from a state to each of some others, and keeps the better of it and the path that
   * is there. Paths are scores as the {@link Decoder} packs them.
   */
  void extend(int state, int gap, int path, int[] targets, int count, int[] paths) {
    int first = PARTS[state];
    int kindsStart = (gap * ROWS + (first >>> 24)) * ROWS * 6;
    int concordsStart = (gap / LEADS * SIDES + (first >> 16 & 0xFF)) * SIDES * 3;
    long concordCells = CONCORD_CELLS[(first & 0xFF) / 4];
    long caseCells = CASE_CELLS[(first >> 8 & 0xFF) / 4];
    for (int target = 0; target < count; target++) {
      int second = targets[target];
      int kinds = kindsStart + (second >>> 24) * 6 + ((int) (concordCells >>> second) & 0xF);
      int concords =
          concordsStart + (second >> 16 & 0xFF) * 3 + ((int) (caseCells >>> (second >> 8)) & 0xF);
      int ofKinds = byKinds[kinds];
      int ofConcords = byConcords[concords];
      int score =
          (ofKinds & ofConcords & 1) != 0
              ? (ofKinds >> 1) + (ofConcords >> 1)
              : compute(Tag.ofState(state), gap, tag(second), kinds, concords);
      paths[target] = Math.max(paths[target], path + (score << Decoder.PLACE_BITS));
    }
  }

  private static Tag tag(int parts) {
    return Tag.ofState((parts >>> 24) * Tag.CONCORDS + (parts & 0xFF) / 4);
  }

  /** For each value of a category, four bits for its pair with each value. */
  private static long[] cells(int values, boolean withPlural) {
    long[] cells = new long[values];
    for (int first = 0; first < values; first++) {
      for (int second = 0; second < values; second++) {
        long cell = compare(first, second);
        cells[first] |=
            (withPlural ? 2 * cell + (second == Tag.PLURAL ? 1 : 0) : cell) << (4 * second);
      }
    }
    return cells;
  }

  private int compute(Tag first, int gap, Tag second, int kinds, int concords) {
    int[] scores = new int[FEATURE_COUNT];
    collect(first, gap, second, scores);
    weights.getAll(scores, FEATURE_COUNT);
    int sum = 0;
    for (int score : scores) {
      sum += score;
    }
    byConcords[concords] = (short) (scores[ROLES_AND_CONCORDS] * 2 + 1);
    byKinds[kinds] = (short) ((sum - scores[ROLES_AND_CONCORDS]) * 2 + 1);
    return sum;
  }

  private static int[] allParts() {
    int[] parts = new int[Tag.STATES];
    for (int state = 0; state < parts.length; state++) {
      Tag tag = Tag.ofState(state);
      parts[state] =
          (state / Tag.CONCORDS) << 24
              | side(tag) << 16
              | (4 * tag.inCase()) << 8
              | (4 * tag.concord());
    }
    return parts;
  }

  /** All that the concords' feature sees of a tag, but for its case. */
  private static int side(Tag tag) {
    return (role(tag) * 2 + (tag.inCase() == Tag.NOMINATIVE ? 1 : 0)) * Tag.CONCORDS
        + tag.concord();
  }
}
