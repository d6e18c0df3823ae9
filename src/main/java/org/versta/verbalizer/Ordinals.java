package org.versta.verbalizer;

import static org.versta.grammar.Case.ACCUSATIVE;
import static org.versta.grammar.Case.GENITIVE;
import static org.versta.grammar.Case.LOCATIVE;
import static org.versta.grammar.Case.NOMINATIVE;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Case;
import org.versta.grammar.Gender;
import org.versta.grammar.GrammaticalNumber;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.morphology.Analysis;
import org.versta.numerals.NumeralForm;
import org.versta.verbalizer.Governors.Kind;
import org.versta.verbalizer.Vocabulary.Noun;

/** The ordinals that no following noun declines: days, bare years, «XIX в.» and «Пётр I». */
final class Ordinals {
  private static final int LAST_DAY = 31;

  /** From here on, a round number is as likely to be a year as any other. */
  static final int MODERN = 1700;

  private final Passage passage;
  private final Government government;

  Ordinals(Passage passage, Government government) {
    this.passage = passage;
    this.government = government;
  }

  static boolean isDay(Passage passage, Figure figure) {
    return figure.whole() >= 1
        && figure.whole() <= LAST_DAY
        && passage.voice.vocabulary.months.get(passage.key(figure.last() + 1)) != null;
  }

  /** The noun that an abbreviation after the figure stands for, if it makes it an ordinal. */
  static @Nullable Noun shortenedNoun(Passage passage, Figure figure) {
    int at = figure.last() + 1;
    boolean marked = figure.isMarked();
    Noun noun = passage.voice.vocabulary.nouns.get(passage.key(at));
    if (noun == null
        || !Spelling.isCyrillic(passage.text(at).charAt(0))
        || passage.isCapitalised(at)
        || figure.whole() < 0
        || (passage.unitFrom(at) != null && !marked)) {
      return null;
    }
    // Without a full stop, «в» is a preposition.
    boolean stop = passage.text(at).endsWith(".") || passage.isOneOf(at + 1, ".");

    boolean preposition = passage.voice.governors.upTo(Kind.PREPOSITION, passage.words, at) != null;
    boolean closes = !passage.has(at + 1) || passage.isOneOf(at + 1, ",;)");
    return stop || !preposition || (figure.isRoman() && closes) ? noun : null;
  }

  /** A day tells when, in the genitive, unless a preposition or its naming says otherwise. */
  NumeralForm day(int first, int after) {
    Case grammaticalCase = GENITIVE;
    if (government.isPreposition() || government.is(Kind.VERB)) {
      boolean genitive = government.has(Cue.SINCE) || government.has(Cue.IN);
      grammaticalCase = genitive && government.allows(GENITIVE) ? GENITIVE : government.best();
    } else if (namesDay(first, after)) {
      grammaticalCase = NOMINATIVE;
    }
    return NumeralForm.of(grammaticalCase, Gender.NEUTER);
  }

  /** «Сегодня 5 мая», «5 мая — праздник», and a date that stands alone. */
  private boolean namesDay(int first, int after) {
    int rest = after;
    while (passage.startsWithDigit(rest)
        || passage.begins(Cue.YEAR, rest)
        || passage.voice.vocabulary.isYear(passage.key(rest))) {
      rest++;
    }
    boolean alone = !passage.has(rest) || (!passage.has(rest + 1) && !passage.isWord(rest));
    if (first == 0) {
      return alone || (passage.isDash(rest) && passage.taggedCase(rest + 1) == NOMINATIVE);
    }
    for (int at = rest; at < rest + 6; at++) {
      if (passage.isVerb(at) && !(passage.isOneOf(rest, ",") && !passage.isOneOf(first - 1, ","))) {
        return false;
      }
    }
    int before = first - 1;
    if (alone && passage.isOneOf(before, ":")) {
      return true;
    }
    boolean link = passage.isDash(before) || passage.isOneOf(before, ":");
    return passage.ends(
        Cue.DAY_NAME, before - (link || passage.tag(before) == PartOfSpeech.AUX ? 1 : 0));
  }

  /** The case of a year, a century or the like whose noun shows none. */
  Case unmarkedCase(boolean isYear) {
    if (government.isPreposition()) {
      if (government.has(Cue.SINCE)) {
        return GENITIVE;
      }
      boolean place = government.has(Cue.IN) || (!isYear && !government.has(Cue.APIECE));
      return place && government.allows(LOCATIVE) ? LOCATIVE : government.best();
    }
    int before = government.word();
    if (government.is(Kind.VERB) || government.is(Kind.COMPARATIVE)) {
      return government.best();
    }
    boolean dependent = government.has(Cue.YEAR_BEFORE) || passage.isNoun(before);
    return dependent || followsMonth() ? GENITIVE : NOMINATIVE;
  }

  private boolean followsMonth() {
    return passage.voice.vocabulary.months.get(passage.key(government.word())) != null;
  }

  /** Whether four digits that count nothing are a year: «в 1812», «(1968)», «с 1941 по 1945». */
  boolean isBareYear(Series series) {
    Figure first = series.first();
    boolean factor =
        passage.voice.vocabulary.signsBetween.get(passage.key(series.last().last() + 1)) != null;
    if (!first.looksLikeYear() || government.isLabel() || factor) {
      return false;
    }
    if (government.has(Cue.YEAR_BEFORE) || followsMonth()) {
      return true;
    }
    boolean round =
        series.members().stream()
            .allMatch(year -> year.whole() % (year.whole() < MODERN ? 50 : 100) == 0);
    if (government.isPreposition()) {
      return !round || (government.has(Cue.IN) && first.whole() >= MODERN);
    }
    int before = government.word();
    return !round && (series.members().size() > 1 || passage.isOneOf(before, "(,"));
  }

  /** The form of a Roman numeral that follows its noun: «Екатерины II», «в главе IV». */
  @Nullable NumeralForm afterNoun(Figure figure) {
    int at = figure.first() - 1;
    boolean name = isName(passage, at);
    boolean thing =
        passage.isNoun(at)
            && (government.isLabel()
                || (!passage.isWord(figure.last() + 1) && passage.isCapitalised(at)));
    if (!name && !thing) {
      return null;
    }
    Gender tagged =
        passage.readings(at).stream()
            .filter(Ordinals::isThing)
            .findFirst()
            .map(reading -> reading.features().gender())
            .orElse(Gender.MASCULINE);
    Gender gender =
        name ? passage.ends(Cue.QUEEN, at) ? Gender.FEMININE : Gender.MASCULINE : tagged;
    int phrase = at;
    while (phrase > at - 3 && passage.isNoun(phrase - 1) && isName(passage, phrase - 1)) {
      phrase--;
    }
    Government outer = new Government(passage, phrase, true);
    Case best = Objects.requireNonNullElse(passage.taggedCase(at), NOMINATIVE);
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Analysis reading : passage.readings(at)) {
      Case own = reading.features().grammaticalCase();
      if (own != null
          && Government.CASES.contains(own)
          && (!name || reading.features().isAnimate())
          && reading.features().gender() == gender
          && reading.features().number() != GrammaticalNumber.PLURAL) {
        double score = outer.score(own) + (own == passage.taggedCase(at) ? 3 : 0);
        best = score > bestScore ? own : best;
        bestScore = Math.max(score, bestScore);
      }
    }
    if (name
        && gender == Gender.MASCULINE
        && passage.readings(at).stream().noneMatch(Ordinals::isKnownNominative)) {
      List<Case> shown = passage.voice.governors.casesOfName(passage.key(at));
      best =
          shown.stream()
              .filter(own -> outer.allows(own) && (own != LOCATIVE || outer.isPreposition()))
              .findFirst()
              .orElse(best);
    }
    Case known = Government.CASES.contains(best) ? best : NOMINATIVE;
    return NumeralForm.of(known, gender).withAnimate(name && known == ACCUSATIVE);
  }

  /** Whether a word is a person's name rather than a noun that opens its sentence. */
  static boolean isName(Passage passage, int at) {
    if (!passage.isCapitalised(at) || passage.ends(Cue.LABEL, at)) {
      return false;
    }
    List<Analysis> readings = passage.readings(at);
    boolean given =
        readings.stream().anyMatch(r -> !r.guessed() && r.features().has("NameType", "Giv"));
    return passage.ends(Cue.QUEEN, at)
        || ((passage.isNoun(at)
                || (passage.isWord(at - 1) && Spelling.isCyrillic(passage.text(at).charAt(0))))
            && (given || readings.stream().noneMatch(Ordinals::isThing)));
  }

  private static boolean isKnownNominative(Analysis reading) {
    return !reading.guessed()
        && reading.features().grammaticalCase() == NOMINATIVE
        && reading.features().gender() == Gender.MASCULINE;
  }

  private static boolean isThing(Analysis reading) {
    return reading.partOfSpeech() == PartOfSpeech.NOUN
        && !reading.guessed()
        && !reading.features().isAnimate();
  }
}
