package org.versta.agreement;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;
import org.versta.grammar.Word;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;

/** Gives each word its {@link Entry}, and keeps the latest ones. */
final class Vocabulary {
  private static final int CACHE_SIZE = 1 << 17;
  private static final int LONGEST_CACHED = 32;

  /** Stands before a word whose capital is to count. */
  private static final Word FILLER = new Word("и", 0, 1, Language.RUSSIAN);

  private final Morphology morphology;
  private final Lexicon lexicon;
  private final Usage usage;

  /** Entries are immutable, so a race between threads only costs a second look-up. */
  private final @Nullable Entry[] cache = new Entry[CACHE_SIZE];

  Vocabulary(Morphology morphology, Lexicon lexicon, Usage usage) {
    this.morphology = morphology;
    this.lexicon = lexicon;
    this.usage = usage;
  }

  Lexicon lexicon() {
    return lexicon;
  }

  /** The entry of a word; {@code first} when it opens a sentence or a quotation. */
  Entry entry(Word word, boolean first) {
    if (word.length() == 0) {
      return Entry.EDGE;
    }
    String document = word.document();
    boolean opening = first && Character.isUpperCase(word.firstChar());
    int hash = opening ? 1 : 0;
    for (int at = word.begin(); at < word.end(); at++) {
      hash = hash * 61 + document.charAt(at);
    }
    int slot = Hashes.mix(0, hash) & (CACHE_SIZE - 1);
    Entry known = cache[slot];
    if (known != null
        && known.opening() == opening
        && known.text().length() == word.length()
        && document.startsWith(known.text(), word.begin())) {
      return known;
    }
    Entry entry = read(word, opening);
    if (word.length() <= LONGEST_CACHED) {
      cache[slot] = entry;
    }
    return entry;
  }

  private Entry read(Word word, boolean opening) {
    String text = word.text();
    if (Character.isDigit(text.charAt(0)) && Character.isDigit(text.charAt(text.length() - 1))) {
      return digits(text);
    }
    List<Analysis> analyses =
        opening ? morphology.analyses(text) : morphology.analyses(List.of(FILLER, word), 1);
    return new EntryBuilder(text, opening, analyses, lexicon, usage).build();
  }

  /** A number in digits; its last digits choose the form of the noun, as its last word would. */
  private static Entry digits(String text) {
    int start = text.length();
    while (start > 0 && Character.isDigit(text.charAt(start - 1))) {
      start--;
    }
    int length = text.length() - start;
    int last = Character.digit(text.charAt(text.length() - 1), 10);
    boolean teen = length > 1 && text.charAt(text.length() - 2) == '1';
    char before = start > 0 ? text.charAt(start - 1) : 0;
    long traits = Trait.DIGITS.bit();
    if (",./:".indexOf(before) >= 0) {
      traits |= Trait.FRACTION.bit();
    } else if (!teen && last >= 1 && last <= 4) {
      traits |= last == 1 ? Trait.ONE.bit() : Trait.FEW.bit();
    }
    if (length == 4 && text.charAt(start) <= '2') {
      traits |= Trait.YEAR.bit();
    }
    return Entry.uninflected(
        text, Kind.NUMERAL, traits, Cells.CASES, Hashes.mix(Math.min(length, 5), before));
  }
}
