package org.versta.numerals;

/**
 * A word of the lexicon where it stands in a text.
 *
 * @param glued whether it goes on from the piece before without a break, as in a compound
 */
record Piece(WordForm form, int begin, int end, boolean glued) {
  Entry entry() {
    return form.entry;
  }
}
