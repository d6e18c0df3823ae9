package org.versta.numerals;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.GrammaticalNumber;

/** Takes the longest numeral that begins at a word of running text, and leaves homonyms alone. */
final class WordFinder {
  private final Grammar grammar;
  private final Lexicon lexicon;
  private final Passage passage;

  WordFinder(Grammar grammar, Passage passage) {
    this.grammar = grammar;
    this.lexicon = grammar.lexicon;
    this.passage = passage;
  }

  @Nullable Reading longest(List<Piece> run) {
    Entry first = run.get(0).entry();
    if (first == lexicon.point || first.meaning == Entry.Meaning.ADDS) {
      return null;
    }
    for (int end = run.size(); end > 0; ) {
      if (end < run.size() && run.get(end).glued()) {
        end--;
        continue;
      }
      Reading reading = grammar.reader.read(run.subList(0, end));
      if (reading != null && isPlausible(reading)) {
        return isHomonym(reading) ? null : reading;
      }
      end = shorter(run, end);
    }
    return null;
  }

  /** A scale word that does not fit takes its count with it: "one hundred and | two hundred". */
  private int shorter(List<Piece> run, int end) {
    Piece last = run.get(end - 1);
    if (last.entry().power == 0 || end == 1) {
      return end - 1;
    }
    List<Entry> words = new ArrayList<>(end);
    for (Piece piece : run.subList(0, end)) {
      words.add(piece.entry());
    }
    int start = Phrase.countStart(words, end - 1, lexicon);
    if (start == 0 || words.get(start - 1).power == 0) {
      return end - 1;
    }
    // The count may begin with a joining word.
    boolean standsAlone =
        grammar.reader.read(run.subList(start, end)) != null
            || (start + 2 < end && grammar.reader.read(run.subList(start + 1, end)) != null);
    return standsAlone ? start : end - 1;
  }

  /** Whether the words are better read as one numeral, right or wrong, than as several. */
  private boolean isPlausible(Reading reading) {
    List<Piece> pieces = reading.pieces();
    Fraction fraction = reading.fraction();
    if (reading.agrees()) {
      boolean named = pieces.get(pieces.size() - 1).entry().meaning != Entry.Meaning.SYMBOLS;
      return fraction == null || named || fraction.numerator() < fraction.denominator();
    }
    // «Тысяч пять» and «тысячи три» are guesses at a count, and "millions" is no number.
    if (pieces.get(0).entry().noun) {
      return false;
    }
    if (reading.kind() != NumeralKind.ORDINAL || pieces.size() == 1) {
      return true;
    }
    // «Двадцати первых мест» counts first places, and «dos milésimas» is a fraction.
    long slots = pieces.get(pieces.size() - 1).form().slots(Role.ORDINAL);
    return lexicon.slots.gender(slots) != null
        || (lexicon.slots.number(slots) != GrammaticalNumber.PLURAL
            && (pieces.size() > 2 || pieces.get(1).entry().isScale()));
  }

  private boolean isHomonym(Reading reading) {
    if (reading.pieces().size() > 1 || reading.scale() != null) {
      return false;
    }
    Piece piece = reading.pieces().get(0);
    if (piece.form().abbreviated) {
      return true;
    }
    String word = spelling(piece);
    Context only = grammar.textRules.only.get(word);
    return isExcluded(piece, word)
        || (only != null
            && !only.surrounds(passage, piece.begin(), piece.end())
            && !passage.taggedAsNumeral().test(piece.begin()));
  }

  /** Whether the word stands in a phrase that makes it something else: «al menos», "no one". */
  boolean isExcluded(Piece piece) {
    return isExcluded(piece, spelling(piece));
  }

  private boolean isExcluded(Piece piece, String word) {
    Context never = grammar.textRules.never.get(word);
    Context between = grammar.textRules.neverBetween.get(word);
    return (never != null && never.surrounds(passage, piece.begin(), piece.end()))
        || (between != null && between.encloses(passage, piece.begin(), piece.end()));
  }

  private String spelling(Piece piece) {
    return Context.fold(passage.text(), piece.begin(), piece.end());
  }
}
