package org.versta.context.internal.words;

import java.util.Arrays;

/**
 * A spelling as the network sees it. The three hashes name learned vectors; a rare one has none.
 *
 * @param features one unsigned byte for each of {@link InputFeatures#NAMES}
 * @param form the hash of the spelling
 * @param lemma the hash of its likeliest lemma
 * @param ending the hash of its last three letters
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record EncodedWord(byte[] features, int form, int lemma, int ending) {

  public boolean isSame(EncodedWord other) {
    return form == other.form
        && lemma == other.lemma
        && ending == other.ending
        && Arrays.equals(features, other.features);
  }

  /** A feature, from 0 to 1. */
  public float feature(int slot) {
    return (features[slot] & 0xFF) * (1f / 255);
  }
}
