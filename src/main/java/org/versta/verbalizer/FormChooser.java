package org.versta.verbalizer;

import static org.versta.grammar.Case.ACCUSATIVE;
import static org.versta.grammar.Case.GENITIVE;
import static org.versta.grammar.Case.NOMINATIVE;
import static org.versta.grammar.GrammaticalNumber.PLURAL;
import static org.versta.grammar.GrammaticalNumber.SINGULAR;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Case;
import org.versta.grammar.Features;
import org.versta.grammar.Gender;
import org.versta.grammar.GrammaticalNumber;
import org.versta.grammar.PartOfSpeech;
import org.versta.morphology.Analysis;
import org.versta.numerals.NumeralForm;
import org.versta.numerals.NumeralKind;

/**
 * Weighs every way to read a number against the words on both sides of it. A reading scores what
 * {@link Government} gives its case, and more when a reading of the following noun agrees with it.
 */
final class FormChooser {
  /** Outweighs any expectation from the left except that of a preposition. */
  static final double AGREEMENT = 4;

  private static final double AGAINST_ADJECTIVE = -2;
  private static final double RANKED_NOUN = 1.2;
  private static final double NUMBERED_NOUN = 0.6;
  private static final double UNLISTED_NOUN = -1.5;
  private static final double UNLIKELY = -3;
  private static final double SLIGHT = 0.1;

  private final Passage passage;
  private final Government government;
  private final Figure figure;
  private final Ballot ballot;
  private final int next;
  private final boolean several;
  private final @Nullable UnitSpan unit;

  /**
   * @param next the word after the series that the figure belongs to
   * @param several whether there are other numbers in that series
   */
  FormChooser(Passage passage, Government government, Figure figure, int next, boolean several) {
    this.passage = passage;
    this.government = government;
    this.figure = figure;
    this.ballot = new Ballot(passage.voice, figure);
    this.next = next;
    this.several = several;
    this.unit = passage.unitFrom(next);
  }

  Choice choose() {
    offerBare();
    if (figure.factor() == null && !(government.isLabel() && unit == null)) {
      for (CountedPhrase phrase : phrases()) {
        for (Analysis noun : phrase.nouns()) {
          offerCardinals(phrase, noun);
          offerOrdinal(phrase, noun);
        }
      }
    }
    return ballot.winner();
  }

  private List<CountedPhrase> phrases() {
    int before = government.word() - (government.isPreposition() ? 1 : 0);
    UnitSpan inverted = passage.unitUpTo(before);
    boolean ownAmount = inverted != null && passage.tag(inverted.first() - 1) == PartOfSpeech.NUM;
    if (unit == null && !ownAmount && (inverted != null || passage.ends(Cue.COUNTED, before))) {
      return List.of(CountedPhrase.before(passage, before));
    }
    boolean clock =
        passage.begins(Cue.TIME_OF_DAY, next)
            && figure.whole() <= 12
            && government.isPreposition()
            && (government.has(Cue.IN) || government.best() != ACCUSATIVE);
    return clock && figure.ending().isEmpty() ? List.of() : CountedPhrase.from(passage, next);
  }

  /** The readings that need no noun. Only an ending or a Roman numeral makes one an ordinal. */
  private void offerBare() {
    BigDecimal factor = figure.factor();
    Gender gender = factor == null ? Gender.MASCULINE : Voice.scaleGender(factor);
    boolean named = government.isLabel() || isAfterNounAlone();
    for (Case grammaticalCase : Government.CASES) {
      double score = government.score(grammaticalCase);
      if (named && grammaticalCase == NOMINATIVE) {
        score = government.score(government.best()) + SLIGHT;
      }
      NumeralForm form = NumeralForm.of(grammaticalCase, gender);
      ballot.offer(Choice.cardinal(form), score + (showsCase(grammaticalCase) ? AGREEMENT : 0));
      if (figure.isMarked()) {
        boolean decade = figure.whole() >= 20 && figure.whole() % 10 == 0;
        ballot.offer(Choice.ordinal(form.with(PLURAL)), score - (decade ? 0 : 2 * SLIGHT));
        for (Gender other : Gender.values()) {
          ballot.offer(Choice.ordinal(form.with(other)), score - SLIGHT);
          ballot.offer(Choice.cardinal(form.with(other)), score - 3 * SLIGHT);
        }
      }
    }
  }

  /** «группа 5» names a group, while «создание 5 ИТ-парков» counts something. */
  private boolean isAfterNounAlone() {
    return government.is(Governors.Kind.NOUN)
        && figure.factor() == null
        && figure.ending().isEmpty()
        && !passage.isNoun(next);
  }

  /** Whether the words that are written out, a numeral or «тысячами», stand in this case. */
  private boolean showsCase(Case grammaticalCase) {
    BigDecimal factor = figure.factor();
    if (factor == null) {
      return figure.isInWords() && figure.numeral().cases().contains(grammaticalCase);
    }
    String spoken = passage.voice.scaleWord(figure.amount(), factor, grammaticalCase);
    return PhraseTable.key(spoken).equals(passage.key(figure.last()))
        || (figure.isInWords() && figure.numeral().cases().contains(grammaticalCase));
  }

  private void offerCardinals(CountedPhrase phrase, Analysis noun) {
    Features features = noun.features();
    boolean adjective = CountedPhrase.isModifier(noun);
    Gender gender = Objects.requireNonNullElse(features.gender(), Gender.MASCULINE);
    boolean animate = features.isAnimate() || (adjective && features.grammaticalCase() == GENITIVE);
    for (Case grammaticalCase : Government.CASES) {
      NumeralForm form = new NumeralForm(grammaticalCase, gender, SINGULAR, animate);
      NumeralForm counted = passage.voice.numerals.countedForm(figure.amount(), form);
      double score = government.score(grammaticalCase) + AGREEMENT - phrase.doubt();
      if (!phrase.modifiersAgree(modifier -> modifies(modifier, counted, grammaticalCase))) {
        score += AGAINST_ADJECTIVE;
      }
      // In Belarusian «у 5 чалавек» means that they have something.
      if (animate && grammaticalCase == GENITIVE && government.has(Cue.IN)) {
        score += 2;
      }
      if (figure.isInWords() && !showsCase(grammaticalCase)) {
        continue;
      }
      if (isCollective(phrase, form)) {
        ballot.offer(new Choice(NumeralKind.COLLECTIVE, form, phrase.head()), score);
      } else if (agrees(features, counted)) {
        ballot.offer(new Choice(NumeralKind.CARDINAL, form, phrase.head()), score);
      } else if (agreesLoosely(features, adjective, counted, grammaticalCase)) {
        ballot.offer(new Choice(NumeralKind.CARDINAL, form, phrase.head()), score - SLIGHT);
      } else if (isOne() && features.number() == PLURAL && isPluralOnly(phrase)) {
        if (features.grammaticalCase() == grammaticalCase) {
          ballot.offer(new Choice(NumeralKind.CARDINAL, form.with(PLURAL), phrase.head()), score);
        }
      }
    }
  }

  /** «2 рабочих», «с 5000 рублями», and either language's form after two to four. */
  private boolean agreesLoosely(
      Features noun, boolean adjective, NumeralForm counted, Case phrase) {
    boolean direct = phrase == NOMINATIVE || phrase == ACCUSATIVE;
    if (!direct) {
      return counted.number() == PLURAL && is(noun, phrase, PLURAL);
    }
    if (!isFew() || (counted.grammaticalCase() == GENITIVE && counted.number() == PLURAL)) {
      return false;
    }
    return adjective
        ? is(noun, GENITIVE, PLURAL) || is(noun, NOMINATIVE, PLURAL)
        : counted.grammaticalCase() == NOMINATIVE && is(noun, GENITIVE, SINGULAR);
  }

  private boolean modifies(Features modifier, NumeralForm counted, Case phrase) {
    if (figure.amount().scale() > 0 || figure.numeral().fraction() != null) {
      return true;
    }
    boolean afterFew = isFew() && (phrase == NOMINATIVE || phrase == ACCUSATIVE);
    return afterFew
        ? is(modifier, GENITIVE, PLURAL) || is(modifier, NOMINATIVE, PLURAL)
        : agrees(modifier, counted) || is(modifier, phrase, PLURAL);
  }

  private boolean isCollective(CountedPhrase phrase, NumeralForm form) {
    Case grammaticalCase = form.grammaticalCase();
    return isFew()
        && figure.whole() < 5
        && !several
        && (grammaticalCase == NOMINATIVE || (grammaticalCase == ACCUSATIVE && !form.animate()))
        && isPluralOnly(phrase);
  }

  private boolean isPluralOnly(CountedPhrase phrase) {
    return passage.voice.cues.lists(Cue.COLLECTIVE, passage.key(phrase.head()))
        || (unit != null && unit.name().isPluralOnly());
  }

  private void offerOrdinal(CountedPhrase phrase, Analysis noun) {
    Features features = noun.features();
    Case grammaticalCase = features.grammaticalCase();
    if (grammaticalCase == null || figure.whole() < 0 || phrase.head() < next) {
      return;
    }
    boolean marked = figure.isMarked();
    boolean plural = features.number() == PLURAL;
    if (!Government.CASES.contains(grammaticalCase)
        || (plural && !marked && !(several && countsInOrder(phrase.head())))) {
      return;
    }
    NumeralForm agreed =
        new NumeralForm(
            grammaticalCase,
            Objects.requireNonNullElse(features.gender(), Gender.MASCULINE),
            plural ? PLURAL : SINGULAR,
            features.isAnimate());
    double score = government.score(grammaticalCase) + AGREEMENT - phrase.doubt();
    score += marked ? -SLIGHT * (plural ? 2 : 1) : ordinalBias(phrase, noun);
    if (!phrase.modifiersAgree(modifier -> agrees(modifier, agreed))) {
      score += AGAINST_ADJECTIVE;
    }
    if (plural && several) {
      // «в 5 и 6 классах» is «в пятом и шестом»; an ending may say otherwise.
      ballot.offer(new Choice(NumeralKind.ORDINAL, agreed.with(SINGULAR), phrase.head()), score);
    }
    ballot.offer(new Choice(NumeralKind.ORDINAL, agreed, phrase.head()), score);
  }

  /** How much likelier than a cardinal an ordinal is, when nothing but the noun shows it. */
  private double ordinalBias(CountedPhrase phrase, Analysis noun) {
    int head = phrase.head();
    Case grammaticalCase = noun.features().grammaticalCase();
    boolean direct = grammaticalCase == NOMINATIVE || grammaticalCase == ACCUSATIVE;
    if (passage.begins(Cue.YEAR, head) || passage.begins(Cue.CENTURY, head)) {
      boolean duration =
          passage.begins(Cue.AGO, head + 1) || (unit != null && !figure.looksLikeYear());
      return duration
          ? UNLISTED_NOUN
          : figure.whole() < 5 && passage.begins(Cue.YEAR, head) ? -SLIGHT : 3 * RANKED_NOUN;
    }
    if (government.has(Cue.IN_SECOND) && figure.whole() == 2) {
      return RANKED_NOUN;
    }
    if (passage.begins(Cue.RANKED, head)) {
      return RANKED_NOUN;
    }
    if (passage.begins(Cue.NUMBERED, head) && figure.whole() < 1000) {
      return NUMBERED_NOUN;
    }
    boolean countForm = unit != null && !unit.measuresTime() && direct;
    boolean odd = figure.whole() >= 1000 || noun.partOfSpeech() != PartOfSpeech.NOUN;
    return UNLISTED_NOUN + (countForm || odd || figure.whole() == 0 ? UNLIKELY : 0);
  }

  private boolean countsInOrder(int noun) {
    return passage.begins(Cue.RANKED, noun)
        || (passage.begins(Cue.YEAR, noun) && figure.looksLikeYear())
        || (passage.begins(Cue.CENTURY, noun) && unit == null);
  }

  private boolean isOne() {
    return figure.whole() % 10 == 1 && figure.whole() % 100 != 11;
  }

  private boolean isFew() {
    long last = figure.whole() % 10;
    return last >= 2 && last <= 4 && figure.whole() % 100 / 10 != 1;
  }

  private static boolean agrees(Features word, NumeralForm form) {
    return is(word, form.grammaticalCase(), form.number())
        && (word.gender() == null || form.number() == PLURAL || word.gender() == form.gender());
  }

  private static boolean is(Features word, Case grammaticalCase, GrammaticalNumber number) {
    return word.grammaticalCase() == grammaticalCase
        && (word.number() == null || word.number() == number);
  }
}
