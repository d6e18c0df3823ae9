package org.versta.context.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.versta.context.internal.words.EncodedWord;
import org.versta.context.internal.words.InputFeatures;

/**
 * Two LSTMs read up to a word from both sides, so neither sees it. A hidden layer turns their
 * states into the vector that the word should have, and each form scores by its likeness to that.
 * {@code src/training/network.py} is the same network in PyTorch. It serves all threads.
 */
public final class ContextNetwork {
  private final WordVectors vectors;
  private final WordInputs inputs;
  private final LstmPair rightward;
  private final LstmPair leftward;
  private final DenseLayer hidden;
  private final DenseLayer output;

  /** The LSTMs are the rightward pair, then the leftward one, each with its lower layer first. */
  ContextNetwork(
      WordVectors vectors,
      DenseLayer projection,
      List<LstmLayer> lstms,
      DenseLayer hidden,
      DenseLayer output) {
    this.vectors = vectors;
    this.inputs = new WordInputs(vectors, projection);
    this.rightward = new LstmPair(lstms.get(0), lstms.get(1), inputs);
    this.leftward = new LstmPair(lstms.get(2), lstms.get(3), inputs);
    this.hidden = hidden;
    this.output = output;
  }

  public OneWayReading rightward(IntFunction<EncodedWord> words) {
    return new OneWayReading(rightward, words);
  }

  /** Its words are numbered from the last. */
  public OneWayReading leftward(IntFunction<EncodedWord> words) {
    return new OneWayReading(leftward, words);
  }

  /** The multiply-adds of reading one word in one direction. */
  public int stepSize() {
    return rightward.size();
  }

  /** Whether the training text had the word's lemma often enough to give it a vector. */
  public boolean knows(EncodedWord word) {
    return vectors.has(word.lemma());
  }

  /** The log-probability of each form between two states; the first form names the word. */
  public double[] score(float[] before, float[] after, List<EncodedWord> forms) {
    float[] name = inputs.of(forms.get(0));
    float[] context = Arrays.copyOf(before, before.length + after.length + name.length);
    System.arraycopy(after, 0, context, before.length, after.length);
    System.arraycopy(name, 0, context, before.length + after.length, name.length);
    float[] units = hidden.apply(context);
    for (int unit = 0; unit < units.length; unit++) {
      units[unit] = Math.max(units[unit], 0);
    }
    float[] wanted = output.apply(units);
    double[] scores = new double[forms.size()];
    double best = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < scores.length; index++) {
      scores[index] = likeness(wanted, forms.get(index));
      best = Math.max(best, scores[index]);
    }
    double[] odds = new double[scores.length];
    for (int index = 0; index < scores.length; index++) {
      odds[index] = Math.exp(scores[index] - best);
    }
    // A stream rounds less than a loop, and the checker's weights repeat only with the same bits.
    double total = best + Math.log(Arrays.stream(odds).sum());
    for (int index = 0; index < scores.length; index++) {
      scores[index] -= total;
    }
    return scores;
  }

  private double likeness(float[] wanted, EncodedWord form) {
    float[] spelling = new float[vectors.width()];
    vectors.addTo(spelling, form.form());
    vectors.addTo(spelling, form.ending());
    float sum = 0;
    for (int at = 0; at < InputFeatures.COUNT; at++) {
      sum += wanted[at] * form.feature(at);
    }
    for (int at = 0; at < spelling.length; at++) {
      sum += wanted[InputFeatures.COUNT + at] * spelling[at];
    }
    return sum;
  }
}
