package org.versta.agreement.internal.readings;

import java.util.ArrayList;
import java.util.List;
import org.versta.grammar.Word;
import org.versta.internal.WordCache;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;

/** Gives each word its {@link WordProfile}, and keeps the latest ones. */
public final class WordProfiles {
  private static final int CACHE_BITS = 18;

  /** So few words' readings stay in the processor's cache until they are read. */
  private static final int READ_AT_ONCE = 32;

  /** Holds the place of inline code or a formula, which may be any noun. */
  private static final char OBJECT = '\uFFFC';

  private final Morphology morphology;
  private final AgreementLexicon lexicon;
  private final UsageCounts usage;

  private final WordCache<WordProfile> cache = new WordCache<>(CACHE_BITS);

  public WordProfiles(Morphology morphology, AgreementLexicon lexicon, UsageCounts usage) {
    this.morphology = morphology;
    this.lexicon = lexicon;
    this.usage = usage;
  }

  public AgreementLexicon lexicon() {
    return lexicon;
  }

  /** The profiles of the words of some sentences. */
  public List<WordProfile[]> profiles(List<List<Word>> sentences) {
    List<WordProfile[]> all =
        cache.getAll(
            sentences, (words, at) -> isOpening(words.get(at), at == 0), WordProfile[]::new);
    List<Word> unknown = new ArrayList<>();
    for (int index = 0; index < all.size(); index++) {
      addUnknown(sentences.get(index), all.get(index), unknown);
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

  private static void addUnknown(List<Word> sentence, WordProfile[] profiles, List<Word> unknown) {
    for (int at = 1; at < sentence.size(); at++) {
      if (profiles[at] == null && !mayOpen(sentence, at)) {
        unknown.add(sentence.get(at));
      }
    }
  }

  /** Such a word is left to {@link #complete}, which alone knows whether it opens a remark. */
  private static boolean mayOpen(List<Word> sentence, int at) {
    Word before = sentence.get(at - 1);
    return sentence.get(at).length() == 0
        || (isOpening(sentence.get(at), true)
            && before.length() > 0
            && !Character.isLetterOrDigit(before.firstChar()));
  }

  /** Makes the profiles of words that do not open a sentence. */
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
  private void complete(List<Word> sentence, WordProfile[] profiles) {
    boolean first = true;
    for (int at = 0; at < profiles.length; at++) {
      if (profiles[at] == null || (first && at > 0)) {
        profiles[at] = profile(sentence.get(at), first);
      }
      WordKind kind = profiles[at].kind();
      if (kind != WordKind.QUOTE && kind != WordKind.DASH) {
        first = kind == WordKind.STOP && profiles[at].identity() != '.';
      }
    }
  }

  /** The profile of a word; {@code first} when it opens a sentence or a quotation. */
  public WordProfile profile(Word word, boolean first) {
    if (word.length() == 0) {
      return WordProfile.EDGE;
    }
    boolean opening = isOpening(word, first);
    long key = cache.key(word, opening);
    WordProfile profile = cache.get(key);
    if (profile == null) {
      List<Analysis> analyses =
          opening
              ? morphology.analyses(word.text())
              : morphology.analysesOfEach(List.of(word)).get(0);
      profile = read(word.text(), opening, analyses, key);
      cache.put(profile);
    }
    return profile;
  }

  private static boolean isOpening(Word word, boolean first) {
    return first && word.length() > 0 && Character.isUpperCase(word.firstChar());
  }

  private WordProfile read(String text, boolean opening, List<Analysis> analyses, long key) {
    if (text.charAt(0) == OBJECT) {
      return WordProfile.uninflected(key, WordKind.FOREIGN, 0, Cells.CASES, OBJECT);
    }
    if (Character.isDigit(text.charAt(0)) && Character.isDigit(text.charAt(text.length() - 1))) {
      return text.indexOf('.') < text.lastIndexOf('.') ? WordProfile.label(key) : digits(text, key);
    }
    return new WordProfileBuilder(text, opening, analyses, lexicon, usage).build(key);
  }

  /** A number in digits; its last digits choose the form of the noun, as its last word would. */
  private static WordProfile digits(String text, long key) {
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
    return WordProfile.uninflected(
        key, WordKind.NUMERAL, traits, Cells.CASES, HashIndex.mix(Math.min(length, 5), before));
  }
}
