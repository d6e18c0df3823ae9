package org.versta.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Word;

/**
 * What is known of recent tokens, found without making a string of the token. Threads share it
 * without locks: its slots hold immutable values, and a lost write costs only a repeated look-up.
 *
 * <p>A token is known by a 64-bit hash alone, which saves fetching its letters. The hash is seeded
 * anew in each run, so no text can count on a collision; the odds of one are 10^-18 a token.
 */
public final class WordCache<T extends WordCache.Keyed> {
  private static final int WAYS = Long.BYTES;
  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final long LOW_BITS = 0x0101_0101_0101_0101L;
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  /** An immutable value that carries its own key. */
  public interface Keyed {
    long key();
  }

  /** Tells whether a word has the key of one that opens a sentence. */
  public interface Opening {
    boolean test(List<Word> sentence, int at);
  }

  private final @Nullable Object[] slots;

  /** A byte of each slot's key, or 0 for a free slot, so that a search fetches no value in vain. */
  private final long[] hints;

  private final long seed = ThreadLocalRandom.current().nextLong();

  /** A cache of 2 to the power of so many values. */
  public WordCache(int slotBits) {
    slots = new Object[1 << slotBits];
    hints = new long[slots.length / WAYS];
  }

  /** The key of a spelling; one that opens a sentence has a key of its own. */
  public long key(Word word, boolean opening) {
    String text = word.document();
    long key = opening ? ~seed : seed;
    for (int at = word.begin(); at < word.end(); at++) {
      key = (key ^ (key >>> 32) ^ text.charAt(at)) * MIXER;
    }
    return key;
  }

  public @Nullable T get(long key) {
    int bucket = bucket(key);
    for (long ways = ways(hints[bucket], hint(key)); ways != 0; ways &= ways - 1) {
      Object value = slots[bucket * WAYS + first(ways)];
      if (value != null && own(value).key() == key) {
        return own(value);
      }
    }
    return null;
  }

  /**
   * For each sentence, an array with nearly all the values that {@link #get} would find, and null
   * for its other words.
   */
  public List<T[]> getAll(List<List<Word>> sentences, Opening opening, IntFunction<T[]> newArray) {
    int count = 0;
    for (List<Word> sentence : sentences) {
      count += sentence.size();
    }
    long[] keys = new long[count];
    count = 0;
    for (List<Word> sentence : sentences) {
      addKeys(sentence, opening, keys, count);
      count += sentence.size();
    }
    @Nullable Object[] found = find(keys);
    List<T[]> values = new ArrayList<>(sentences.size());
    count = 0;
    for (List<Word> sentence : sentences) {
      T[] own = newArray.apply(sentence.size());
      System.arraycopy(found, count, own, 0, own.length);
      values.add(own);
      count += own.length;
    }
    return values;
  }

  /** Apart from its caller, which the JVM would compile anew with it for each of its loops. */
  private void addKeys(List<Word> sentence, Opening opening, long[] keys, int from) {
    for (int at = 0; at < sentence.size(); at++) {
      keys[from + at] = key(sentence.get(at), opening.test(sentence, at));
    }
  }

  /** These loops hardly branch, so the processor fetches many values from memory at once. */
  private @Nullable Object[] find(long[] keys) {
    @Nullable Object[] found = new Object[keys.length];
    for (int at = 0; at < keys.length; at++) {
      int bucket = bucket(keys[at]);
      found[at] = slots[bucket * WAYS + first(ways(hints[bucket], hint(keys[at])))];
    }
    for (int at = 0; at < keys.length; at++) {
      Object value = found[at];
      if (value != null && own(value).key() != keys[at]) {
        found[at] = null;
      }
    }
    return found;
  }

  /** Keeps a value, in place of a random one when its bucket is full. */
  public void put(T value) {
    int bucket = bucket(value.key());
    long known = hints[bucket];
    long free = ways(known, 0);
    int way = free != 0 ? first(free) : ThreadLocalRandom.current().nextInt(WAYS);
    slots[bucket * WAYS + way] = value;
    int shift = way * Byte.SIZE;
    hints[bucket] = (known & ~(0xFFL << shift)) | (hint(value.key()) << shift);
  }

  private int bucket(long key) {
    return (int) (key >>> 40) & (hints.length - 1);
  }

  private static long hint(long key) {
    return Math.max((key >>> 32) & 0xFF, 1);
  }

  /** The top bit of every byte that equals the hint, and perhaps of some bytes above the first. */
  private static long ways(long hints, long hint) {
    long differences = hints ^ (hint * LOW_BITS);
    return (differences - LOW_BITS) & ~differences & HIGH_BITS;
  }

  private static int first(long ways) {
    return Long.numberOfTrailingZeros(ways) / Byte.SIZE % WAYS;
  }

  @SuppressWarnings("unchecked") // Only put() fills the slots.
  private T own(Object value) {
    return (T) value;
  }
}
