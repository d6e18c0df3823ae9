package org.versta.morphology.internal.tagging;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the best readings for a sentence by the Viterbi algorithm, in time linear in its length.
 */
public final class Decoder {
  /** A path this far behind the best one is given up. */
  private static final int BEAM = 6 * TaggerWeights.SCALE;

  /**
   * A path's score has its last reading's place in the low bits, so that one maximum finds both.
   */
  private static final int PLACE_BITS = 4;

  private static final int LAST_PLACE = (1 << PLACE_BITS) - 1;

  private final TaggerWeights weights;
  private final Transitions transitions;

  public Decoder(TaggerWeights weights) {
    this.weights = weights;
    transitions = new Transitions(weights.transitions());
  }

  /** For each token of each sentence, the place of the chosen reading in its entry. */
  public List<int[]> decode(List<TokenReadings[]> sentences) {
    Search search = new Search(OwnScores.of(sentences, weights));
    List<int[]> chosen = new ArrayList<>(sentences.size());
    for (TokenReadings[] sentence : sentences) {
      chosen.add(search.decode(sentence));
    }
    return chosen;
  }

  private static int best(int[] scores, int from, int count) {
    int best = Integer.MIN_VALUE;
    for (int index = 0; index < count; index++) {
      best = Math.max(best, scores[from + index] << PLACE_BITS | (LAST_PLACE - index));
    }
    return best;
  }

  private static int place(int path) {
    return LAST_PLACE - (path & LAST_PLACE);
  }

  /** The way through some sentences. Of two paths that tie, the earlier reading's wins. */
  private final class Search {
    private final int[] ownScores;
    private int nextOwn;

    /** The scores of the paths to the last token's readings, relative so they cannot overflow. */
    private final int[] scores = new int[Ranker.MAX_WEIGHED];

    private final int[] paths = new int[Ranker.MAX_WEIGHED];
    private final int[] targets = new int[Ranker.MAX_WEIGHED];
    private byte[] predecessors = {};

    Search(int[] ownScores) {
      this.ownScores = ownScores;
    }

    int[] decode(TokenReadings[] sentence) {
      int width = Ranker.MAX_WEIGHED;
      int[] chosen = new int[sentence.length];
      if (predecessors.length < (sentence.length + 1) * width) {
        predecessors = new byte[(sentence.length + 1) * width];
      }
      TokenReadings last = TokenReadings.EDGE;
      int gap = 0;
      for (int at = 0; at < sentence.length; at++) {
        TokenReadings entry = sentence[at];
        if (entry.isInGap) {
          if (entry.width > 1) {
            chosen[at] = place(best(ownScores, nextOwn, entry.width));
            nextOwn += entry.width;
          }
          gap = Transitions.widen(gap, entry);
        } else {
          step(last, gap, entry, at * width);
          last = entry;
          gap = 0;
        }
      }
      step(last, gap, TokenReadings.EDGE, sentence.length * width);
      int next = predecessors[sentence.length * width];
      for (int at = sentence.length - 1; at >= 0; at--) {
        if (!sentence[at].isInGap) {
          chosen[at] = next;
          next = predecessors[at * width + next];
        }
      }
      return chosen;
    }

    /** Scores each reading of a token by its best predecessor, and by its own place. */
    private void step(TokenReadings from, int gap, TokenReadings to, int offset) {
      int width = to.width;
      if (from.width == 1 && width == 1) {
        predecessors[offset] = 0;
        return;
      }
      for (int target = 0; target < width; target++) {
        paths[target] = Integer.MIN_VALUE;
        targets[target] = to.state(target);
      }
      int leader = best(scores, 0, from.width) >> PLACE_BITS;
      for (int source = 0; source < from.width; source++) {
        int base = scores[source] - leader;
        if (base >= -BEAM) {
          extend(from.state(source), gap, width, base << PLACE_BITS | (LAST_PLACE - source));
        }
      }
      for (int target = 0; target < width; target++) {
        predecessors[offset + target] = (byte) place(paths[target]);
        scores[target] = (paths[target] >> PLACE_BITS) + (width > 1 ? ownScores[nextOwn++] : 0);
      }
    }

    private void extend(int state, int gap, int width, int path) {
      for (int target = 0; target < width; target++) {
        int score = transitions.score(state, gap, targets[target]);
        paths[target] = Math.max(paths[target], path + (score << PLACE_BITS));
      }
    }
  }
}
