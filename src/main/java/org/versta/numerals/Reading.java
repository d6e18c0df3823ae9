package org.versta.numerals;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.markov.Tape;

/**
 * What a row of words means.
 *
 * @param pieces the words as they were written
 * @param phrase the same words, and the unspoken one before a denominator
 * @param slots the forms that it can be in; none when its words disagree
 * @param model its symbols, when the model can hold it
 * @param scale the last word, when that stands outside the phrase: «полтора миллиона»
 */
record Reading(
    List<Piece> pieces,
    Phrase phrase,
    BigDecimal value,
    NumeralKind kind,
    long slots,
    @Nullable Tape model,
    @Nullable Fraction fraction,
    @Nullable Piece scale) {

  boolean agrees() {
    return slots != 0;
  }

  int begin() {
    return pieces.get(0).begin();
  }

  int end() {
    return (scale != null ? scale : pieces.get(pieces.size() - 1)).end();
  }

  Reading times(Piece word) {
    BigDecimal product = value.movePointRight(word.entry().power);
    return new Reading(pieces, phrase, product, kind, slots, null, fraction, word);
  }
}
