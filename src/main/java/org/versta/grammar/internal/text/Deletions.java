package org.versta.grammar.internal.text;

import java.util.Arrays;

/** The stretches of a source that its clean text lacks, which is all that moves an offset. */
final class Deletions {
  /** Where each stretch would stand in the clean text. */
  private int[] places = {};

  /** Where each stretch ends in the source. */
  private int[] ends = {};

  private int count;

  /** The last answer of a search, which mostly fits the next. Any thread's is only a guess. */
  private int recent = -1;

  /** Notes that the source goes on at {@code end} after so many clean characters. */
  void add(int place, int end) {
    if (count == 0 || places[count - 1] != place) {
      if (count == places.length) {
        places = Arrays.copyOf(places, 2 * count + 4);
        ends = Arrays.copyOf(ends, places.length);
      }
      places[count++] = place;
    }
    ends[count - 1] = end;
  }

  /** The source offset of a clean character. */
  int toSource(int offset) {
    int last = lastUpTo(places, offset);
    return last < 0 ? offset : offset - places[last] + ends[last];
  }

  /** The clean offset of a source character; of the next one that is kept, if it was deleted. */
  int toClean(int offset) {
    int last = lastUpTo(ends, offset);
    int clean = last < 0 ? offset : offset - ends[last] + places[last];
    return last + 1 < count ? Math.min(clean, places[last + 1]) : clean;
  }

  private int lastUpTo(int[] sorted, int offset) {
    int last = recent;
    if ((last >= 0 && sorted[last] > offset) || (last + 1 < count && sorted[last + 1] <= offset)) {
      int found = Arrays.binarySearch(sorted, 0, count, offset);
      last = found >= 0 ? found : -found - 2;
      recent = last;
    }
    return last;
  }
}
