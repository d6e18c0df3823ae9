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
  static final int PLACE_BITS = 4;

  private static final int LAST_PLACE = (1 << PLACE_BITS) - 1;

  private final PlaceWeights places;
  private final Transitions transitions;

  public Decoder(TaggerWeights weights) {
    places = new PlaceWeights(weights);
    transitions = new Transitions(weights.transitions());
  }

  /** For each token of each sentence, the place of the chosen reading in its entry. */
  public List<int[]> decode(List<TokenReadings[]> sentences) {
    Search search = new Search();
    search.fetch(sentences);
    List<int[]> chosen = new ArrayList<>(sentences.size());
    for (TokenReadings[] sentence : sentences) {
      chosen.add(search.decode(sentence));
    }
    return chosen;
  }

  private static int best(int[] scores, int count) {
    int best = Integer.MIN_VALUE;
    for (int index = 0; index < count; index++) {
      best = Math.max(best, scores[index] << PLACE_BITS | (LAST_PLACE - index));
    }
    return best;
  }

  private static int place(int path) {
    return LAST_PLACE - (path & LAST_PLACE);
  }

  /** The way through some sentences. Of two paths that tie, the earlier reading's wins. */
  private final class Search {
    private final int[] keys = new int[TagContext.MAX_COUNT];
    private final long[] sums = new long[PlaceWeights.SUMS];

    /** What its place says of each reading of the token in hand. */
    private final int[] own = new int[Ranker.MAX_WEIGHED];

    /** The scores of the paths to the last token's readings, relative so they cannot overflow. */
    private final int[] scores = new int[Ranker.MAX_WEIGHED];

    private final int[] paths = new int[Ranker.MAX_WEIGHED];
    private final int[] targets = new int[Ranker.MAX_WEIGHED];
    private byte[] predecessors = {};

    @SuppressWarnings("unused") // It keeps the compiler from dropping the fetches.
    private int fetched;

    /** Brings the entries from memory side by side; the search would wait for each in turn. */
    void fetch(List<TokenReadings[]> sentences) {
      int sum = 0;
      for (TokenReadings[] sentence : sentences) {
        for (TokenReadings entry : sentence) {
          sum += entry.fetch();
        }
      }
      fetched = sum;
    }

    int[] decode(TokenReadings[] sentence) {
      int width = Ranker.MAX_WEIGHED;
      int[] chosen = new int[sentence.length];
      if (predecessors.length < (sentence.length + 1) * width) {
        predecessors = new byte[(sentence.length + 1) * width];
      }
      TagContext context = new TagContext(sentence);
      TokenReadings last = TokenReadings.EDGE;
      int gap = 0;
      for (int at = 0; at < sentence.length; at++) {
        TokenReadings entry = sentence[at];
        if (entry.width > 1) {
          places.score(entry, keys, context.collect(at, keys), sums, own);
        }
        if (entry.isInGap) {
          chosen[at] = entry.width > 1 ? place(best(own, entry.width)) : 0;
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
        targets[target] = Transitions.parts(to.state(target));
      }
      int leader = best(scores, from.width) >> PLACE_BITS;
      for (int source = 0; source < from.width; source++) {
        int base = scores[source] - leader;
        if (base >= -BEAM) {
          int path = base << PLACE_BITS | (LAST_PLACE - source);
          transitions.extend(from.state(source), gap, path, targets, width, paths);
        }
      }
      for (int target = 0; target < width; target++) {
        predecessors[offset + target] = (byte) place(paths[target]);
        scores[target] = (paths[target] >> PLACE_BITS) + own[target];
      }
    }
  }
}
