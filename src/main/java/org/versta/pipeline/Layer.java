package org.versta.pipeline;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;

/** What the pipeline can add to a document, in the order in which it is added. */
public enum Layer {
  /** Tokens and sentences. */
  TOKENS,
  /** Lemmas, parts of speech and features. */
  MORPHOLOGY,
  /** The analyses of each word that were not chosen. */
  READINGS,
  NUMERALS,
  MEASUREMENTS,
  AGREEMENT,
  /** Numbers and units in words. */
  SPOKEN;

  /** The layers of the five engines: all but {@link #READINGS} and {@link #SPOKEN}. */
  public static Set<Layer> standard() {
    return EnumSet.of(TOKENS, MORPHOLOGY, NUMERALS, MEASUREMENTS, AGREEMENT);
  }

  /** These layers and those that they are built on. */
  static Set<Layer> withPrerequisites(Collection<Layer> wanted) {
    Set<Layer> layers = EnumSet.of(TOKENS);
    for (Layer layer : wanted) {
      layers.add(layer);
      layers.addAll(
          switch (layer) {
            case TOKENS, MORPHOLOGY -> Set.of();
            case READINGS, NUMERALS -> Set.of(MORPHOLOGY);
            case MEASUREMENTS -> Set.of(MORPHOLOGY, NUMERALS);
            case AGREEMENT, SPOKEN -> Set.of(MORPHOLOGY, NUMERALS, MEASUREMENTS);
          });
    }
    return layers;
  }
}
