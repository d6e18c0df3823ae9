package org.versta.morphology.internal.tagging;

import java.util.List;
import org.versta.morphology.internal.guessing.Tag;
import org.versta.morphology.internal.lexicon.IntTable;

/**
 * Scores each weighed reading of a token by the features of its place. It takes many tokens through
 * each step, so that their rows of weights come from memory side by side.
 */
final class OwnScores {
  private static final int TOKENS_AT_ONCE = 32;

  /** For each state, its three columns in a row, a byte each. */
  private static final int[] COLUMNS = columns();

  private final IntTable rowOffsets;
  private final byte[] rows;
  private final int[] scores;
  private int scored;

  private final TokenReadings[] waiting = new TokenReadings[TOKENS_AT_ONCE];
  private final int[] keyEnds = new int[TOKENS_AT_ONCE];
  private final int[] keys = new int[TOKENS_AT_ONCE * TagContext.MAX_COUNT];
  private int count;

  @SuppressWarnings("unused") // It keeps the compiler from dropping the fetches.
  private int fetched;

  private OwnScores(TaggerWeights weights, int readings) {
    rowOffsets = weights.rowOffsets();
    rows = weights.rows();
    scores = new int[readings];
  }

  /**
   * The scores of the weighed readings of every token that has several, in the order of the text.
   */
  static int[] of(List<TokenReadings[]> sentences, TaggerWeights weights) {
    int readings = 0;
    int fetched = 0;
    for (TokenReadings[] sentence : sentences) {
      for (TokenReadings entry : sentence) {
        readings += entry.width;
        fetched += entry.fetch();
      }
    }
    OwnScores own = new OwnScores(weights, readings);
    own.fetched = fetched;
    for (TokenReadings[] sentence : sentences) {
      own.add(sentence);
    }
    own.flush();
    return own.scores;
  }

  private void add(TokenReadings[] sentence) {
    TagContext context = new TagContext(sentence);
    for (int at = 0; at < sentence.length; at++) {
      if (sentence[at].width > 1) {
        keyEnds[count] = context.collect(at, keys, count == 0 ? 0 : keyEnds[count - 1]);
        waiting[count++] = sentence[at];
        if (count == TOKENS_AT_ONCE) {
          flush();
        }
      }
    }
  }

  private void flush() {
    rowOffsets.getAll(keys, count == 0 ? 0 : keyEnds[count - 1]);
    fetchRows();
    for (int token = 0; token < count; token++) {
      score(waiting[token], token == 0 ? 0 : keyEnds[token - 1], keyEnds[token]);
    }
    count = 0;
  }

  /** Drops the features that have no row, and touches both ends of the other rows. */
  private void fetchRows() {
    int kept = 0;
    int sum = 0;
    for (int token = 0, at = 0; token < count; token++) {
      for (int end = keyEnds[token]; at < end; at++) {
        int row = keys[at];
        sum += rows[row] + rows[row + TaggerWeights.ROW_LENGTH - 1];
        keys[kept] = row;
        kept += -row >>> 31;
      }
      keyEnds[token] = kept;
    }
    fetched += sum;
  }

  private void score(TokenReadings entry, int from, int to) {
    for (int index = 0; index < entry.width; index++) {
      int columns = COLUMNS[entry.state(index)];
      int kind = columns & 0xFF;
      int inCase = columns >> 8 & 0xFF;
      int concord = columns >> 16;
      int sum = entry.score(index);
      for (int at = from; at < to; at++) {
        int row = keys[at];
        sum += rows[row + kind] + rows[row + inCase] + rows[row + concord];
      }
      scores[scored++] = sum;
    }
  }

  private static int[] columns() {
    int[] columns = new int[Tag.STATES];
    for (int state = 0; state < columns.length; state++) {
      Tag tag = Tag.ofState(state);
      columns[state] =
          TaggerWeights.kindColumn(tag)
              | TaggerWeights.caseColumn(tag) << 8
              | TaggerWeights.concordColumn(tag) << 16;
    }
    return columns;
  }
}
