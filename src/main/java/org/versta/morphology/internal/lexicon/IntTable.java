package org.versta.morphology.internal.lexicon;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A map from hashes to ints by open addressing. Safe to share once nobody writes to it. */
public final class IntTable {
  private static final int INTS_PER_MARK_WORD = 32;

  /** Keys and values alternate, so that a look-up touches one cache line. Key 0 is a free slot. */
  private int[] slots;

  /**
   * A bit for each key's high bits. It is small enough to stay in the processor's cache, and spares
   * most absent keys the fetch of a slot.
   */
  private long[] marks;

  private int size;

  public IntTable() {
    this(8);
  }

  private IntTable(int expected) {
    slots = new int[Integer.highestOneBit(Math.max(expected, 8) * 2) * 4];
    marks = new long[slots.length / INTS_PER_MARK_WORD];
  }

  /** One well-mixed hash of two. Trained models depend on this function. */
  public static int hash(int first, int second) {
    int mixed = (first * 0x9E3779B9 + second) * 0x85EBCA6B;
    return mixed ^ (mixed >>> 15);
  }

  public static int hash(int first, int second, int third) {
    return hash(hash(first, second), third);
  }

  /** The hash of a part of a text, the same for е and ё. */
  public static int hash(String text, int begin, int end) {
    int hash = 0x811C9DC5;
    for (int at = Math.max(begin, 0); at < end; at++) {
      char letter = text.charAt(at);
      hash = (hash ^ (letter == 'ё' ? 'е' : letter)) * 0x01000193;
    }
    return hash;
  }

  public static int hash(String text) {
    return hash(text, 0, text.length());
  }

  public static IntTable read(ByteBuffer in) {
    int[] pairs = readInts(in);
    IntTable table = new IntTable(pairs.length / 2);
    for (int at = 0; at + 1 < pairs.length; at += 2) {
      table.put(pairs[at], pairs[at + 1]);
    }
    return table;
  }

  /** Reads a count and then that many ints. */
  public static int[] readInts(ByteBuffer in) {
    int[] values = new int[readCount(in, Integer.BYTES)];
    in.asIntBuffer().get(values);
    in.position(in.position() + values.length * Integer.BYTES);
    return values;
  }

  /** Reads the number of items that follow, and makes sure that they are all there. */
  public static int readCount(ByteBuffer in, int bytesEach) {
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / bytesEach) {
      throw new IllegalArgumentException("the file is cut short");
    }
    return count;
  }

  /** The value of a key; 0 when it has none. */
  public int get(int key) {
    return marked(key) == 0 ? 0 : slots[find(key) + 1];
  }

  /**
   * Replaces the first so many keys with their values. The first loop does not branch, so it
   * fetches all their slots from memory at once.
   */
  public void getAll(int[] keys, int count) {
    int used = 0;
    for (int at = 0; at < count; at++) {
      keys[at] = (keys[at] | 1) & -marked(keys[at]);
      used |= slots[keys[at] & (slots.length - 2)];
    }
    for (int at = 0; at < count; at++) {
      keys[at] = used == 0 || keys[at] == 0 ? 0 : slots[find(keys[at]) + 1];
    }
  }

  public void put(int key, int value) {
    int slot = find(key);
    if (slots[slot] == 0) {
      size++;
    }
    slots[slot] = key | 1;
    slots[slot + 1] = value;
    marks[markWord(key)] |= 1L << (key >>> 26);
    if (size * 4 > slots.length) {
      int[] old = slots;
      slots = new int[old.length * 2];
      marks = new long[slots.length / INTS_PER_MARK_WORD];
      size = 0;
      for (int at = 0; at < old.length; at += 2) {
        if (old[at] != 0) {
          put(old[at], old[at + 1]);
        }
      }
    }
  }

  /** The keys in the order of their slots. */
  public int[] keys() {
    int[] keys = new int[size];
    for (int at = 0, count = 0; at < slots.length; at += 2) {
      if (slots[at] != 0) {
        keys[count++] = slots[at];
      }
    }
    return keys;
  }

  public void write(DataOutputStream out) throws IOException {
    out.writeInt(size * 2);
    for (int key : keys()) {
      out.writeInt(key);
      out.writeInt(get(key));
    }
  }

  /** 0 when the key is surely absent, else 1. */
  private int marked(int key) {
    return (int) (marks[markWord(key)] >>> (key >>> 26)) & 1;
  }

  private int markWord(int key) {
    return (key >>> 12) & (marks.length - 1);
  }

  private int find(int key) {
    int[] table = slots;
    int mask = table.length - 2;
    int slot = key & mask;
    while (table[slot] != (key | 1) && table[slot] != 0) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }
}
