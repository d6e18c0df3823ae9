package org.versta.units.internal.finding;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Case;
import org.versta.grammar.Government;
import org.versta.units.Unit;
import org.versta.units.internal.catalogue.Quantity;
import org.versta.units.internal.names.NameForms;
import org.versta.units.internal.names.NeededContext;
import org.versta.units.internal.names.UnitPhrase;
import org.versta.units.internal.names.UnitWord;

/** Chooses among the readings of a unit beside an amount: «градусов», «фунтов», «г». */
final class SenseChooser {
  /** The smaller unit of a chain counts minutes, seconds or kopecks. */
  private static final int MAX_IN_CHAIN = 100;

  private final UnitPassage passage;
  private final Amount amount;
  private final Neighbours neighbours;

  /**
   * The measurements around an amount.
   *
   * @param before the unit of one that ends right before it
   * @param listed whether one ends a comma or a slash before it
   * @param following the readings of the unit of one that begins right after its own unit
   */
  record Neighbours(@Nullable Unit before, boolean listed, List<UnitPhrase> following) {}

  SenseChooser(UnitPassage passage, Amount amount, Neighbours neighbours) {
    this.passage = passage;
    this.amount = amount;
    this.neighbours = neighbours;
  }

  /** The reading that the sentence supports, or null when the words are no measurement. */
  @Nullable UnitPhrase choose(List<UnitPhrase> all) {
    List<UnitPhrase> readings = new ArrayList<>(all);
    readings.removeIf(reading -> !agrees(reading));
    if (readings.isEmpty()) {
      return null;
    }
    UnitPhrase chained = chained(readings);
    UnitPhrase chosen = chained != null ? chained : byCue(readings);
    if (chosen == null || new DateFilter(passage, amount, chosen).isDate(readings)) {
      return null;
    }
    boolean label =
        chained == null && new LabelFilter(passage, amount, chosen, neighbours.listed).isLabel();
    return label ? null : chosen;
  }

  /** The reading that continues «2 ч 30 м», begins «2 г 15 хв», or follows «через». */
  private @Nullable UnitPhrase chained(List<UnitPhrase> readings) {
    BigDecimal number = amount.first().value();
    if (number.signum() < 0 || number.compareTo(BigDecimal.valueOf(MAX_IN_CHAIN)) >= 0) {
      return null;
    }
    for (UnitPhrase reading : readings) {
      if (neighbours.before != null && continues(neighbours.before, reading.unit())) {
        return reading;
      }
    }
    for (UnitPhrase reading : readings) {
      if (reading.trust() == NeededContext.CHAINED && reading.unit().measures(Quantity.TIME)) {
        for (UnitPhrase next : neighbours.following) {
          if (next.trust() != NeededContext.CHAINED && isNextSmaller(next.unit(), reading.unit())) {
            return reading;
          }
        }
      }
    }
    return duration(readings);
  }

  private static boolean continues(Unit larger, Unit smaller) {
    String hundredth = larger.factors().get(0).atom().hundredth();
    return smaller.code().equals(hundredth) || isNextSmaller(smaller, larger);
  }

  /** Whether one unit is a step below another, as minutes are below hours and not below years. */
  private static boolean isNextSmaller(Unit smaller, Unit larger) {
    if (!smaller.sharesQuantityWith(larger) || !smaller.isSmallerThan(larger)) {
      return false;
    }
    BigDecimal step = smaller.toSi(BigDecimal.valueOf(MAX_IN_CHAIN)).orElseThrow();
    return step.compareTo(larger.toSi(BigDecimal.ONE).orElseThrow()) >= 0;
  }

  /** «через 3 г.» is time; «через 3 м» is a length all the same. */
  private @Nullable UnitPhrase duration(List<UnitPhrase> readings) {
    UnitPhrase first = readings.get(0);
    if (!first.unit().measures(Quantity.MASS)
        || !new DateFilter(passage, amount, first).isCalledDuration()
        || passage.cueDistance(first.unit(), amount.begin(), first.end()) <= 2) {
      return null;
    }
    // Belarusian «г.» is a year, and «г» an hour.
    UnitPhrase found = null;
    for (UnitPhrase reading : readings) {
      boolean stop = reading.head().entry().spelling().endsWith(".");
      boolean asWritten = stop == (passage.at(reading.end()) == '.');
      if (reading.unit().measures(Quantity.TIME) && (found == null || asWritten)) {
        found = reading;
      }
    }
    return found;
  }

  private @Nullable UnitPhrase byCue(List<UnitPhrase> readings) {
    UnitPhrase plain = null;
    boolean contested = false;
    for (UnitPhrase reading : readings) {
      contested |= reading.trust() == NeededContext.CUED;
      if (!reading.trust().needsMoreThan(NeededContext.COUNTED) && isBetter(reading, plain)) {
        plain = reading;
      }
    }
    if (!contested || (plain != null && plain.isCompound())) {
      return plain;
    }
    UnitPhrase best = plain;
    int nearest = plain == null || isMiswritten(plain) ? UnitPassage.FAR : distance(plain);
    for (UnitPhrase reading : readings) {
      // A symbol of the dictionary is not contested by one that prefixes happen to spell.
      boolean rival = plain == null || isMiswritten(plain) || reading.head().prefixes().isEmpty();
      if (reading.trust() == NeededContext.CUED && rival && distance(reading) < nearest) {
        best = reading;
        nearest = distance(reading);
      }
    }
    UnitPhrase first = readings.get(0);
    return best == null && amount.isFine() && isSpelledOut(first) ? first : best;
  }

  /** A fine amount is cue enough for «2,5 Ф» or «18,5 узла», though not for «5.1 ТВ». */
  private boolean isSpelledOut(UnitPhrase reading) {
    return reading.trust() == NeededContext.CUED
        && reading.head().prefixes().isEmpty()
        && reading.begin() > amount.end();
  }

  private static boolean isBetter(UnitPhrase reading, @Nullable UnitPhrase known) {
    return known == null || reading.end() > known.end();
  }

  private static boolean isMiswritten(UnitPhrase reading) {
    return !reading.head().corrections().isEmpty();
  }

  /** How near a cue is. A sign speaks for a temperature, and a scale word for money. */
  private int distance(UnitPhrase reading) {
    Unit unit = reading.unit();
    int distance = passage.cueDistance(unit, amount.begin(), reading.end());
    boolean signed = amount.first().value().signum() < 0 || passage.at(amount.begin()) == '+';
    boolean implied =
        unit.measures(Quantity.TEMPERATURE)
            ? signed
            : unit.measures(Quantity.MONEY) && amount.last().scale() != null;
    return implied ? Math.min(distance, UnitPassage.FAR - 1) : distance;
  }

  /** A noun that its number does not govern shows an ordinal: «на 87 минуте», «5 дня». */
  private boolean agrees(UnitPhrase phrase) {
    UnitWord word = phrase.head();
    BigDecimal number = amount.last().value();
    if (!word.isFull() || amount.end() > amount.last().end() || !NameForms.isWhole(number)) {
      return true;
    }
    int allowed = NameForms.plural(Case.GENITIVE);
    for (Case phraseCase : Government.CASES) {
      allowed |= 1 << NameForms.after(number, phraseCase);
    }
    if (!phrase.unit().measures(Quantity.TIME)) {
      allowed |= NameForms.PLURAL | NameForms.singular(Case.GENITIVE);
    }
    return word.canBe(allowed);
  }
}
