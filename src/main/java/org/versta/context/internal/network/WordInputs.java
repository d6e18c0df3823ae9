package org.versta.context.internal.network;

import org.versta.context.internal.words.EncodedWord;
import org.versta.context.internal.words.InputFeatures;

/** Turns a word into the vector that the LSTMs and the hidden layer take. */
record WordInputs(WordVectors vectors, DenseLayer projection) {
  int width() {
    return vectors.width();
  }

  /** Whether the training text had this very form often enough to give it a vector. */
  boolean isCommon(EncodedWord word) {
    return vectors.has(word.form());
  }

  float[] of(EncodedWord word) {
    float[] features = new float[InputFeatures.COUNT];
    for (int at = 0; at < features.length; at++) {
      features[at] = word.feature(at);
    }
    float[] input = projection.apply(features);
    vectors.addTo(input, word.form());
    vectors.addTo(input, word.lemma());
    vectors.addTo(input, word.ending());
    return input;
  }
}
