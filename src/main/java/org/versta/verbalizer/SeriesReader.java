package org.versta.verbalizer;

import static org.versta.grammar.Case.GENITIVE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Case;
import org.versta.grammar.Gender;
import org.versta.grammar.GrammaticalNumber;
import org.versta.numerals.NumeralForm;
import org.versta.numerals.NumeralKind;
import org.versta.verbalizer.Vocabulary.Noun;

/** Reads a number, or several that share a noun, as cardinals or ordinals in their sentence. */
final class SeriesReader extends Reader {

  SeriesReader(Passage passage, Script script) {
    super(passage, script);
  }

  @Override
  int read(int at) {
    UnitSpan sign = passage.figure(at) == null ? leadingUnit(at) : null;
    Figure first = passage.figure(sign == null ? at : sign.last() + 1);
    if (first == null) {
      return at;
    }
    Series series = Series.from(passage, first);
    if (sign != null && passage.unitFrom(series.last().last() + 1) != null) {
      series = new Series(List.of(first), null); // «$2 и 22 евро»
    }
    Government government = government(series, at);
    Choice choice = choose(series, government, sign);
    List<Choice> choices = new ArrayList<>();
    for (Figure member : series.members()) {
      boolean ownEnding = !member.ending().isEmpty() && !member.equals(series.last());
      choices.add(ownEnding ? weigh(member, series, government) : choice);
    }
    int next = new AmountWriter(passage, script, government, series).write(choices, sign);
    if (!choice.isOrdinal() || Ordinals.shortenedNoun(passage, series.last()) != null) {
      script.noteCase(Math.max(next - 1, choice.noun()), choice.grammaticalCase());
    }
    return next;
  }

  /** The «$» of «$5». */
  private @Nullable UnitSpan leadingUnit(int at) {
    UnitSpan unit = passage.unitFrom(at);
    return unit != null && unit.isCurrencySign() ? unit : null;
  }

  private Government government(Series series, int first) {
    Figure figure = series.first();
    Government government =
        new Government(passage, first, figure.looksLikeYear() || figure.isMarked());
    new Expectations(passage, script, government, series).apply();
    return government;
  }

  private Choice choose(Series series, Government government, @Nullable UnitSpan sign) {
    Series rest = series.rest();
    if (rest == null || sign != null) {
      return chooseAlone(series, government, sign);
    }
    Choice shared = chooseAlone(rest, government(rest, rest.first().first()), null);
    Figure last = series.last();
    boolean part = passage.begins(Cue.OUT_OF, last.last() + 1);
    if (!last.ending().isEmpty()) {
      return weigh(last, series, government);
    }
    if (shared.isOrdinal() && !part && last.whole() >= 0) {
      Case own = new Ordinals(passage, government).unmarkedCase(true);
      NumeralForm form = shared.form().with(own);
      return Choice.ordinal(last.looksLikeDecade() ? form : form.with(GrammaticalNumber.SINGULAR));
    }
    if (last.isRoman()) {
      return chooseAlone(series, government, null);
    }
    return Choice.cardinal(NumeralForm.of(government.best(), shared.form().gender()));
  }

  private Choice chooseAlone(Series series, Government government, @Nullable UnitSpan sign) {
    Figure last = series.last();
    int next = last.last() + 1;
    Ordinals ordinals = new Ordinals(passage, government);
    boolean marked = last.isMarked();
    Noun shortened = sign == null ? Ordinals.shortenedNoun(passage, last) : null;
    if (shortened != null && !last.isInWords()) {
      return beforeAbbreviation(last, shortened, ordinals);
    }
    if (Ordinals.isDay(passage, last) && !last.isInWords()) {
      NumeralForm form = ordinals.day(series.first().first(), next + 1);
      return byEnding(last, form, List.of(GrammaticalNumber.SINGULAR));
    }
    UnitSpan unit = sign != null ? sign : passage.unitFrom(next);
    if (unit != null
        && unit.abbreviated()
        && !marked
        && last.factor() == null
        && !last.isInWords()) {
      return beforeUnit(last, unit, government.best());
    }
    NumeralForm attached =
        last.isRoman() && !passage.begins(Cue.CENTURY, next)
            ? ordinals.afterNoun(series.first())
            : null;
    if (attached != null) {
      return Choice.ordinal(attached);
    }
    Choice choice = weigh(last, series, government);
    if (last.isRoman() && choice.noun() < 0) {
      boolean governed = government.isPreposition() || government.has(Cue.YEAR_BEFORE);
      return Choice.ordinal(
          NumeralForm.of(governed ? ordinals.unmarkedCase(false) : Case.NOMINATIVE));
    }
    if (!marked
        && unit == null
        && !counts(choice, last)
        && last.whole() >= 0
        && ordinals.isBareYear(series)) {
      return Choice.ordinal(NumeralForm.of(ordinals.unmarkedCase(true)));
    }
    return choice;
  }

  private Choice weigh(Figure figure, Series series, Government government) {
    return new FormChooser(passage, government, figure, series).choose();
  }

  /** Agreement with the last digit of a modern year may be chance: «в 1994 компании удалось». */
  private boolean counts(Choice choice, Figure figure) {
    int noun = choice.noun();
    return noun >= 0
        && (passage.begins(Cue.YEAR, noun)
            || (!choice.isOrdinal()
                && (figure.whole() < Ordinals.MODERN || !(figure.endsInOne() || figure.endsInFew()))
                && !passage.ends(Cue.YEAR_BEFORE, noun - 2)));
  }

  private Choice beforeAbbreviation(Figure figure, Noun noun, Ordinals ordinals) {
    Case continued = script.caseOfAmountUpTo(figure.first() - 2);
    boolean joined =
        passage.begins(Cue.AND, figure.first() - 1) || passage.isDash(figure.first() - 1);
    boolean year = figure.whole() > 100 || noun.equals(voice.vocabulary.year());
    Case own = continued != null && joined ? continued : ordinals.unmarkedCase(year);
    List<GrammaticalNumber> numbers =
        noun.number() == GrammaticalNumber.PLURAL
                && figure.looksLikeDecade()
                && (figure.isMarked() || figure.whole() < 100)
            ? List.of(GrammaticalNumber.PLURAL, GrammaticalNumber.SINGULAR)
            : List.of(GrammaticalNumber.SINGULAR, GrammaticalNumber.PLURAL);
    return byEnding(figure, NumeralForm.of(own, noun.gender()), numbers);
  }

  /** The expected ordinal, or the nearest one that has the written ending. */
  private Choice byEnding(Figure figure, NumeralForm expected, List<GrammaticalNumber> numbers) {
    Ballot ballot = new Ballot(voice, figure);
    for (GrammaticalNumber number : numbers) {
      ballot.offer(Choice.ordinal(expected.with(number)), 1);
      for (Case other : Government.CASES) {
        ballot.offer(
            Choice.ordinal(expected.with(number).with(other)), other == GENITIVE ? 0.5 : 0);
      }
    }
    return ballot.winner();
  }

  private static Choice beforeUnit(Figure figure, UnitSpan unit, Case grammaticalCase) {
    Gender gender = unit.name().gender();
    NumeralForm form = NumeralForm.of(grammaticalCase, gender);
    if (!unit.name().isPluralOnly()) {
      return Choice.cardinal(form);
    }
    boolean direct = grammaticalCase == Case.NOMINATIVE || grammaticalCase == Case.ACCUSATIVE;
    return direct && figure.whole() >= 2 && figure.whole() <= 4
        ? new Choice(NumeralKind.COLLECTIVE, form, -1)
        : Choice.cardinal(form.with(GrammaticalNumber.PLURAL));
  }
}
