package org.versta.agreement;

import org.versta.internal.WordCache;

/**
 * All the plausible readings of one spelling, folded into bit sets. See {@link Cells}.
 *
 * @param key the fingerprint of the spelling, by which the {@link Vocabulary} finds it
 * @param form the hash of its normalised spelling
 * @param kind the kind of the likeliest reading
 * @param kinds the kinds of all of them
 * @param traits their {@link Trait} bits
 * @param nominal the cells of its nouns, pronouns and numerals
 * @param modifier the cells of its adjectives
 * @param predicate the cells of its verbs and short forms; imperatives only if there is no other
 * @param rare the cells of all the readings, even those too rare to be plausible
 * @param genders the columns of a noun's gender, which its plural cells do not show
 * @param governed the cases that it governs as a preposition
 * @param admitted the predicate cells that it admits as a subject
 * @param identity a hash that names a frequent word to the weights; 0 for any other
 * @param habits how the training text uses the word; see {@link Usage#habits}
 * @param certainty from 0 to 3, how far the likeliest kind leads
 * @param nominativity from 0 to 5, how often it is a nominative noun or pronoun
 */
record Entry(
    long key,
    int form,
    Kind kind,
    int kinds,
    long traits,
    long nominal,
    long modifier,
    long predicate,
    long rare,
    long genders,
    long governed,
    long admitted,
    int identity,
    int habits,
    int certainty,
    int nominativity)
    implements WordCache.Keyed {

  /** What stands before and after a sentence. */
  static final Entry EDGE = uninflected(0, Kind.STOP, 0, 0, 1);

  /** Any word of a set phrase. */
  static final Entry IDIOM = uninflected(0, Kind.ADVERB, 0, 0, 2);

  static Entry uninflected(long key, Kind kind, long traits, long cells, int identity) {
    return new Entry(
        key, 0, kind, kind.bit(), traits, cells, 0, 0, cells, 0, 0, 0, identity, 0, 3, 0);
  }

  boolean is(Trait trait) {
    return (traits & trait.bit()) != 0;
  }

  /** Whether it has plausible readings of more than one kind. */
  boolean isAmbiguous() {
    return kinds != kind.bit();
  }

  boolean mayBe(Kind other) {
    return (kinds & other.bit()) != 0;
  }
}
