package org.versta.grammar.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Spelling;
import org.versta.grammar.internal.text.TextNormalizer.Depth;

/** One pass of the normaliser over one stretch. It copies nothing before the first change. */
final class TextRewriter {
  /** No script puts more marks on a letter, and composing them takes quadratic time. */
  private static final int MAX_MARKS = 8;

  /** Shorter pieces of a word are words themselves by mere chance. */
  private static final int SHORTEST_COMPOUND_PART = 4;

  private static final int LONGEST_WORD = 64;
  private static final char JOINER = 0x200D;

  /**
   * The rare characters from here on are not marked as {@link #PLAIN}, which saves start-up time.
   */
  private static final int TABLE_SIZE = 0x2100;

  private static final boolean[] PLAIN = plainCharacters();

  private final TextNormalizer normalizer;
  private final Depth depth;
  private final String source;
  private final int begin;
  private final int end;
  private final Deletions deletions = new Deletions();
  private @Nullable StringBuilder out;

  /** The source is in {@link #out} up to here. */
  private int copied;

  /** Where runs of Latin letters begin in the source. */
  private int[] latin = {};

  private int latinCount;

  TextRewriter(TextNormalizer normalizer, Depth depth, String source, int begin, int end) {
    this.normalizer = normalizer;
    this.depth = depth;
    this.source = source;
    this.begin = begin;
    this.end = end;
    this.copied = begin;
  }

  CleanText rewrite() {
    for (int at = skipPlain(begin); at < end; ) {
      at = skipPlain(rewrite(at, source.charAt(at)));
    }
    if (out != null) {
      copyUpTo(end);
    }
    replaceLookAlikes();
    String text = out == null ? source : out.toString();
    if (depth == Depth.LINES) {
      int from = out == null ? begin : 0;
      StringBuilder lower =
          Capitals.undo(text, from, out == null ? end : text.length(), normalizer.usualCase());
      if (lower != null) {
        copyUpTo(end);
        text = lower.toString();
      }
    }
    return new CleanText(source, end, text, deletions);
  }

  private int skipPlain(int from) {
    String text = source;
    for (int at = from, limit = end; at < limit; at++) {
      if (!PLAIN[text.charAt(at)]) {
        return at;
      }
    }
    return end;
  }

  /** Deals with the character at an offset, and tells where to go on. */
  private int rewrite(int at, char c) {
    if (LookAlikes.isLatin(c)) {
      return noteLatin(at);
    } else if (LineEnds.isHyphen(c)) {
      return hyphen(at, c);
    } else if (LineEnds.isLineEnd(c)) {
      return depth == Depth.LINES ? unwrap(at) : at + 1;
    } else if (Spelling.isInvisible(c)) {
      return c == JOINER && joinsEmoji(at) ? at + 1 : replace(at, at + 1, "");
    } else if (Spelling.isMark(c)) {
      return compose(at);
    } else if (c == 'ѐ' || c == 'ѝ') {
      return replace(at, at + 1, c == 'ѐ' ? "е" : "и");
    }
    boolean apostrophe =
        c != '\''
            && Spelling.isApostrophe(c)
            && Character.isLetter(before(at))
            && Character.isLetter(after(at));
    return apostrophe ? replace(at, at + 1, "'") : at + 1;
  }

  private int noteLatin(int first) {
    // One letter with no twin clears the run, unless it is the last, which a mark may yet change.
    boolean suspect = normalizer.language().isCyrillic();
    int at = first + 1;
    for (; at < end && LookAlikes.isLatin(source.charAt(at)); at++) {
      suspect &= LookAlikes.hasTwin(source.charAt(at - 1));
    }
    if (suspect) {
      if (latinCount == latin.length) {
        latin = Arrays.copyOf(latin, 2 * latinCount + 8);
      }
      latin[latinCount++] = first;
    }
    return at;
  }

  private int hyphen(int at, char hyphen) {
    boolean soft = hyphen == LineEnds.SOFT_HYPHEN;
    int next =
        Character.isLetterOrDigit(before(at))
            ? LineEnds.continuation(source, at, end, normalizer.isConjunction())
            : -1;
    if (next < 0) {
      return hyphen == '-' ? at + 1 : replace(at, at + 1, soft ? "" : "-");
    } else if (depth == Depth.LETTERS) {
      return at + 1;
    }
    return replace(at, next, !soft && isOwnHyphen(at, next) ? "-" : "");
  }

  /** «Кто-⏎то», «Санкт-⏎Петербург» and «Ту-⏎154» keep their hyphens. */
  private boolean isOwnHyphen(int hyphen, int next) {
    char last = before(hyphen);
    char first = source.charAt(next);
    if (Character.isDigit(last)
        || Character.isDigit(first)
        || (Character.isLowerCase(last) && Character.isUpperCase(first))
        || (Character.isUpperCase(last) && Character.isLowerCase(first))) {
      return true;
    }
    StringBuilder text = copyUpTo(hyphen);
    int from = text.length();
    while (from > 0 && text.length() - from < LONGEST_WORD && isInWord(text.charAt(from - 1))) {
      from--;
    }
    int to = next;
    while (to < end && to - next < LONGEST_WORD && isInWord(source.charAt(to))) {
      to++;
    }
    String head = text.substring(from);
    String tail = source.substring(next, to);
    if (normalizer.isWord().test(head + tail)) {
      return false;
    }
    return normalizer.isWord().test(head + "-" + tail)
        || (Math.min(head.length(), tail.length()) >= SHORTEST_COMPOUND_PART
            && normalizer.isWord().test(head)
            && normalizer.isWord().test(tail));
  }

  private int unwrap(int lineEnd) {
    int from = lineEnd;
    while (from > copied && Spelling.isSpace(source.charAt(from - 1))) {
      from--;
    }
    int to = LineEnds.skipBlanks(source, lineEnd, end);
    if (LineEnds.wraps(source, from, to)) {
      return replace(from, to, " ");
    }
    for (int at = lineEnd; at < to; at++) {
      if (Spelling.isInvisible(source.charAt(at))) {
        replace(at, at + 1, "");
      }
    }
    return to;
  }

  /** Joins marks to the letter before them, and drops the stress marks of a Cyrillic one. */
  private int compose(int first) {
    char base = before(first);
    StringBuilder cluster = new StringBuilder().append(base);
    int to = first;
    for (int at = first; at < end && isInCluster(source.charAt(at)); at++) {
      char c = source.charAt(at);
      if (Spelling.isMark(c)) {
        boolean stress = (c == 0x301 || c == 0x300) && Spelling.isCyrillic(base);
        if (!stress && cluster.length() <= MAX_MARKS) {
          cluster.append(c);
        }
        to = at + 1;
      }
    }
    String composed = cluster.toString();
    if (Character.isLetter(base)) {
      String shorter = Normalizer.normalize(cluster, Normalizer.Form.NFC);
      composed = shorter.length() < composed.length() ? shorter : composed;
    }
    if (composed.length() - 1 == to - first) {
      return to;
    } else if (composed.charAt(0) != base) {
      StringBuilder text = copyUpTo(first);
      text.setCharAt(text.length() - 1, composed.charAt(0));
    }
    return replace(first, to, composed.substring(1));
  }

  /** Every run is judged in the text as it was, where its neighbours are still mistyped. */
  private void replaceLookAlikes() {
    boolean copy = out != null;
    String text = latinCount > 0 && out != null ? out.toString() : source;
    int from = copy ? 0 : begin;
    int to = copy ? text.length() : end;
    for (int index = 0, done = 0; index < latinCount; index++) {
      int at = copy ? deletions.toClean(latin[index]) : latin[index];
      if (at >= done) {
        LookAlikes run = new LookAlikes(text, from, to, at, normalizer.language());
        done = run.end();
        if (run.isMistyped()) {
          run.writeCyrillic(copyUpTo(end));
        }
      }
    }
  }

  /** Puts a text for a stretch that is at least as long, and gives the stretch's end. */
  private int replace(int from, int to, String text) {
    int length = copyUpTo(from).append(text).length();
    copied = to;
    if (text.length() < to - from) {
      deletions.add(length, to);
    }
    return to;
  }

  private StringBuilder copyUpTo(int offset) {
    if (out == null) {
      out = new StringBuilder(end - begin);
      deletions.add(0, begin);
    }
    out.append(source.substring(copied, offset)); // A range would be copied letter by letter.
    copied = offset;
    return out;
  }

  /** The clean character before an offset; a space at the start. */
  private char before(int at) {
    if (at > copied) {
      return source.charAt(at - 1);
    }
    return out == null || out.isEmpty() ? ' ' : out.charAt(out.length() - 1);
  }

  private char after(int at) {
    return at + 1 < end ? source.charAt(at + 1) : ' ';
  }

  private boolean joinsEmoji(int at) {
    return Character.getType(after(at)) == Character.OTHER_SYMBOL
        || Character.isHighSurrogate(after(at));
  }

  private static boolean isInCluster(char c) {
    return Spelling.isMark(c) || (Spelling.isInvisible(c) && c != JOINER);
  }

  private static boolean isInWord(char c) {
    return Character.isLetter(c) || c == '-' || Spelling.isApostrophe(c) || isInCluster(c);
  }

  private static boolean[] plainCharacters() {
    boolean[] plain = new boolean[Character.MAX_VALUE + 1];
    for (char c = 0; c < TABLE_SIZE; c++) {
      plain[c] =
          !LookAlikes.isLatin(c)
              && !LineEnds.isHyphen(c)
              && !LineEnds.isLineEnd(c)
              && !Spelling.isInvisible(c)
              && !Spelling.isMark(c)
              && c != 'ѐ'
              && c != 'ѝ'
              && !Spelling.isApostrophe(c);
    }
    return plain;
  }
}
