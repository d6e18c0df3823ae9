package org.versta.agreement;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A disagreeing link that may be an error.
 *
 * @param blamesHead whether the head is likelier to be the wrong word than the dependent
 * @param odds the natural log-odds that the dependent is in some error rather than in none
 * @param runnerUp the next likeliest link that blames the dependent, for further suggestions
 */
record Suspicion(Link link, boolean blamesHead, double odds, @Nullable Link runnerUp) {

  Suspicion plus(double more) {
    return new Suspicion(link, blamesHead, odds + more, runnerUp);
  }

  /** The likeliest error among links of which some disagree; see {@link Network#score}. */
  static Suspicion of(List<Link> links, float[] scores) {
    double correct = Math.exp(scores[scores.length - 1]);
    double wrong = 0;
    int best = -1;
    int second = -1;
    for (int at = 0; at < scores.length - 1; at++) {
      if (scores[at] == Float.NEGATIVE_INFINITY) {
        continue;
      }
      if (at % Network.OUTCOMES == 0) {
        correct += Math.exp(scores[at]);
        continue;
      }
      wrong += Math.exp(scores[at]);
      if (best < 0 || scores[at] > scores[best]) {
        second = best;
        best = at;
      } else if (second < 0 || scores[at] > scores[second]) {
        second = at;
      }
    }
    boolean close =
        second >= 0 && second % Network.OUTCOMES == 1 && scores[best] - scores[second] < 2;
    return new Suspicion(
        links.get(best / Network.OUTCOMES),
        best % Network.OUTCOMES == 2,
        Math.log(wrong / correct),
        close ? links.get(second / Network.OUTCOMES) : null);
  }
}
