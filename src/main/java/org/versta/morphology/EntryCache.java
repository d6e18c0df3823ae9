package org.versta.morphology;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The entries of recent tokens, found without making a string of the token. Threads share it
 * without locks: its slots hold immutable values, and a lost write costs only a repeated look-up.
 *
 * <p>A token is known by a 64-bit hash alone, which saves fetching its letters. The hash is seeded
 * anew in each run, so no text can count on a collision; the odds of one are 10^-18 a token.
 */
final class EntryCache {
  private static final int SLOT_BITS = 17;
  private static final int WAYS = 8;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** Makes the entry of a token. */
  interface Loader {
    Entry load(long key, String token, boolean opening);
  }

  private final @Nullable Entry[] slots = new Entry[1 << SLOT_BITS];

  /** Eight bits of each slot's key, so that a search fetches no entry in vain. */
  private final byte[] hints = new byte[1 << SLOT_BITS];

  private final long seed = ThreadLocalRandom.current().nextLong();
  private final Loader loader;

  EntryCache(Loader loader) {
    this.loader = loader;
  }

  Entry get(String text, int begin, int end, boolean opening) {
    if (end - begin > Spelled.MAX_WORD_LENGTH) {
      return loader.load(0, text.substring(begin, end), opening);
    }
    long key = opening ? ~seed : seed;
    for (int at = begin; at < end; at++) {
      key = (key ^ (key >>> 32) ^ text.charAt(at)) * MIXER;
    }
    int first = (int) (key >>> (Long.SIZE - SLOT_BITS)) & -WAYS;
    byte hint = (byte) (key >>> 32);
    for (int index = first; index < first + WAYS; index++) {
      Entry entry = hints[index] == hint ? slots[index] : null;
      if (entry != null && entry.key == key) {
        return entry;
      }
    }
    Entry entry = loader.load(key, text.substring(begin, end), opening);
    int index = first;
    while (index < first + WAYS && slots[index] != null) {
      index++;
    }
    if (index == first + WAYS) {
      index = first + ThreadLocalRandom.current().nextInt(WAYS);
    }
    slots[index] = entry;
    hints[index] = hint;
    return entry;
  }
}
