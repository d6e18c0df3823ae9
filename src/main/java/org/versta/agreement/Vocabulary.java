package org.versta.agreement;

import java.util.ArrayList;
import java.util.List;
import org.versta.grammar.Word;
import org.versta.internal.WordCache;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;

/** Gives each word its {@link Entry}, and keeps the latest ones. */
final class Vocabulary {
  private static final int CACHE_BITS = 18;

  /** So few words' readings stay in the processor's cache until they are read. */
  private static final int READ_AT_ONCE = 32;

  private final Morphology morphology;
  private final Lexicon lexicon;
  private final Usage usage;

  private final WordCache<Entry> cache = new WordCache<>(CACHE_BITS);

  Vocabulary(Morphology morphology, Lexicon lexicon, Usage usage) {
    this.morphology = morphology;
    this.lexicon = lexicon;
    this.usage = usage;
  }

  Lexicon lexicon() {
    return lexicon;
  }

  /** The entries of the words of some sentences. */
  List<Entry[]> entries(List<List<Word>> sentences) {
    List<Entry[]> all =
        cache.getAll(sentences, (words, at) -> isOpening(words.get(at), at == 0), Entry[]::new);
    List<Word> unknown = new ArrayList<>();
    for (int index = 0; index < all.size(); index++) {
      List<Word> sentence = sentences.get(index);
      for (int at = 1; at < sentence.size(); at++) {
        if (all.get(index)[at] == null && sentence.get(at).length() > 0) {
          unknown.add(sentence.get(at));
        }
      }
      if (unknown.size() >= READ_AT_ONCE || index == all.size() - 1) {
        learn(unknown);
        unknown.clear();
      }
    }
    for (int index = 0; index < all.size(); index++) {
      complete(sentences.get(index), all.get(index));
    }
    return all;
  }

  /** Makes the entries of words that do not open a sentence. */
  private void learn(List<Word> words) {
    List<List<Analysis>> analyses = morphology.analysesOfEach(words);
    for (int at = 0; at < words.size(); at++) {
      long key = cache.key(words.get(at), false);
      if (cache.get(key) == null) {
        cache.put(read(words.get(at).text(), false, analyses.get(at), key));
      }
    }
  }

  /** Fills in the new words, and those that open a quotation or a remark within the sentence. */
  private void complete(List<Word> sentence, Entry[] entries) {
    boolean first = true;
    for (int at = 0; at < entries.length; at++) {
      if (entries[at] == null || (first && at > 0)) {
        entries[at] = entry(sentence.get(at), first);
      }
      Kind kind = entries[at].kind();
      if (kind != Kind.QUOTE && kind != Kind.DASH) {
        first = kind == Kind.STOP && entries[at].identity() != '.';
      }
    }
  }

  /** The entry of a word; {@code first} when it opens a sentence or a quotation. */
  Entry entry(Word word, boolean first) {
    if (word.length() == 0) {
      return Entry.EDGE;
    }
    boolean opening = isOpening(word, first);
    long key = cache.key(word, opening);
    Entry entry = cache.get(key);
    if (entry == null) {
      List<Analysis> analyses =
          opening
              ? morphology.analyses(word.text())
              : morphology.analysesOfEach(List.of(word)).get(0);
      entry = read(word.text(), opening, analyses, key);
      cache.put(entry);
    }
    return entry;
  }

  private static boolean isOpening(Word word, boolean first) {
    return first && word.length() > 0 && Character.isUpperCase(word.firstChar());
  }

  private Entry read(String text, boolean opening, List<Analysis> analyses, long key) {
    if (Character.isDigit(text.charAt(0)) && Character.isDigit(text.charAt(text.length() - 1))) {
      return digits(text, key);
    }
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
