package org.versta.tokenizer.internal.tokens;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Spelling;
import org.versta.grammar.internal.text.LineEnds;
import org.versta.tokenizer.internal.automata.MooreAutomaton;
import org.versta.tokenizer.internal.rules.CompiledRule;
import org.versta.tokenizer.internal.rules.PlainChunks;
import org.versta.tokenizer.internal.rules.SpecialCharacters;
import org.versta.tokenizer.internal.rules.TokenKinds;
import org.versta.tokenizer.internal.rules.TokenRules;

/**
 * Cuts one text into chunks at white space, and each chunk into tokens by the first rule that
 * matches it. The bounded recursion keeps the time linear in the text.
 */
public final class ChunkScanner {
  /** A longer chunk is taken in pieces, so no token is longer either. */
  public static final int MAX_CHUNK_LENGTH = 2048;

  /** What is left of a chunk after this many nested {@code _rec} commands is kept whole. */
  public static final int MAX_DEPTH = 64;

  /** Hears which rule each chunk or part of one meets; {@code MooreAutomaton#NO_MATCH} for none. */
  public interface Observer {
    void matched(int rule, int begin, int end);
  }

  private final TokenRules rules;
  private final BoundaryWords lexicon;
  private final String text;
  private final TokenList tokens;
  private final @Nullable Observer observer;
  private final char[] letters;
  private final int[] states;
  private final long[] spaces;
  private int[] cuts = new int[32];

  private ChunkScanner(
      TokenRules rules, BoundaryWords lexicon, String text, @Nullable Observer observer) {
    this.rules = rules;
    this.lexicon = lexicon;
    this.text = text;
    this.tokens = new TokenList(text);
    this.observer = observer;
    this.letters = new char[padded(Math.min(MAX_CHUNK_LENGTH, text.length()))];
    this.states = new int[letters.length];
    this.spaces = new long[letters.length / Long.SIZE];
  }

  /** The tokens of a text. */
  public static TokenList scan(
      TokenRules rules, BoundaryWords lexicon, String text, @Nullable Observer observer) {
    ChunkScanner scanner = new ChunkScanner(rules, lexicon, text, observer);
    for (int at = 0; at < text.length(); ) {
      at = scanner.next(at);
      at = observer == null ? scanner.block(at) : at;
    }
    return scanner.tokens;
  }

  /** Takes the chunks that follow a space here, as far as the longest chunk would reach. */
  private int block(int from) {
    if (from == text.length() || text.charAt(from) != ' ') {
      return from;
    }
    PlainChunks plain = rules.plainChunks();
    int length = Math.min(letters.length, text.length() - from);
    int padded = padded(length);
    text.getChars(from, from + length, letters, 0);
    Arrays.fill(letters, length, padded, '\0');
    plain.read(letters, padded, states, spaces);
    int done = 0;
    for (int word = 0, before = 0; word < padded / Long.SIZE; word++) {
      for (long bits = spaces[word]; bits != 0; bits &= bits - 1) {
        int end = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        int state = states[end];
        int cut = plain.cut(state);
        if (done == before
            && end - before - 1 > cut
            && letters[before] == ' '
            && letters[end - 1] != '-') {
          tokens.addCut(
              from + before + 1, from + end, cut, plain.firstKind(state), plain.lastKind(state));
          done = end;
        }
        while (done < end) {
          done = next(from + done) - from;
        }
        before = end;
      }
    }
    return from + done;
  }

  private static int padded(int length) {
    return (length + PlainChunks.STRIDE - 1) & -PlainChunks.STRIDE;
  }

  /** Takes a gap and the chunk after it. */
  private int next(int from) {
    int begin = skipGap(from);
    return begin < text.length() ? chunk(begin) : begin;
  }

  private int skipGap(int begin) {
    if (begin + 1 < text.length() && text.charAt(begin) == ' ' && !isBlank(begin + 1)) {
      return begin + 1;
    }
    int end = trimmedBegin(begin, text.length());
    tokens.expectAfterLineEnds(LineEnds.count(text, begin, end));
    return end;
  }

  /** Runs the first group while looking for the chunk's end, so most chunks are read once. */
  private int chunk(int begin) {
    MooreAutomaton firstGroup = rules.group(0);
    int limit = begin + Math.min(MAX_CHUNK_LENGTH, text.length() - begin);
    int state = MooreAutomaton.START;
    int end = begin;
    while (end < limit) {
      char c = text.charAt(end);
      if (c == ' ' || (SpecialCharacters.include(c) && isSpace(end))) {
        break;
      }
      state = firstGroup.step(state, c);
      end++;
    }
    char last = text.charAt(end - 1);
    if ((SpecialCharacters.include(last) && (LineEnds.isHyphen(last) || Spelling.isInvisible(last)))
        || end - begin == MAX_CHUNK_LENGTH) {
      end = unusualEnd(begin, end, limit);
      tokenize(begin, end, 0);
      keepHangingHyphen(end, limit);
    } else if (firstGroup.accepts(state)) {
      apply(firstGroup.output(state), begin, end, 0);
    } else {
      apply(rules.match(text, begin, end, 1), begin, end, 0);
    }
    return end;
  }

  /** The end of a chunk that is hyphenated across lines or is too long. */
  private int unusualEnd(int begin, int firstSpace, int limit) {
    int end = firstSpace;
    for (int next; (next = continuation(begin, end, limit)) > end; ) {
      end = skip(next, limit, false);
    }
    if (end == text.length() || isSpace(end)) {
      return end;
    }
    for (int cut = end; cut > begin + MAX_CHUNK_LENGTH / 2; cut--) {
      if (",;".indexOf(text.charAt(cut - 1)) >= 0) {
        return cut;
      }
    }
    return splitsPair(end) ? end - 1 : end;
  }

  /** Where a word goes on that is broken at {@code end} by a hyphen and a line end, or else -1. */
  private int continuation(int begin, int end, int limit) {
    boolean broken =
        end - begin >= 2
            && LineEnds.isHyphen(text.charAt(end - 1))
            && isInWord(text.charAt(end - 2));
    return broken ? LineEnds.continuation(text, end - 1, limit, lexicon::isConjunction) : -1;
  }

  /** «радио- и телепередачи»: the hyphen stands for the rest of the word, and so belongs to it. */
  private void keepHangingHyphen(int end, int limit) {
    int last = tokens.size() - 1;
    if (tokens.isGlued(last)
        && tokens.is(last, '-')
        && tokens.kind(last - 1) == TokenKinds.WORD
        && isHanging(end, limit)) {
      tokens.joinLast();
    }
  }

  private boolean isHanging(int hyphenEnd, int limit) {
    int next = skip(hyphenEnd, limit, true);
    return lexicon.isConjunction(text.substring(next, skip(next, limit, false)));
  }

  private int skip(int begin, int limit, boolean spaces) {
    int at = begin;
    while (at < limit && isSpace(at) == spaces) {
      at++;
    }
    return at;
  }

  private void tokenize(int from, int to, int depth) {
    int begin = trimmedBegin(from, to);
    int end = trimmedEnd(begin, to);
    if (begin < end) {
      int rule = depth > MAX_DEPTH ? MooreAutomaton.NO_MATCH : rules.match(text, begin, end, 0);
      apply(rule, begin, end, depth);
    }
  }

  private void apply(int number, int begin, int end, int depth) {
    if (observer != null) {
      observer.matched(number, begin, end);
    }
    if (number == MooreAutomaton.NO_MATCH) {
      tokens.add(begin, end, TokenKinds.UNKNOWN);
      return;
    }

    CompiledRule rule = rules.rule(number);
    if (rule.isOneToken()) {
      tokens.add(begin, end, rule.kind(0));
    } else if (rule.cutsOffLastCharacter()
        && !SpecialCharacters.include(text.charAt(end - 1))
        && end - begin > 1) {
      put(begin, end - 1, rule.kind(0));
      tokens.add(end - 1, end, rule.kind(1));
    } else {
      applyParts(rule, begin, end, depth);
    }
  }

  private void applyParts(CompiledRule rule, int begin, int end, int depth) {
    if (cuts.length <= end - begin) {
      cuts = new int[MAX_CHUNK_LENGTH + 1];
    }
    for (int part = 0, at = begin, from = begin; part < rule.partCount(); part++) {
      at = rule.partEnd(part, text, at, end, cuts);
      int to = splitsPair(at) ? at + 1 : at;
      if (rule.kind(part) != CompiledRule.RECURSE) {
        put(from, to, rule.kind(part));
      } else {
        // The whole chunk again would meet the same rule again.
        tokenize(from, to, to - from == end - begin ? MAX_DEPTH + 1 : depth + 1);
      }
      from = to;
    }
  }

  private void put(int from, int to, int kind) {
    int begin = trimmedBegin(from, to);
    int end = trimmedEnd(begin, to);
    if (begin < end) {
      tokens.add(begin, end, kind);
    }
  }

  private int trimmedBegin(int begin, int end) {
    int at = begin;
    while (at < end && isBlank(at)) {
      at++;
    }
    return at;
  }

  private int trimmedEnd(int begin, int end) {
    int at = end;
    while (at > begin && isBlank(at - 1)) {
      at--;
    }
    return at;
  }

  private boolean splitsPair(int at) {
    return at > 0
        && at < text.length()
        && Character.isLowSurrogate(text.charAt(at))
        && Character.isHighSurrogate(text.charAt(at - 1));
  }

  /** Half of a surrogate pair counts as a space, which is what XMI turns it into. */
  private boolean isSpace(int at) {
    char c = text.charAt(at);
    return Spelling.isSpace(c)
        || (Character.isSurrogate(c) && !splitsPair(at) && !splitsPair(at + 1));
  }

  private boolean isBlank(int at) {
    char c = text.charAt(at);
    return SpecialCharacters.include(c) && (isSpace(at) || Spelling.isInvisible(c));
  }

  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || Spelling.isMark(c);
  }
}
