package org.versta.morphology;

import org.jspecify.annotations.Nullable;

/**
 * The entries of recent tokens, found without making a string of the token. Threads share it
 * without locks: its slots hold immutable values, and a lost write costs only a repeated look-up.
 */
final class EntryCache {
  private static final int SLOTS = 1 << 16;

  /** Makes the entry of a token. */
  interface Loader {
    Entry load(String token, boolean opening);
  }

  private record Slot(int hash, String token, Entry entry) {}

  private final @Nullable Slot[] slots = new Slot[SLOTS];
  private final Loader loader;

  EntryCache(Loader loader) {
    this.loader = loader;
  }

  Entry get(String text, int begin, int end, boolean opening) {
    if (end - begin > Spelled.MAX_WORD_LENGTH) {
      return loader.load(text.substring(begin, end), opening);
    }
    int hash = IntTable.hash(IntTable.hash(text, begin, end), 0) << 1 | (opening ? 1 : 0);
    int index = (hash >>> 1) & (SLOTS - 2);
    Slot first = slots[index];
    if (first != null && holds(first, hash, text, begin, end)) {
      return first.entry();
    }
    Slot second = slots[index + 1];
    if (second != null && holds(second, hash, text, begin, end)) {
      slots[index] = second;
      slots[index + 1] = first;
      return second.entry();
    }
    // A newcomer takes the second slot, so that a run of rare words does not push out common ones.
    String token = text.substring(begin, end);
    Entry entry = loader.load(token, opening);
    slots[first == null ? index : index + 1] = new Slot(hash, token, entry);
    return entry;
  }

  private static boolean holds(Slot slot, int hash, String text, int begin, int end) {
    return slot.hash() == hash
        && slot.token().length() == end - begin
        && text.startsWith(slot.token(), begin);
  }
}
