package org.versta.agreement.internal.readings;

import java.util.List;
import org.versta.grammar.Spelling;
import org.versta.morphology.Analysis;

/** Folds the plausible readings of one spelling into a {@link WordProfile}. */
final class WordProfileBuilder {
  /** A kind with a smaller share than this of the likeliest kind's is not plausible. */
  private static final float LEAST_KIND = 0.04f;

  /** Nor is a guess with a smaller share than this of the likeliest reading's. */
  private static final float LEAST_GUESS = 0.15f;

  /** A lexeme with this many uses gets weights of its own. */
  private static final int FREQUENT = 25;

  /** Nor is a name with a smaller share than this, when the word is likelier a common one. */
  private static final float LEAST_NAME = 0.02f;

  private static final float[] RIVALRY = {Float.MIN_VALUE, 0.15f, 0.3f};
  private static final float[] NOMINATIVITY = {0.02f, 0.1f, 0.3f, 0.6f, 0.9f};
  private static final int KINDS = WordKind.values().length;

  private final String text;
  private final boolean opening;
  private final String form;
  private final List<Analysis> analyses;
  private final AgreementLexicon lexicon;
  private final UsageCounts usage;
  private final CellReading[] readings;
  private final float[] shares = new float[KINDS];

  private int kinds;
  private long traits;
  private long nominal;
  private long modifier;
  private long indicative;
  private long imperative;
  private long rare;
  private long genders;
  private float nominative;

  WordProfileBuilder(
      String text,
      boolean opening,
      List<Analysis> analyses,
      AgreementLexicon lexicon,
      UsageCounts usage) {
    this.text = text;
    this.opening = opening;
    this.analyses = analyses;
    this.lexicon = lexicon;
    this.usage = usage;
    form = lexicon.fold(text);
    readings = new CellReading[analyses.size()];
    for (int index = 0; index < readings.length; index++) {
      Analysis analysis = analyses.get(index);
      boolean same = index > 0 && analysis.lemma().equals(analyses.get(index - 1).lemma());
      readings[index] =
          same ? CellReading.of(analysis, readings[index - 1].lemma()) : CellReading.of(analysis);
      shares[readings[index].kind().position()] += (float) analysis.probability();
    }
  }

  WordProfile build(long key) {
    CellReading likeliest = readings[0];
    for (CellReading reading : readings) {
      likeliest = share(reading) > share(likeliest) ? reading : likeliest;
    }
    traits = lexicon.traits(form) | (likeliest.traits() & (Trait.NAME.bit() | Trait.GUESSED.bit()));
    traits |= lexicon.hasForeignLetter(form) ? Trait.FOREIGN_LETTER.bit() : 0;
    float rival = 0;
    for (int index = 0; index < readings.length; index++) {
      CellReading reading = readings[index];
      rare |= reading.cells();
      if (isPlausible(index, likeliest)) {
        add(reading, (float) analyses.get(index).probability());
        rival = reading.kind() == likeliest.kind() ? rival : Math.max(rival, share(reading));
      }
    }
    int uses = likeliest.is(Trait.GUESSED) ? 0 : usage.total(likeliest.lexeme());
    if (Character.isUpperCase(text.charAt(0))) {
      traits |= opening ? 0 : Trait.CAPITALISED.bit();
      if (likeliest.kind() == WordKind.NOUN && mayBeUnknownName(likeliest, uses)) {
        addUnknownName();
      } else if (likeliest.is(Trait.NAME)
          && (traits & Trait.SURNAME.bit()) != 0
          && !lexicon.showsGender(form)
          && Cells.meet(nominal, Cells.NOMINATIVE & Cells.MASCULINE)) {
        nominal |= Cells.NOMINATIVE & Cells.FEMININE;
      }
    }
    if (likeliest.is(Trait.GUESSED) && Cells.meet(nominal, Cells.FEMININE) && form.endsWith("а")) {
      nominal |= Cells.NOMINATIVE & Cells.MASCULINE; // Like «мужчина».
    }
    if ((traits & Trait.EPICENE.bit()) != 0 && Character.isUpperCase(text.charAt(0))) {
      nominal |= Cells.rows(nominal & Cells.SINGULAR) & (Cells.MASCULINE | Cells.FEMININE);
    }
    traits |= Cells.cases(nominal) == Cells.CASES ? Trait.INDECLINABLE.bit() : 0;
    indicative |=
        indicative != 0 && (lexicon.traits(form) & Trait.INVARIABLE.bit()) != 0 ? Cells.PERSONS : 0;
    traits |= indicative == 0 && imperative != 0 ? Trait.ONLY_IMPERATIVE.bit() : 0;
    long listed = lexicon.admittedBy(form);
    return new WordProfile(
        key,
        form.hashCode(),
        likeliest.kind(),
        kinds,
        traits,
        nominal,
        modifier,
        indicative != 0 ? indicative : imperative,
        rare,
        genders,
        lexicon.governedBy(form),
        listed != 0
            ? listed
            : Cells.columns((nominal | modifier) & Cells.NOMINATIVE) & Cells.THIRD_PERSON,
        identity(likeliest, uses),
        usage.habits(likeliest.lexeme()),
        RIVALRY.length - grade(rival, RIVALRY),
        grade(nominative, NOMINATIVITY));
  }

  private static int grade(float share, float[] steps) {
    int grade = 0;
    while (grade < steps.length && share >= steps[grade]) {
      grade++;
    }
    return grade;
  }

  private float share(CellReading reading) {
    return shares[reading.kind().position()];
  }

  /** Within a plausible kind every dictionary reading counts, however rare. */
  private boolean isPlausible(int index, CellReading likeliest) {
    CellReading reading = readings[index];
    boolean wild =
        reading.is(Trait.GUESSED)
            && analyses.get(index).probability() < LEAST_GUESS * analyses.get(0).probability();
    boolean curiosity =
        reading.is(Trait.NAME)
            && !likeliest.is(Trait.NAME)
            && analyses.get(index).probability() < LEAST_NAME;
    return reading.isSame(likeliest)
        || (share(reading) >= LEAST_KIND * share(likeliest) && !wild && !curiosity);
  }

  private void add(CellReading reading, float probability) {
    kinds |= reading.kind().bit();
    traits |=
        (reading.traits() & ~(Trait.NAME.bit() | Trait.GUESSED.bit()))
            | lexicon.traits(reading.lemma());
    if (reading.kind() == WordKind.ADJECTIVE) {
      modifier |= reading.cells();
    } else if (reading.is(Trait.IMPERATIVE)) {
      imperative |= reading.cells();
    } else if (reading.kind().isPredicate()) {
      indicative |= reading.cells();
    } else {
      nominal |= reading.cells();
      genders |= reading.kind() == WordKind.NOUN ? reading.genders() : 0;
      nominative += Cells.meet(reading.cells(), Cells.NOMINATIVE) ? probability : 0;
    }
  }

  /**
   * A rare capitalised noun, unless its capital is the sentence's or its suffix shows its gender.
   */
  private boolean mayBeUnknownName(CellReading likeliest, int uses) {
    boolean name =
        !opening
            || likeliest.is(Trait.NAME)
            || likeliest.is(Trait.GUESSED)
            || (isAbbreviation() && Cells.cases(nominal) == Cells.CASES);
    return name
        && (!usage.isFamiliar(uses) || isAbbreviation())
        && Spelling.isCyrillic(text.charAt(0))
        && !lexicon.showsGender(form);
  }

  /**
   * Whatever its ending suggests, such a word may be the nominative of a man's or a woman's name.
   */
  private void addUnknownName() {
    boolean abbreviation = isAbbreviation();
    long person = Cells.MASCULINE | Cells.FEMININE;
    nominal |= abbreviation ? Cells.CASES : person & Cells.NOMINATIVE;
    // A feminine ending serves men too, and a case ending may hide a name that ends in a consonant.
    nominal |= (nominal & Cells.FEMININE & ~Cells.ACCUSATIVE) >>> 1;
    if (form.endsWith("а") || form.endsWith("я")) {
      nominal |= (Cells.GENITIVE | Cells.ANIMATE_ACCUSATIVE) & Cells.MASCULINE;
    } else if (form.endsWith("у") || form.endsWith("ю")) {
      nominal |= (Cells.DATIVE | Cells.ANIMATE_ACCUSATIVE) & person;
    }
    genders |= abbreviation ? Cells.SINGULAR : person;
    traits |= Trait.UNFAMILIAR.bit();
  }

  private boolean isAbbreviation() {
    return text.length() <= 5 && Character.isUpperCase(text.charAt(text.length() - 1));
  }

  private int identity(CellReading reading, int uses) {
    if (reading.kind().separates()) {
      return reading.kind() == WordKind.STOP ? text.charAt(0) : reading.kind().position();
    }
    if (reading.is(Trait.NAME) || uses < FREQUENT) {
      return 0;
    }
    return reading.kind() == WordKind.PRONOUN ? form.hashCode() : reading.lemma().hashCode();
  }
}
