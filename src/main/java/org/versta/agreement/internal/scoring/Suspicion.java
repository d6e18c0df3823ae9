package org.versta.agreement.internal.scoring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.agreement.Level;
import org.versta.agreement.internal.links.Link;

/**
 * A disagreeing link that may be an error, with the link network's opinion of it. The network has
 * none of government and predicate nouns, whose odds here are even.
 *
 * @param odds the natural log-odds that the dependent is in some error rather than in none
 * @param headOdds the log-odds that the head is the wrong word, rather than the dependent
 * @param runnerUp another link that is nearly as likely, for further suggestions
 */
public record Suspicion(Link link, double odds, double headOdds, @Nullable Link runnerUp) {
  /** The least odds for which the context model is asked, which sets the speed of each level. */
  private static final double DEFAULT_GATE = 1;

  private static final double PICKY_GATE = -4;

  /** How many times less likely a runner-up may be. */
  private static final double RUNNER_UP_RATIO = 8;

  static Suspicion unweighed(Link link) {
    return new Suspicion(link, 0, 0, null);
  }

  /** The likeliest error among links of which some disagree; see {@link LinkNetwork#score}. */
  static Suspicion of(List<Link> links, float[] scores) {
    double correct = Math.exp(scores[scores.length - 1]);
    double wrong = 0;
    double[] errors = new double[links.size()];
    int best = -1;
    int second = -1;
    for (int link = 0; link < errors.length; link++) {
      int at = link * LinkNetwork.OUTCOMES;
      correct += Math.exp(scores[at]);
      if (scores[at + 1] != Float.NEGATIVE_INFINITY) {
        errors[link] = Math.exp(scores[at + 1]) + Math.exp(scores[at + 2]);
        wrong += errors[link];
        if (best < 0 || errors[link] > errors[best]) {
          second = best;
          best = link;
        } else if (second < 0 || errors[link] > errors[second]) {
          second = link;
        }
      }
    }
    int at = best * LinkNetwork.OUTCOMES;
    boolean close = second >= 0 && errors[second] * RUNNER_UP_RATIO > errors[best];
    return new Suspicion(
        links.get(best),
        Math.log(wrong / correct),
        scores[at + 2] - scores[at + 1],
        close ? links.get(second) : null);
  }

  /** Whether a level goes on to ask the context model about it. */
  public boolean isPursuedAt(Level level) {
    if (link.construction().isComplement()) {
      return level == Level.PICKY;
    }
    return switch (link.construction()) {
      case PREPOSITION, PREDICATE_NOUN -> true;
      case COUNTED, NUMERAL -> odds > (level == Level.PICKY ? PICKY_GATE : 0);

      default -> odds > (level == Level.PICKY ? PICKY_GATE : DEFAULT_GATE);
    };
  }
}
