package org.versta.tokenizer;

import java.util.BitSet;

/**
 * Joins a period to the abbreviation, initial or ordinal that it belongs to, and notes which of
 * those also end their sentence. The rules cannot do it, because it depends on the next chunk.
 */
final class Periods {
  private static final int LONGEST_ABBREVIATION = 12;
  private static final int LONGEST_UNLISTED = 6;
  private static final int LONGEST_ORDINAL = 3;

  private enum Role {
    FULL_STOP,
    ABBREVIATION,
    BOTH
  }

  private final TokenList tokens;
  private final Lexicon lexicon;
  private final boolean dottedOrdinals;

  private Periods(TokenList tokens, Lexicon lexicon, boolean dottedOrdinals) {
    this.tokens = tokens;
    this.lexicon = lexicon;
    this.dottedOrdinals = dottedOrdinals;
  }

  /** Rewrites the tokens, and returns the numbers of the abbreviations that may end a sentence. */
  static BitSet attach(TokenList tokens, Lexicon lexicon, boolean dottedOrdinals) {
    Periods periods = new Periods(tokens, lexicon, dottedOrdinals);
    BitSet joined = new BitSet();
    BitSet closing = new BitSet();
    for (int token = 1, removed = 0; token < tokens.size(); token++) {
      if (tokens.kind(token) == Kinds.PUNCTUATION
          && tokens.is(token, '.')
          && tokens.isGlued(token)) {
        Role role = periods.role(token - 1);
        if (role != Role.FULL_STOP) {
          joined.set(token - 1);
          closing.set(token - 1 - removed++, role == Role.BOTH);
        }
      }
    }
    tokens.joinWithNext(joined);
    return closing;
  }

  private Role role(int word) {
    int next = word + 2;
    if (tokens.kind(word) == Kinds.NUMBER) {
      return dottedOrdinals && isOrdinal(word, next) ? Role.ABBREVIATION : Role.FULL_STOP;
    }
    if (tokens.kind(word) != Kinds.WORD || tokens.length(word) > LONGEST_ABBREVIATION) {
      return Role.FULL_STOP;
    }
    int classes = classes(word);
    if (tokens.length(word) == 1 && tokens.startsUpper(word)) {
      return roleOfCapital(word, next, classes);
    }
    boolean goesOn = goesOn(next);
    if (WordClass.DOUBTFUL.isIn(classes) && !goesOn && !tokens.startsWithDigit(next)) {
      boolean beforeName =
          WordClass.LEADING.isIn(classes) && isName(next) && !tokens.startsWithDigit(word - 1);
      return beforeName ? Role.ABBREVIATION : Role.FULL_STOP;
    }
    if (WordClass.TRAILING.isIn(classes)) {
      boolean leads = WordClass.LEADING.isIn(classes) && !followsNumberOrAbbreviation(word);
      return leads ? roleOfLeading(next) : Role.BOTH;
    }
    if (WordClass.LEADING.isIn(classes)) {
      return roleOfLeading(next);
    }
    boolean looksShortened =
        WordClass.DOUBTFUL.isIn(classes) || tokens.length(word) <= LONGEST_UNLISTED;
    return goesOn && looksShortened ? Role.ABBREVIATION : Role.FULL_STOP;
  }

  private Role roleOfLeading(int next) {
    return isOpener(next) ? Role.BOTH : Role.ABBREVIATION;
  }

  private Role roleOfCapital(int letter, int next, int classes) {
    if (goesOn(next) || isInitial(next)) {
      return Role.ABBREVIATION;
    }
    if (isInitial(letter - 2)) {
      return isName(next) && !followsSurname(letter - 2) ? Role.ABBREVIATION : Role.BOTH;
    }
    if (tokens.startsWithDigit(next) && WordClass.LEADING.isIn(classes)) {
      return Role.ABBREVIATION;
    }
    boolean label = WordClass.LABEL.isIn(classes(letter - 1)) || tokens.is(letter - 1, '°');
    return isName(next) && !label ? Role.ABBREVIATION : Role.FULL_STOP;
  }

  private boolean followsSurname(int initial) {
    return false;
  }

  private boolean isOrdinal(int number, int next) {
    return tokens.length(number) <= LONGEST_ORDINAL
        && Character.isLetter(tokens.first(next))
        && (tokens.startsLower(next)
            || WordClass.AFTER_ORDINAL.isIn(classes(next))
            || (WordClass.BEFORE_ORDINAL.isIn(classes(number - 1)) && !isOpener(next)));
  }

  private boolean followsNumberOrAbbreviation(int word) {
    return tokens.startsWithDigit(word - 1)
        || "IVXХІ".indexOf(tokens.first(word - 1)) >= 0
        || (tokens.is(word - 1, '.')
            && tokens.length(word - 2) <= 2
            && tokens.startsLower(word - 2));
  }

  /** Whether this token shows that the period before it ended no sentence. */
  private boolean goesOn(int token) {
    return (tokens.startsLower(token) && tokens.lineEndsBefore(token) < 2)
        || ",;:".indexOf(tokens.first(token)) >= 0;
  }

  private boolean isInitial(int token) {
    return tokens.startsUpper(token) && tokens.length(token) == 1 && tokens.is(token + 1, '.');
  }

  private boolean isName(int token) {
    return tokens.startsUpper(token) && !isOpener(token) && tokens.lineEndsBefore(token) < 2;
  }

  private boolean isOpener(int token) {
    return tokens.startsUpper(token) && !isInitial(token) && WordClass.OPENER.isIn(classes(token));
  }

  private int classes(int token) {
    return Character.isLetter(tokens.first(token)) ? lexicon.classes(tokens.text(token)) : 0;
  }
}
