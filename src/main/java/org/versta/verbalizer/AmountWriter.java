package org.versta.verbalizer;

import static org.versta.grammar.Case.ACCUSATIVE;
import static org.versta.grammar.Case.GENITIVE;
import static org.versta.grammar.Case.NOMINATIVE;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Case;
import org.versta.grammar.GrammaticalNumber;
import org.versta.numerals.Fraction;
import org.versta.numerals.NumeralForm;
import org.versta.numerals.NumeralKind;
import org.versta.units.UnitName;
import org.versta.verbalizer.Vocabulary.Noun;
import org.versta.verbalizer.Vocabulary.Term;

/** Says a series in the forms that were chosen for it, with its signs, scale words and unit. */
final class AmountWriter {

  private final Passage passage;
  private final Voice voice;
  private final Script script;
  private final Government government;
  private final Series series;

  AmountWriter(Passage passage, Script script, Government government, Series series) {
    this.series = series;
    this.passage = passage;
    this.voice = passage.voice;
    this.script = script;
    this.government = government;
  }

  /** A figure in words, without its sign and its scale word. */
  static String number(Voice voice, Figure figure, Choice choice) {
    BigDecimal factor = figure.factor();
    NumeralForm form = choice.form();
    if (factor != null) {
      form = NumeralForm.of(form.grammaticalCase(), Voice.scaleGender(factor));
    }
    Fraction fraction = figure.numeral().fraction();
    long whole = figure.whole();
    if (fraction != null) {
      return voice.numerals.fraction(fraction, form);
    } else if (choice.isOrdinal() && whole >= 0) {
      return voice.numerals.ordinal(whole, form);
    } else if (choice.kind() == NumeralKind.COLLECTIVE && whole >= 2 && whole <= 10) {
      return voice.numerals.collective(whole, form);
    }
    return whole >= 0
        ? voice.cardinal(whole, form)
        : voice.numerals.spell(figure.amount().abs(), form);
  }

  /**
   * Says the series.
   *
   * @param sign a currency sign that stands before the numbers
   * @return the next unread word
   */
  int write(List<Choice> choices, @Nullable UnitSpan sign) {
    List<Figure> members = series.members();
    Figure last = series.last();
    Choice choice = choices.get(choices.size() - 1);
    UnitSpan unit = sign != null ? sign : passage.unitFrom(last.last() + 1);
    if (unit != null && members.size() == 1 && Money.hasSmallUnits(voice, last, unit)) {
      int end = Math.max(last.last(), unit.last());
      String words = Money.words(voice, last.amount().abs(), unit.name(), choice.grammaticalCase());
      script.say(Math.min(last.first(), unit.first()), end, signOf(last) + words);
      return new UnitReader(passage, script).readDivisor(end + 1);
    }
    if (sign != null) {
      script.say(sign.first(), sign.last(), "");
    }
    if (isFromTo(choice, unit)) {
      choice = choice.with(choice.form().with(GENITIVE));
      script.say(series.first().first(), last.first() - 1, fromTo(series.first(), choice));
      say(last, choice);
    } else {
      for (int index = 0; index < members.size(); index++) {
        index += sayWithNext(members, choices, index) ? 1 : 0;
      }
    }
    return choice.isOrdinal() && sign == null
        ? sayAfterOrdinal(last, choice, unit)
        : sayUnit(last, choice.grammaticalCase(), unit);
  }

  /** «5–7 км» is «от пяти до семи километров», unless a word on either side fixes its case. */
  private boolean isFromTo(Choice choice, @Nullable UnitSpan unit) {
    Figure last = series.last();
    return series.members().size() == 2
        && unit != null
        && unit.abbreviated()
        && !choice.isOrdinal()
        && Series.isRange(passage, series.first(), last)
        && !government.isPreposition()
        && !series.first().isInWords()
        && !last.isInWords()
        && (last.factor() == null || isScaleShortened(last))
        && (choice.grammaticalCase() == NOMINATIVE || choice.grammaticalCase() == ACCUSATIVE);
  }

  private String fromTo(Figure from, Choice choice) {
    return String.join(" ", voice.term(Term.FROM), words(from, choice), voice.term(Term.TO));
  }

  /** Says a member, and the next one too if a hyphen joins them: «два-три». */
  private boolean sayWithNext(List<Figure> members, List<Choice> choices, int index) {
    Figure figure = members.get(index);
    Figure next = index + 1 < members.size() ? members.get(index + 1) : null;
    int link = figure.last() + 1;
    if (next != null
        && passage.isDash(link)
        && passage.touchesNext(link)
        && !figure.isInWords()
        && !next.isInWords()) {
      String from = words(figure, choices.get(index));
      String to = signOf(next) + number(voice, next, choices.get(index + 1));
      String dash = from.contains(" ") || to.contains(" ") ? " — " : "-";
      script.say(figure.first(), next.lastDigits(), from + dash + to);
      sayScale(next, choices.get(index + 1));
      return true;
    }
    say(figure, choices.get(index));
    return false;
  }

  private void say(Figure figure, Choice choice) {
    if (!figure.isInWords()) {
      String words =
          isOneAndAHalf(figure, choice)
              ? voice.numerals.decline(voice.term(Term.ONE_AND_A_HALF), choice.form())
              : signOf(figure) + number(voice, figure, choice);
      boolean ruler =
          figure.isRoman()
              && choice.noun() < 0
              && Ordinals.isName(passage, figure.first() - 1)
              && Ordinals.shortenedNoun(passage, figure) == null;
      script.say(figure.first(), figure.lastDigits(), ruler ? Script.capitalised(words) : words);
    }
    sayScale(figure, choice);
  }

  /** «полтора года», where its noun has the same form as after a decimal; «около полутора лет». */
  private boolean isOneAndAHalf(Figure figure, Choice choice) {
    int next = figure.lastDigits() + 1;
    if (!figure.amount().toPlainString().equals("1.5")
        || figure.first() != figure.lastDigits()
        || series.isSeveral()) {
      return false;
    }
    UnitSpan unit = passage.unitFrom(next);
    if (choice.grammaticalCase() != NOMINATIVE && choice.grammaticalCase() != ACCUSATIVE) {
      return passage.isNoun(next)
          && passage.words.get(next).features().number() == GrammaticalNumber.PLURAL
          && (unit == null ? !isScaleShortened(figure) : !unit.abbreviated());
    }
    if (unit == null || !unit.abbreviated()) {
      return choice.noun() == next || figure.factor() != null;
    }
    return !unit.name().toString().contains(" ") && !unit.name().isPluralOnly();
  }

  private void sayScale(Figure figure, Choice choice) {
    BigDecimal factor = figure.factor();
    if (factor != null && isScaleShortened(figure)) {
      script.say(figure.last(), voice.scaleWord(figure.amount(), factor, choice.grammaticalCase()));
    }
  }

  /** A figure with its sign and its scale word. */
  private String words(Figure figure, Choice choice) {
    BigDecimal factor = figure.factor();
    String scale =
        factor == null
            ? ""
            : " " + voice.scaleWord(figure.amount(), factor, choice.grammaticalCase());
    return signOf(figure) + number(voice, figure, choice) + scale;
  }

  /** «млн» and «тыс.», but not «миллиона» or «тыщ». */
  private boolean isScaleShortened(Figure figure) {
    return passage.begins(Cue.SHORT_SCALE, figure.last())
        || passage.begins(Cue.THOUSAND, figure.last());
  }

  private String signOf(Figure figure) {
    if (passage.isOneOf(figure.first(), "+")) {
      return voice.term(Term.PLUS) + " ";
    }
    boolean minus = figure.amount().signum() < 0 || passage.isDash(figure.first());
    return minus ? voice.term(Term.MINUS) + " " : "";
  }

  private int sayUnit(Figure figure, Case grammaticalCase, @Nullable UnitSpan unit) {
    int next = figure.last() + 1;
    if (unit == null) {
      return next;
    }
    BigDecimal factor = figure.factor();

    BigDecimal amount = factor != null ? factor : figure.amount().abs();
    String words = unit.name().after(amount, grammaticalCase);
    if (unit.first() < figure.first()) {
      script.append(figure.last(), words);
    } else {
      if (unit.abbreviated()) {
        script.say(unit.first(), unit.last(), words);
      }
      next = unit.last() + 1;
    }
    return new UnitReader(passage, script).readDivisor(next);
  }

  private int sayAfterOrdinal(Figure figure, Choice choice, @Nullable UnitSpan unit) {
    int next = figure.last() + 1;
    Noun noun = Ordinals.shortenedNoun(passage, figure);
    Integer month = voice.vocabulary.months.get(passage.key(next));
    if (noun != null) {
      script.say(next, noun.in(choice.grammaticalCase()));
      return next + 1;
    } else if (month != null && passage.text(next).endsWith(".")) {
      script.say(next, voice.vocabulary.month(month));
      return next + 1;
    } else if (unit != null && unit.abbreviated()) {
      UnitName name = unit.name();
      script.say(
          unit.first(), unit.last(), name.form(choice.grammaticalCase(), choice.form().number()));
      return unit.last() + 1;
    }
    return next;
  }
}
