package org.versta.morphology.internal.tagging;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.versta.morphology.internal.guessing.Tag;

/**
 * The weights of the features of a token's place, laid out for adding up. A row is eight longs: 32
 * bytes for the kinds, 22 for the cases and concords, and its key with the next row of its chain.
 */
final class PlaceWeights {
  /** The longs that hold the sums of a row's columns, in lanes of 16 bits. */
  static final int SUMS = 14;

  private static final int ROW_LONGS = 8;
  private static final int KIND_LONGS = 4;
  private static final int KEY = 7;

  /** Ten heads for each row of a usual model keep chains rare. */
  private static final int HEAD_BITS = 17;

  private static final long SIGNS = 0x8080_8080_8080_8080L;
  private static final long EVEN_BYTES = 0x00FF_00FF_00FF_00FFL;

  /** For each state, the lanes of its three columns among the sums, a byte each. */
  private static final int[] LANES = lanes();

  /** The first row for the high bits of a key. Row 0 weighs nothing, and ends every chain. */
  private final int[] heads = new int[1 << HEAD_BITS];

  private final long[] rows;

  PlaceWeights(TaggerWeights weights) {
    int[] keys = weights.rowOffsets().keys();
    byte[] bytes = new byte[(keys.length + 1) * ROW_LONGS * Long.BYTES];
    for (int row = 1; row <= keys.length; row++) {
      int from = weights.rowOffsets().get(keys[row - 1]);
      System.arraycopy(
          weights.rows(), from, bytes, row * ROW_LONGS * Long.BYTES, TaggerWeights.ROW_LENGTH);
    }
    rows = new long[bytes.length / Long.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(rows);
    for (int row = ROW_LONGS; row < rows.length; row += ROW_LONGS) {
      int key = keys[row / ROW_LONGS - 1];
      rows[row + KEY] = (long) heads[head(key)] << Integer.SIZE | Integer.toUnsignedLong(key);
      heads[head(key)] = row;
    }
  }

  /**
   * Writes the scores of a token's weighed readings, all raised by one amount, and uses up the
   * keys.
   */
  void score(TokenReadings entry, int[] keys, int count, long[] sums, int[] scores) {
    for (int at = 0; at < count; at++) {
      keys[at] = row(keys[at] | 1);
    }
    addCases(keys, count, sums);
    if (!entry.hasOneKind) { // Else any sum will do, being the same for each reading.
      addKinds(keys, count, sums);
    }
    for (int index = 0; index < entry.width; index++) {
      int lanes = LANES[entry.state(index)];
      scores[index] =
          entry.score(index)
              + lane(sums, lanes & 0xFF)
              + lane(sums, lanes >> 8 & 0xFF)
              + lane(sums, lanes >> 16);
    }
  }

  private int row(int key) {
    int row = heads[head(key)];
    // One test for both ends of the search, which the processor can foresee.
    while ((long) ((int) rows[row + KEY] ^ key) * row != 0) {
      row = (int) (rows[row + KEY] >>> Integer.SIZE);
    }
    return row;
  }

  private void addCases(int[] found, int count, long[] sums) {
    long first = 0;
    long firstOdd = 0;
    long second = 0;
    long secondOdd = 0;
    long third = 0;
    long thirdOdd = 0;
    for (int at = 0; at < count; at++) {
      int row = found[at] + KIND_LONGS;
      long one = rows[row] ^ SIGNS;
      long two = rows[row + 1] ^ SIGNS;
      long three = rows[row + 2] ^ SIGNS;
      first += one;
      firstOdd += one >>> 8 & EVEN_BYTES;
      second += two;
      secondOdd += two >>> 8 & EVEN_BYTES;
      third += three;
      thirdOdd += three >>> 8 & EVEN_BYTES;
    }
    put(sums, KIND_LONGS, first, firstOdd);
    put(sums, KIND_LONGS + 1, second, secondOdd);
    put(sums, KIND_LONGS + 2, third, thirdOdd);
  }

  private void addKinds(int[] found, int count, long[] sums) {
    for (int part = 0; part < KIND_LONGS; part += 2) {
      long first = 0;
      long firstOdd = 0;
      long second = 0;
      long secondOdd = 0;
      for (int at = 0; at < count; at++) {
        long one = rows[found[at] + part] ^ SIGNS;
        long two = rows[found[at] + part + 1] ^ SIGNS;
        first += one;
        firstOdd += one >>> 8 & EVEN_BYTES;
        second += two;
        secondOdd += two >>> 8 & EVEN_BYTES;
      }
      put(sums, part, first, firstOdd);
      put(sums, part + 1, second, secondOdd);
    }
  }

  /** The sums of the even bytes are what the odd ones leave of the whole. */
  private static void put(long[] sums, int part, long whole, long odd) {
    sums[2 * part] = whole - (odd << 8);
    sums[2 * part + 1] = odd;
  }

  private static int lane(long[] sums, int lane) {
    return (char) (sums[lane >> 2] >>> (lane << 4));
  }

  private static int head(int key) {
    return key >>> (Integer.SIZE - HEAD_BITS);
  }

  private static int[] lanes() {
    int[] lanes = new int[Tag.STATES];
    for (int state = 0; state < lanes.length; state++) {
      Tag tag = Tag.ofState(state);
      lanes[state] =
          laneOf(TaggerWeights.kindColumn(tag))
              | laneOf(TaggerWeights.caseColumn(tag)) << 8
              | laneOf(TaggerWeights.concordColumn(tag)) << 16;
    }
    return lanes;
  }

  private static int laneOf(int column) {
    return column / 8 * 8 + column % 2 * 4 + column % 8 / 2;
  }
}
