package org.versta.units;

import java.math.BigDecimal;
import java.util.List;
import org.versta.grammar.Case;
import org.versta.grammar.GrammaticalNumber;
import org.versta.grammar.Word;
import org.versta.units.Phrases.Hit;

/** Tells dates and times of day from durations, and the «г» of a year from that of a gram. */
final class Dates {
  private static final String YEAR = "a";
  private static final String CENTURY = "{century}";
  private static final String MILLENNIUM = "{millennium}";
  private static final String HOUR = "h";

  /** From here on «862 года» is a date rather than an age. */
  private static final int OLDEST_AGE = 130;

  /** From here on «91 года» is a date rather than the genitive of «до 21 года». */
  private static final int OLDEST_AGE_LIMIT = 50;

  private static final int HOURS_IN_DAY = 24;

  /** Smaller numbers of hours are far more often durations. */
  private static final BigDecimal FIRST_CLOCK_HOUR = BigDecimal.valueOf(7);

  private static final int ROUND = 50;

  private final Passage passage;
  private final Amount amount;
  private final UnitPhrase phrase;
  private final int number;
  private final int end;

  Dates(Passage passage, Amount amount, UnitPhrase phrase) {
    this.passage = passage;
    this.amount = amount;
    this.phrase = phrase;
    this.number = amount.whole();
    this.end = phrase.end() + (passage.at(phrase.end()) == '.' ? 1 : 0);
  }

  /** Whether the chosen reading, one of these, names a moment and not an amount. */
  boolean isDate(List<UnitPhrase> readings) {
    if (phrase.isCompound() || amount.value() == null) {
      return false;
    }
    if (phrase.unit().measures(Quantity.MASS)) {
      for (UnitPhrase reading : readings) {
        if (reading.unit().code().equals(YEAR)) {
          return isYearNotGram();
        }
      }
    }
    return switch (phrase.unit().code()) {
      case YEAR -> number >= 0 && isYear();
      case CENTURY, MILLENNIUM -> number >= 0 && isCentury();
      case HOUR -> isTimeOfDay();
      default -> false;
    };
  }

  boolean isCalledDuration() {
    return passage.isBefore(Role.DURATION_BEFORE, amount.begin())
        || passage.isAfter(Role.DURATION_AFTER, end);
  }

  private boolean isCalledDate() {
    return passage.isBefore(Role.DATE_BEFORE, amount.begin())
        || passage.isAfter(Role.DATE_AFTER, end);
  }

  private boolean isYearNotGram() {
    if (!amount.isInDigits() || number < 0) {
      return false;
    }
    if (isCalledDate() || passage.at(amount.begin() - 1) == '\'') {
      return true;
    }
    int cue = passage.cueDistance(phrase.unit(), amount.begin(), amount.begin());
    boolean stop = end > phrase.end();
    boolean preposition = passage.isBefore(Role.DATE_PREPOSITION, amount.begin());
    if (Amount.looksLikeYear(amount.first())) {
      boolean round = number % ROUND == 0;
      if (preposition) {
        return !round || cue > 3;
      }
      return cue > 1 && (!round || (cue == Passage.FAR && (stop || number >= 1900)));
    }
    boolean inYear = passage.isBefore(Role.CLOCK_BEFORE, amount.begin());
    return stop && cue == Passage.FAR && (inYear || (number > OLDEST_AGE && number % 5 != 0));
  }

  private boolean isYear() {
    UnitWord word = phrase.head();
    Name name = word.entry().name();
    if (name == null || !amount.isInDigits()) {
      return false;
    }
    int last = Amount.whole(amount.last());
    boolean round = number % ROUND == 0 && last % ROUND == 0;
    int counting = Forms.of(Case.GENITIVE, GrammaticalNumber.PLURAL);
    if (word.entry().spelling().equals(name.form(counting))) {
      return amount.valueTo() != null && Amount.looksLikeYear(amount.first()) && !round;
    }
    if (isCalledDuration() && !isCalledDate() && (round || !Amount.looksLikeYear(amount.first()))) {
      return false;
    }
    if (isCalledDate() || Amount.looksLikeYear(amount.first()) || isTailOfYears()) {
      return true;
    }
    if (word.canBe(1 << counting)) {
      // «100 год» counts years in Belarusian; Russian «90 годов» names a decade.
      return !word.canBe(Forms.SINGULAR) || (number > OLDEST_AGE && !round);
    }
    if (number > OLDEST_AGE || word.canBe(Forms.plural(Case.LOCATIVE))) {
      return true;
    }
    boolean few = Forms.after(amount.last().value(), Case.NOMINATIVE) == Forms.FEW;
    if (few && word.canBe(1 << Forms.FEW)) {
      return word.canBe(Forms.singular(Case.GENITIVE))
          && passage.isBefore(Role.GENITIVE_PREPOSITION, amount.begin());
    }
    if (word.canBe(Forms.singular(Case.LOCATIVE))) {
      // «к 21 году» is an age, and «в 21 году» a date.
      return number > 1 && !passage.isBefore(Role.DATIVE_PREPOSITION, amount.begin());
    }
    return word.canBe(Forms.singular(Case.GENITIVE)) && number > OLDEST_AGE_LIMIT;
  }

  /** The 43 of «1941-43 года». */
  private boolean isTailOfYears() {
    int dash = passage.skipSpacesBack(amount.begin()) - 1;
    return Letters.isDash(passage.at(dash))
        && dash == amount.begin() - 1
        && Letters.isDigit(passage.at(dash - 1));
  }

  private boolean isCentury() {
    if (!amount.isInDigits() || isCalledDuration()) {
      return false;
    }
    UnitWord word = phrase.head();
    boolean plural = word.canBe(Forms.plural(Case.GENITIVE));
    if (plural && amount.valueTo() == null) {
      return passage.isAfter(Role.DATE_AFTER, end);
    }
    return number > 4
        || isCalledDate()
        || (word.canBe(Forms.singular(Case.LOCATIVE) | Forms.plural(Case.LOCATIVE))
            && passage.isBefore(Role.DATE_PREPOSITION, amount.begin()))
        || passage.isBefore(Role.GENITIVE_PREPOSITION, amount.begin());
  }

  /** «14.30 ч»: a fraction of an hour would have a comma. */
  private boolean isClockReading() {
    int last = amount.last().end();
    return passage.at(last - 3) == '.'
        && "012345".indexOf(passage.at(last - 2)) >= 0
        && "05".indexOf(passage.at(last - 1)) >= 0
        && amount.last().value().compareTo(FIRST_CLOCK_HOUR) >= 0
        && !isCalledDuration();
  }

  /** «после 22 часов», but not «после 22 часов полёта». */
  private boolean isLaterThan() {
    Word next = passage.wordFrom(phrase.end());
    return amount.isInDigits()
        && !amount.isFine()
        && amount.last().value().compareTo(FIRST_CLOCK_HOUR) >= 0
        && number != HOURS_IN_DAY
        && passage.isBefore(Role.LATER_THAN, amount.begin())
        && (next == null || next.features().grammaticalCase() != Case.GENITIVE);
  }

  private boolean isTimeOfDay() {
    if (amount.last().value().compareTo(BigDecimal.valueOf(HOURS_IN_DAY)) > 0) {
      return false;
    }
    if (passage.isAfter(Role.CLOCK_AFTER, end) || isClockReading() || isLaterThan()) {
      return true;
    }
    Hit preposition = passage.before(Role.CLOCK_BEFORE, amount.begin());
    return preposition != null
        && !phrase.head().canBe(Forms.plural(Case.LOCATIVE) | Forms.plural(Case.INSTRUMENTAL))
        && !passage.isShortlyBefore(Role.SPAN_NOUN, preposition.begin(), 2)
        && !passage.isShortlyBefore(Role.CHANGE, preposition.begin(), 2);
  }
}
