package org.versta.tokenizer.internal.rules;

import java.util.Arrays;

/**
 * The characters whose meaning depends on more than the rules: blanks, hyphens and halves of
 * surrogate pairs. They stand here as ranges, since asking about every character slows the start.
 */
public final class SpecialCharacters {
  /** The first and the last character of each range. */
  private static final char[] RANGES = {
    0, ' ', '-', '-', 0x7F, 0xA0, 0xAD, 0xAD, 0x61C, 0x61C, 0x1680, 0x1680, 0x180E, 0x180E, 0x2000,
    0x2011, 0x2028, 0x202F, 0x205F, 0x206F, 0x3000, 0x3000, 0xD800, 0xDFFF, 0xFEFF, 0xFEFF, 0xFFFE,
    0xFFFF
  };

  private static final boolean[] MEMBERS = new boolean[Character.MAX_VALUE + 1];

  static {
    for (int range = 0; range < RANGES.length; range += 2) {
      Arrays.fill(MEMBERS, RANGES[range], RANGES[range + 1] + 1, true);
    }
  }

  private SpecialCharacters() {}

  public static boolean include(char c) {
    return MEMBERS[c];
  }

  /** Gives them all one value in a table of characters. */
  static void fill(char[] table, char value) {
    for (int range = 0; range < RANGES.length; range += 2) {
      Arrays.fill(table, RANGES[range], RANGES[range + 1] + 1, value);
    }
  }
}
