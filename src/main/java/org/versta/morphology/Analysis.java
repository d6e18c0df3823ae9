package org.versta.morphology;

import org.jspecify.annotations.Nullable;
import org.versta.grammar.Features;
import org.versta.grammar.PartOfSpeech;

/**
 * One reading of a word, in Universal Dependencies terms.
 *
 * @param lemma the dictionary form
 * @param guessed whether the reading comes from the word's shape rather than from a dictionary
 * @param valency what a verb takes, where the dictionary says so
 * @param probability the reading's share among those of its word, out of context: from 0 to 1
 */
public record Analysis(
    String lemma,
    PartOfSpeech partOfSpeech,
    Features features,
    boolean guessed,
    Valency valency,
    float probability) {

  /** The arguments of a verb. */
  public enum Valency {
    /** Can take a direct object. */
    TRANSITIVE,
    INTRANSITIVE,
    /** Takes no subject, as «светает». */
    IMPERSONAL,
    /** Not a verb, or not recorded. */
    UNKNOWN
  }

  public Analysis(String lemma, PartOfSpeech partOfSpeech, Features features) {
    this(lemma, partOfSpeech, features, false);
  }

  public Analysis(String lemma, PartOfSpeech partOfSpeech, Features features, boolean guessed) {
    this(lemma, partOfSpeech, features, guessed, Valency.UNKNOWN, 1);
  }

  /** The same reading with another lemma. */
  public Analysis withLemma(String other) {
    return new Analysis(other, partOfSpeech, features, guessed, valency, probability);
  }

  /** The same reading with another part of speech and other features. */
  public Analysis withTags(PartOfSpeech otherPart, Features otherFeatures) {
    return new Analysis(lemma, otherPart, otherFeatures, guessed, valency, probability);
  }

  /** The same reading with another probability. */
  public Analysis withProbability(float other) {
    return new Analysis(lemma, partOfSpeech, features, guessed, valency, other);
  }

  /** The same tags as a guess about another lemma. */
  public Analysis asGuess(String guessedLemma) {
    return new Analysis(guessedLemma, partOfSpeech, features, true, valency, probability);
  }

  // Written out, since generating the two would cost each start some milliseconds.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Analysis reading
        && partOfSpeech == reading.partOfSpeech
        && features.equals(reading.features)
        && lemma.equals(reading.lemma)
        && guessed == reading.guessed
        && valency == reading.valency
        && Float.compare(probability, reading.probability) == 0;
  }

  @Override
  public int hashCode() {
    return (lemma.hashCode() * 31 + features.hashCode()) * 31 + partOfSpeech.name().hashCode();
  }
}
