package org.versta.grammar.internal.text;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Spelling;

/** Gives the words of a passage in capitals the letter case that they have in ordinary prose. */
final class Capitals {
  /** A shorter run of capitals is more likely a name or a few acronyms. */
  private static final int FEWEST_WORDS = 3;

  private static final int FEWEST_LETTERS = 14;
  private static final int LONGEST_WORD = 64;

  private final String text;
  private final int from;
  private final int to;
  private final UnaryOperator<String> usualCase;
  private @Nullable StringBuilder copy;

  private Capitals(String text, int from, int to, UnaryOperator<String> usualCase) {
    this.text = text;
    this.from = from;
    this.to = to;
    this.usualCase = usualCase;
  }

  /** A copy of the stretch, of the same length; null if it has no such passage. */
  static @Nullable StringBuilder undo(
      String text, int from, int to, UnaryOperator<String> usualCase) {
    Capitals capitals = new Capitals(text, from, to, usualCase);
    for (int at = capitals.skipProse(from); at < to; at = capitals.skipProse(at + 1)) {
      char c = text.charAt(at);
      if (c >= 'Ѐ' && c <= 'Я' && !Character.isLetter(capitals.at(at - 1))) {
        at = capitals.passage(at);
      }
    }
    return capitals.copy;
  }

  /** No passage starts shortly before a small letter, so most of a text need not be looked at. */
  private int skipProse(int begin) {
    int start = begin;
    while (start <= to - FEWEST_LETTERS) {
      int at = start + FEWEST_LETTERS - 1;
      while (at >= start && (char) (text.charAt(at) - 'а') > 'я' - 'а') {
        at--;
      }
      if (at < start) {
        return start;
      }
      start = at + 1;
    }
    return to;
  }

  /** Deals with the words without a small letter that start here, and gives their end. */
  private int passage(int begin) {
    int words = 0;
    int letters = 0;
    int end = begin;
    for (int word = begin; word < to; word = nextWord(end)) {
      int wordEnd = capitalsEnd(word);
      if (Character.isLetter(at(wordEnd))) {
        break;
      }
      words++;
      letters += wordEnd - word;
      end = wordEnd;
    }
    if (words >= FEWEST_WORDS && letters >= FEWEST_LETTERS) {
      for (int word = begin; word < end; word = nextWord(capitalsEnd(word))) {
        rewrite(word, capitalsEnd(word));
      }
    }
    return end;
  }

  private void rewrite(int begin, int end) {
    if (!Spelling.isCyrillic(at(begin)) || end - begin > LONGEST_WORD) {
      return;
    }
    if (end == begin + 1 && at(end) == '.' && isInitial(begin)) {
      return;
    }
    String written = text.substring(begin, end);
    String usual = usualCase.apply(written);
    if (usual.length() == written.length() && !usual.equals(written)) {
      if (copy == null) {
        copy = new StringBuilder(to - from).append(text, from, to);
      }
      int kept = opensSentence(begin) && (end > begin + 1 || at(end) != '.') ? 1 : 0;
      copy.replace(begin - from + kept, end - from, usual.substring(kept));
    }
  }

  /** «150 Л. С.» and «С. 15» hold none. */
  private boolean isInitial(int letter) {
    int before = at(letter - 1) == ' ' ? letter - 2 : letter - 1;
    char next = at(at(letter + 2) == ' ' ? letter + 3 : letter + 2);
    boolean afterAbbreviation =
        at(before) == '.'
            && !Character.isLetter(at(before - 2))
            && copy != null
            && before > from
            && Character.isLowerCase(copy.charAt(before - 1 - from));
    return !afterAbbreviation && !Character.isDigit(at(before)) && !Character.isDigit(next);
  }

  private boolean opensSentence(int word) {
    int before = word - 1;
    while (before >= from && "«\"—– ".indexOf(at(before)) >= 0) {
      before--;
    }
    return before < from || LineEnds.isLineEnd(at(before)) || ".!?…".indexOf(at(before)) >= 0;
  }

  private int capitalsEnd(int word) {
    int end = word;
    while (Character.isUpperCase(at(end))
        || ((at(end) == '-' || at(end) == '\'') && Character.isUpperCase(at(end + 1)))) {
      end++;
    }
    return end;
  }

  private int nextWord(int after) {
    int word = after;
    while (word < to && !Character.isLetter(text.charAt(word))) {
      word++;
    }
    return word;
  }

  private char at(int offset) {
    return offset >= from && offset < to ? text.charAt(offset) : ' ';
  }
}
