package org.versta.morphology.internal.tagging;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;
import org.versta.grammar.Word;
import org.versta.grammar.internal.text.TextNormalizer;
import org.versta.internal.WordCache;
import org.versta.models.ModelFiles;
import org.versta.morphology.internal.guessing.SpelledToken;

/**
 * Gives each token its {@link TokenReadings}: from the cache if it was seen lately, from the stored
 * table if it is a common word, and else by working them out.
 */
public final class TokenEntries {
  /** A small heap makes room for the stored table by caching half as many words. */
  private static final int CACHE_BITS = Runtime.getRuntime().maxMemory() < (400L << 20) ? 16 : 17;

  /** A short text has its few words worked out sooner than the table is read. */
  private static final int WORDS_BEFORE_TABLE = 100;

  private final Language language;
  private final ModelFiles files;
  private final WordRanking ranking;
  private final TextNormalizer normalizer;
  private final WordCache<TokenReadings> cache = new WordCache<>(CACHE_BITS);

  private volatile int wordsSeen;
  private volatile @Nullable StoredReadings table;

  public TokenEntries(
      Language language, ModelFiles files, WordRanking ranking, TextNormalizer normalizer) {
    this.language = language;
    this.files = files;
    this.ranking = ranking;
    this.normalizer = normalizer;
  }

  public TokenReadings of(Word word, boolean opening) {
    TokenReadings entry = cache.get(cache.key(word, opening));
    if (entry != null) {
      return entry;
    }
    StoredReadings stored = table(1);
    return learn(
        word, opening, stored == null ? 0 : stored.find(StoredReadings.hash(word, opening)));
  }

  /** The entries of the words of some sentences; sooner than asking about them one by one. */
  public List<TokenReadings[]> of(List<List<Word>> sentences, WordCache.Opening opening) {
    List<TokenReadings[]> all = cache.getAll(sentences, opening, TokenReadings[]::new);
    List<Gap> gaps = new ArrayList<>();
    for (int index = 0; index < all.size(); index++) {
      addGaps(sentences.get(index), all.get(index), opening, gaps);
    }
    int[] places = places(gaps);
    // The common words go first, so that the tables of either way stay in the processor's cache.
    for (boolean common : new boolean[] {true, false}) {
      for (int at = 0; at < places.length; at++) {
        if ((places[at] != 0) == common) {
          fill(gaps.get(at), places[at]);
        }
      }
    }
    return all;
  }

  private static void addGaps(
      List<Word> sentence, TokenReadings[] entries, WordCache.Opening opening, List<Gap> gaps) {
    for (int at = 0; at < entries.length; at++) {
      if (entries[at] == null) {
        gaps.add(new Gap(entries, at, sentence.get(at), opening.test(sentence, at)));
      }
    }
  }

  /** The place of each word's record in the table, or 0. */
  private int[] places(List<Gap> gaps) {
    StoredReadings stored = table(gaps.size());
    if (stored == null) {
      return new int[gaps.size()];
    }
    long[] hashes = new long[gaps.size()];
    for (int at = 0; at < hashes.length; at++) {
      hashes[at] = StoredReadings.hash(gaps.get(at).word, gaps.get(at).opening);
    }
    return stored.find(hashes);
  }

  /** An earlier gap may have had the same word. */
  private void fill(Gap gap, int place) {
    TokenReadings entry = cache.get(cache.key(gap.word, gap.opening));
    gap.entries[gap.at] = entry != null ? entry : learn(gap.word, gap.opening, place);
  }

  private TokenReadings learn(Word word, boolean opening, int place) {
    long key = cache.key(word, opening);
    TokenReadings entry =
        place != 0
            ? Objects.requireNonNull(table).entry(key, word.text(), place)
            : rank(key, word, opening);
    if (word.length() <= SpelledToken.MAX_WORD_LENGTH) {
      cache.put(entry);
    }
    return entry;
  }

  private @Nullable StoredReadings table(int newWords) {
    if (wordsSeen < WORDS_BEFORE_TABLE) {
      count(newWords);
    }
    return table;
  }

  private synchronized void count(int newWords) {
    if (wordsSeen < WORDS_BEFORE_TABLE && wordsSeen + newWords >= WORDS_BEFORE_TABLE) {
      table = StoredReadings.load(language, files).orElse(null);
    }
    wordsSeen = Math.min(wordsSeen + newWords, WORDS_BEFORE_TABLE);
  }

  private TokenReadings rank(long key, Word word, boolean opening) {
    String token = word.text();
    String clean = normalizer.clean(token, TextNormalizer.Depth.WORDS).text();
    return ranking.rank(key, SpelledToken.of(clean.isEmpty() ? token : clean, opening, language));
  }

  /** A place in a sentence whose word the cache lacked. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Gap(TokenReadings[] entries, int at, Word word, boolean opening) {}
}
