package org.versta.agreement;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;
import org.versta.grammar.Word;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;

/** Gives each word its {@link Entry}, and keeps the latest ones. */
final class Vocabulary {
  private static final int CACHE_BITS = 18;

  /** Stands before a word whose capital is to count. */
  private static final Word FILLER = new Word("и", 0, 1, Language.RUSSIAN);

  private final Morphology morphology;
  private final Lexicon lexicon;
  private final Usage usage;

  /**
   * Two slots serve each 64-bit fingerprint, which stands in for the text to spare a memory access.
   * Entries are immutable, so a race between threads only costs a second look-up.
   */
  private final @Nullable Entry[] cache = new Entry[1 << CACHE_BITS];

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
    long key = opening ? 1 : 2;
    for (int at = word.begin(); at < word.end(); at++) {
      key = (key ^ (key >>> 29) ^ ((long) document.charAt(at) << 8)) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (key >>> (Long.SIZE - CACHE_BITS));
    Entry known = cache[slot];
    if (known != null && known.key() == key) {
      return known;
    }
    Entry other = cache[slot ^ 1];
    if (other != null && other.key() == key) {
      return other;
    }
    Entry entry = read(word, opening, key);
    if (known != null) {
      cache[slot ^ 1] = known;
    }
    cache[slot] = entry;
    return entry;
  }

  private Entry read(Word word, boolean opening, long key) {
    String text = word.text();
    if (Character.isDigit(text.charAt(0)) && Character.isDigit(text.charAt(text.length() - 1))) {
      return digits(text, key);
    }
    List<Analysis> analyses =
        opening ? morphology.analyses(text) : morphology.analyses(List.of(FILLER, word), 1);
    return new EntryBuilder(text, opening, analyses, lexicon, usage).build(key);
  }

  /** A number in digits; its last digits choose the form of the noun, as its last word would. */
  private static Entry digits(String text, long key) {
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
        key, Kind.NUMERAL, traits, Cells.CASES, Hashes.mix(Math.min(length, 5), before));
  }
}
