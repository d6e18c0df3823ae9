package org.versta.tokenizer;

import java.util.BitSet;

/** Groups tokens into sentences, in one pass with a bounded look ahead. */
final class SentenceSplitter {
  /** A longer run with no boundary is cut, so that later engines have bounded work. */
  static final int MAX_SENTENCE_TOKENS = 500;

  private static final int LONGEST_OPENING_PHRASE = 8;
  private static final int LONGEST_LEAD_IN = 4;
  private static final int LONGEST_REMARK = 6;

  private final TokenList tokens;
  private final Lexicon lexicon;
  private final BitSet closingAbbreviations;
  private final Enclosures enclosures;
  private final Layout layout;

  /**
   * @param closingAbbreviations the abbreviations whose period may also end a sentence
   */
  SentenceSplitter(TokenList tokens, Lexicon lexicon, BitSet closingAbbreviations) {
    this.tokens = tokens;
    this.lexicon = lexicon;
    this.closingAbbreviations = closingAbbreviations;
    this.enclosures = new Enclosures(tokens);
    this.layout = new Layout(tokens, lexicon);
  }

  void split(Segments result) {
    for (int first = 0; first < tokens.size(); ) {
      first = nextSentence(first);
      result.endSentenceBefore(first);
    }
  }

  private int nextSentence(int first) {
    int limit = first + Math.min(MAX_SENTENCE_TOKENS, tokens.size() - first);
    int insetEnd = -1;
    int trailersEnd = first;
    for (int token = first; token < limit; token++) {
      int lineEnds = token == first ? 0 : tokens.lineEndsBefore(token);
      if (lineEnds > 1 || (lineEnds == 1 && token > insetEnd && layout.breaksBefore(token))) {
        return token;
      }
      int kind = tokens.kind(token);
      if (kind == Kinds.WORD || token < trailersEnd) {
        continue;
      }
      if (kind == Kinds.PUNCTUATION && token > insetEnd && followsWords(first, token)) {
        insetEnd = enclosures.endOfInset(token);
      }
      if (mayEnd(first, token)) {
        trailersEnd = afterTrailers(token, limit);
        if (trailersEnd > insetEnd && endsAt(first, token, trailersEnd, token < insetEnd)) {
          return trailersEnd;
        }
      }
    }
    return limit == tokens.size() ? limit : gentlestCut(limit);
  }

  private boolean followsWords(int first, int token) {
    return token > first + 1 || (token > first && tokens.kind(first) != Kinds.PUNCTUATION);
  }

  private boolean mayEnd(int first, int token) {
    if (tokens.kind(token) == Kinds.ABBREVIATION) {
      return closingAbbreviations.get(token) && (token > first + 1 || !tokens.startsUpper(token));
    } else if (tokens.kind(token) == Kinds.EMOTICON) {
      return followsWords(first, token) && lexicon.opensSentence(tokens, token + 1);
    }
    return tokens.isStop(token)
        && followsWords(first, token)
        && !enclosures.opens(token - 1)
        && !tokens.is(token - 1, ':')
        && !numbersItem(first, token - 1);
  }

  /** «1. Общие положения», «§ 5. Сроки», «…этапы: 1. Сбор»; but not the score «4: 3.». */
  private boolean numbersItem(int first, int number) {
    if (!layout.isItemNumber(number)) {
      return false;
    } else if (number == first + 1) {
      return !Character.isLetterOrDigit(tokens.first(first));
    }
    return number == first
        || (":;".indexOf(tokens.first(number - 1)) >= 0 && !tokens.startsWithDigit(number - 2));
  }

  /** Passes over what still belongs to the sentence after its stop. */
  private int afterTrailers(int stop, int limit) {
    int token = stop + 1;
    while (token < limit && tokens.lineEndsBefore(token) == 0) {
      int end = trailerEnd(token, limit);
      if (end == token || end > limit) {
        break;
      }
      token = end;
    }
    return token;
  }

  private int trailerEnd(int token, int limit) {
    if (enclosures.closes(token) || tokens.kind(token) == Kinds.EMOTICON) {
      return token + 1;
    } else if (tokens.isStop(token)) {
      boolean opensNext =
          !tokens.isGlued(token)
              && Character.isLetterOrDigit(tokens.first(token + 1))
              && (tokens.isGlued(token + 1)
                  || (tokens.isEllipsis(token) && !tokens.startsLine(token + 1)));
      return opensNext ? token : token + 1;
    } else if (isFootnoteMark(token)) {
      return token + 3;
    } else if (tokens.is(token, '(')) {
      return remarkEnd(token);
    } else if (tokens.kind(token) == Kinds.EMOJI && tokens.isGlued(token)) {
      return token + 1;
    }
    // Emoji and links close a line; with more text after them they open that text.
    int end = token;
    while (end < limit && isDecoration(end) && (end == token || !tokens.startsLine(end))) {
      end++;
    }
    return tokens.startsLine(end) ? end : token;
  }

  private boolean isDecoration(int token) {
    int kind = tokens.kind(token);
    return kind == Kinds.EMOJI || kind == Kinds.URL;
  }

  /** The end of a short remark that is no sentence of its own: «(Гераклит)», «(…)». */
  private int remarkEnd(int bracket) {
    int end = enclosures.endOfInset(bracket);
    boolean cut = end == bracket + 2 && tokens.isEllipsis(bracket + 1);
    boolean remark =
        end > 0
            && end <= bracket + LONGEST_REMARK
            && Character.isLetter(tokens.first(bracket + 1))
            && tokens.length(bracket + 1) > 1
            && !tokens.isStop(end - 1)
            && !tokens.isStop(end + 1);
    return cut || remark ? end + 1 : bracket;
  }

  private boolean isFootnoteMark(int token) {
    return tokens.is(token, '[')
        && tokens.isGlued(token)
        && tokens.startsWithDigit(token + 1)
        && tokens.is(token + 2, ']');
  }

  /** Whether a stop and its trailers end the sentence, judged by the word that comes next. */
  private boolean endsAt(int first, int stop, int next, boolean inset) {
    if (next == tokens.size() || tokens.lineEndsBefore(next) > 1) {
      return true;
    }
    int word = next;
    while (word < next + LONGEST_LEAD_IN && leadsIn(word)) {
      word++;
    }
    if (word < tokens.size() && word > next && tokens.lineEndsBefore(word) > 1) {
      return false;
    }
    boolean abbreviation = tokens.kind(stop) == Kinds.ABBREVIATION;
    if (abbreviation && !tokens.isStop(next - 1)) {
      boolean capital = tokens.startsUpper(word) && !inset && !tokens.is(next, '(');
      return capital
          && (lexicon.opensSentence(tokens, word)
              || (!tokens.isDash(next)
                  && !tokens.isGlued(next)
                  && !endsOpeningPhrase(first, stop)));
    }
    if (inset || tokens.startsLower(word)) {
      return inset ? tokens.startsUpper(next) : word == next && endsBeforeLowerCase(first, next);
    } else if (tokens.startsUpper(word)) {
      // «Яндекс.Карты»
      boolean name =
          tokens.isGlued(next) && tokens.is(next - 1, '.') && tokens.startsUpper(next - 2);
      return name ? lexicon.opensSentence(tokens, word) : !continuesReference(next, word);
    }
    boolean range =
        tokens.isEllipsis(stop) && tokens.startsWithDigit(stop - 1) && tokens.startsWithDigit(next);
    return !range
        && !tokens.isGlued(next)
        && ",;:/".indexOf(tokens.first(next)) < 0
        && !continuesReference(next, word);
  }

  /** A period and a dash part the fields of a reference: «Словарь. — М.: Наука, 1990. — 80 с.». */
  private boolean continuesReference(int next, int word) {
    return tokens.isDash(next)
        && tokens.last(next - 1) == '.'
        && !tokens.startsLine(next)
        && (tokens.startsWithDigit(word)
            || (tokens.first(word + 1) == ':' && tokens.first(word) <= 'Z')
            || (word < tokens.size()
                && tokens.kind(word) == Kinds.ABBREVIATION
                && !tokens.startsUpper(word + 1))
            || lexicon.has(tokens, word, WordClass.REFERENCE));
  }

  private boolean leadsIn(int token) {
    return enclosures.opens(token) || tokens.isDash(token) || tokens.isStop(token);
  }

  /** Informal text starts sentences in lower case, but only a bare stop and a space show it. */
  private boolean endsBeforeLowerCase(int first, int next) {
    int stop = next - 1;
    if (!tokens.isStop(stop) || tokens.isGlued(next) || tokens.isEllipsis(stop)) {
      return false;
    }
    // «Ах! как хорошо», «компания Yahoo! объявила»
    return tokens.is(stop, '.')
        ? tokens.kind(stop - 1) != Kinds.NUMBER || tokens.startsLower(first)
        : tokens.startsLower(first) || (stop > first + 1 && !tokens.startsUpper(stop - 1));
  }

  /** «В 1547 г. Радзивилл получил…»: the clause so far is only a phrase with a preposition. */
  private boolean endsOpeningPhrase(int first, int abbreviation) {
    int begin = abbreviation;
    while (begin > first && (!tokens.startsLower(begin - 1) || isInDate(begin - 1))) {
      if (abbreviation - --begin > LONGEST_OPENING_PHRASE) {
        return false;
      }
    }
    return begin <= first + 1
        && (tokens.startsWithDigit(first)
            || lexicon.has(tokens, first, WordClass.PREPOSITION)
            || lexicon.has(tokens, first + 1, WordClass.PREPOSITION)
                && lexicon.has(tokens, first, WordClass.OPENER));
  }

  private boolean isInDate(int token) {
    return tokens.kind(token) == Kinds.ABBREVIATION
        || lexicon.has(tokens, token, WordClass.PREPOSITION)
        || lexicon.has(tokens, token, WordClass.DATE);
  }

  /** Cuts an overlong sentence at a line end or after a mark, if its second half has one. */
  private int gentlestCut(int limit) {
    for (int token = limit; token > limit - MAX_SENTENCE_TOKENS / 2; token--) {
      if (tokens.startsLine(token) || ";,".indexOf(tokens.first(token - 1)) >= 0) {
        return token;
      }
    }
    return limit;
  }
}
