package org.versta.tokenizer.internal.tokens;

import java.util.BitSet;
import org.versta.grammar.Spelling;
import org.versta.tokenizer.internal.rules.TokenKinds;

/**
 * Joins a period to the abbreviation, initial or ordinal that it belongs to, and notes which of
 * those may also end their sentence. The rules cannot do it, because it depends on other chunks.
 */
public final class Periods {

  private static final int LONGEST_UNLISTED = 7;
  private static final int LONGEST_ORDINAL = 3;
  private static final int YEAR_LENGTH = 4;
  private static final int SHORTEST_SURNAME = 4;

  /** A word is seldom shortened after one of these. */
  private static final String VOWELS = "аеёиоуыэюяіўйьaeiouyäöüáéíóú";

  /** Latin capitals that are typed for Cyrillic initials and are no Roman numbers. */
  private static final String LOOK_ALIKE_INITIALS = "ABEHKMOPT";

  private enum PeriodUse {
    FULL_STOP,
    ABBREVIATION,
    EITHER
  }

  private final TokenList tokens;
  private final BoundaryWords lexicon;

  private Periods(TokenList tokens, BoundaryWords lexicon) {
    this.tokens = tokens;
    this.lexicon = lexicon;
  }

  /** Rewrites the tokens, and returns the numbers of the abbreviations that may end a sentence. */
  public static BitSet attach(TokenList tokens, BoundaryWords lexicon) {
    Periods periods = new Periods(tokens, lexicon);
    BitSet joined = new BitSet();
    BitSet closing = new BitSet();
    int removed = 0;
    BitSet stops = tokens.startingWith('.');
    for (int token = stops.nextSetBit(0); token >= 0; token = stops.nextSetBit(token + 1)) {
      if (tokens.kind(token) == TokenKinds.PUNCTUATION
          && tokens.length(token) == 1
          && tokens.isGlued(token)) {
        PeriodUse role = periods.role(token - 1, token + 1);
        if (role != PeriodUse.FULL_STOP) {
          joined.set(token - 1);
          closing.set(token - 1 - removed++, role == PeriodUse.EITHER);
        }
      }
    }
    tokens.joinWithNext(joined, TokenKinds.ABBREVIATION);
    return closing;
  }

  private PeriodUse role(int word, int next) {
    if (tokens.kind(word) == TokenKinds.NUMBER) {
      return isOrdinal(word, next) ? PeriodUse.ABBREVIATION : PeriodUse.FULL_STOP;
    } else if (tokens.kind(word) != TokenKinds.WORD) {
      return PeriodUse.FULL_STOP;
    }
    int listed = lexicon.classes(tokens, word);
    if (listed == 0 && tokens.length(word) > 1 && !goesOn(next)) {
      return PeriodUse.FULL_STOP; // The usual case, to which none of the rest applies.
    } else if (isInitial(word) && !isAbbreviationInCapitals(word)) {
      return roleOfCapital(word, next);
    }
    int classes = isAcronym(word) || isSurname(word) ? 0 : listed;
    boolean leading = WordClass.LEADING.isIn(classes);
    boolean trailing = WordClass.TRAILING.isIn(classes);
    if (endsCompoundUnit(word) && !goesOn(next)) {
      return trailing && tokens.length(word) > 2 ? PeriodUse.EITHER : PeriodUse.FULL_STOP;
    } else if (WordClass.DOUBTFUL.isIn(classes)) {
      boolean leads =
          tokens.startsWithDigit(word - 1) ? continuesAmount(next) : leadsTo(word, next, leading);
      return leads || goesOn(next) || (tokens.goesOnInCapitals(word, next) && !isOpener(next))
          ? PeriodUse.ABBREVIATION
          : PeriodUse.FULL_STOP;
    } else if (trailing && (!leading || followsNumberOrAbbreviation(word))) {
      return PeriodUse.EITHER;
    } else if (leading) {
      return isOpener(next) && !tokens.goesOnInCapitals(word, next)
          ? PeriodUse.EITHER
          : PeriodUse.ABBREVIATION;
    }
    if (isShortenedLetter(word) && (isShortenedLetter(next) || isShortenedLetter(word - 2))) {
      return PeriodUse.EITHER; // «а. е.»
    }
    return goesOn(next) && looksShortened(word, next)
        ? PeriodUse.ABBREVIATION
        : PeriodUse.FULL_STOP;
  }

  /** «Кит» after a word is a name itself, and «ім» after a preposition is a pronoun. */
  private boolean leadsTo(int word, int next, boolean toNames) {
    boolean name = tokens.startsUpper(word) && Character.isLetter(tokens.first(word - 1));
    boolean pronoun =
        lexicon.has(tokens, word, WordClass.OPENER)
            && lexicon.has(tokens, word - 1, WordClass.PREPOSITION)
            && Spelling.isCyrillic(tokens.first(next));
    return !name
        && !pronoun
        && (tokens.startsWithDigit(next)
            || (toNames && isName(tokens.is(next, '«') ? next + 1 : next)));
  }

  /** «1 м. 80 см», «5 млн. 200 тыс.», «5 млн. $»; but «$3» is an amount of its own. */
  private boolean continuesAmount(int next) {
    if (Character.getType(tokens.first(next)) == Character.CURRENCY_SYMBOL
        || lexicon.has(tokens, next, WordClass.CURRENCY)) {
      return !tokens.startsWithDigit(next + 1) && tokens.lineEndsBefore(next) < 2;
    }
    return tokens.startsWithDigit(next)
        && (lexicon.has(tokens, next + 1, WordClass.DOUBTFUL)
            || lexicon.has(tokens, next + 1, WordClass.TRAILING));
  }

  private PeriodUse roleOfCapital(int letter, int next) {
    boolean unit =
        tokens.is(letter - 1, '°')
            || (endsCompoundUnit(letter) && !isInitial(next))
            || (tokens.startsWithDigit(letter - 1)
                && (tokens.length(letter - 1) != YEAR_LENGTH || tokens.isGlued(letter)));
    // «150 Л.С.» is a unit of two letters.
    boolean twoLetters =
        lexicon.has(tokens, letter, WordClass.TRAILING)
            && (tokens.isGlued(next) || tokens.isInCapitals(letter - 2));
    if (goesOn(next) || (isInitial(next) && (!unit || twoLetters))) {
      return PeriodUse.ABBREVIATION;
    } else if (isInitial(letter - 2)) {
      return isName(next) ? PeriodUse.ABBREVIATION : PeriodUse.EITHER;
    } else if (unit || lexicon.has(tokens, letter - 1, WordClass.LABEL)) {
      return PeriodUse.FULL_STOP;
    } else if (tokens.startsWithDigit(next)) {
      return lexicon.has(tokens, letter, WordClass.LEADING)
          ? PeriodUse.ABBREVIATION
          : PeriodUse.FULL_STOP;
    }
    // «Пётр I. Царь…»: a Latin letter is no initial of a Cyrillic name.
    boolean foreign =
        !Spelling.isCyrillic(tokens.first(letter))
            && LOOK_ALIKE_INITIALS.indexOf(tokens.first(letter)) < 0
            && Spelling.isCyrillic(tokens.first(letter - 1))
            && Spelling.isCyrillic(tokens.first(next));
    return isName(next) && !foreign ? PeriodUse.ABBREVIATION : PeriodUse.FULL_STOP;
  }

  /** «В 2010 Г.» and «ДОМ, Т.Е.» hold no initials. */
  private boolean isAbbreviationInCapitals(int letter) {
    boolean year = tokens.startsWithDigit(letter - 1) && tokens.length(letter - 1) == YEAR_LENGTH;
    boolean second = tokens.isGlued(letter) && isInitial(letter - 2) && tokens.is(letter - 3, ',');
    return (year || second)
        && lexicon.has(tokens, letter, WordClass.LEADING)
        && (tokens.isInCapitals(letter + 2) || tokens.isInCapitals(letter - 2));
  }

  private boolean isOrdinal(int number, int next) {
    if (!lexicon.hasDottedOrdinals() || tokens.length(number) > LONGEST_ORDINAL) {
      return false;
    }
    return goesOn(next)
        || lexicon.has(tokens, next, WordClass.AFTER_ORDINAL)
        || (lexicon.has(tokens, number - 1, WordClass.BEFORE_ORDINAL) && isName(next));
  }

  /** A writer who starts sentences in lower case leaves no such sign of an abbreviation. */
  private boolean looksShortened(int word, int next) {
    if (tokens.length(word) > LONGEST_UNLISTED
        || VOWELS.indexOf(tokens.last(word)) >= 0
        || !Character.isLowerCase(tokens.last(word))
        || lexicon.has(tokens, word, WordClass.OPENER)) {
      return false;
    }
    int first = word;
    while (first > 0 && !tokens.isStop(first - 1) && tokens.lineEndsBefore(first) < 2) {
      first--;
    }
    return tokens.length(word) <= 2
        || !tokens.startsLower(next)
        || !tokens.startsLower(first)
        || (first > 1 && tokens.length(first - 2) <= LONGEST_ORDINAL && !tokens.startsLine(first));
  }

  private boolean followsNumberOrAbbreviation(int word) {
    return tokens.startsWithDigit(word - 1)
        || tokens.isRomanNumber(word - 1)
        || (tokens.is(word - 1, '.')
            && tokens.isInCapitals(word - 2)
            && tokens.length(word - 2) < 3)
        || (tokens.is(word - 1, '.')
            && tokens.startsLower(word - 2)
            && tokens.length(word - 2) < 3);
  }

  /** Whether this token suggests that the period before it ended no sentence. */
  private boolean goesOn(int token) {
    return (tokens.startsLower(token) && tokens.lineEndsBefore(token) < 2)
        || switch (tokens.first(token)) {
          case ',', ';', ':', '/' -> true;
          case '№' -> tokens.length(token) == 1 && !tokens.startsLine(token);
          default -> false;
        };
  }

  /** Capitals among words in lower case: «ПР» is not «пр.». */
  private boolean isAcronym(int word) {
    return tokens.isInCapitals(word) && tokens.startsLower(word - 1);
  }

  /** «Саша Франц.» holds no «франц.», though «Собор Св. Петра» holds «св.». */
  private boolean isSurname(int word) {
    return tokens.startsUpper(word)
        && tokens.length(word) >= SHORTEST_SURNAME
        && Spelling.isCyrillic(tokens.first(word))
        && isName(word - 1)
        && !tokens.startsLine(word);
  }

  private boolean isInitial(int token) {
    return tokens.startsUpper(token) && tokens.length(token) == 1 && tokens.is(token + 1, '.');
  }

  /** «м/с», «Ом·м»: the letters are a symbol and lead to nothing; «руб./мес.» keeps its period. */
  private boolean endsCompoundUnit(int word) {
    return tokens.isGlued(word)
        && tokens.isGlued(word - 1)
        && "/·⋅*×".indexOf(tokens.first(word - 1)) >= 0;
  }

  private boolean isShortenedLetter(int token) {
    return tokens.startsLower(token) && tokens.length(token) == 1 && tokens.is(token + 1, '.');
  }

  private boolean isName(int token) {
    return tokens.startsUpper(token) && tokens.lineEndsBefore(token) < 2 && !isOpener(token);
  }

  private boolean isOpener(int token) {
    return !isInitial(token) && lexicon.opensSentence(tokens, token);
  }
}
