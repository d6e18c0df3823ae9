package org.versta.agreement.internal.readings;

import org.versta.grammar.FeatureMemo;
import org.versta.grammar.Features;
import org.versta.grammar.Language;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.morphology.Analysis;

/**
 * One analysis in the checker's terms.
 *
 * @param lemma in lower case and without ё
 * @param genders the column of its gender; all three when it has none
 */
record CellReading(String lemma, WordKind kind, long cells, long genders, long traits) {

  /** What a bundle of features says, whatever the word; and its kind as an adjective or a verb. */
  private record Bundle(
      long declined,
      long conjugated,
      long genders,
      long traits,
      WordKind adjective,
      WordKind verb) {}

  private static final FeatureMemo<Bundle> BUNDLES = new FeatureMemo<>(CellReading::bundle);

  static CellReading of(Analysis analysis, String lemma) {
    Features features = analysis.features();
    Bundle bundle = BUNDLES.get(features);
    WordKind kind =
        switch (analysis.partOfSpeech()) {
          case ADJ -> bundle.adjective;
          case VERB -> bundle.verb;
          default -> WordKind.of(lemma, analysis.partOfSpeech(), features);
        };
    long cells =
        switch (kind) {
          case NOUN, PRONOUN, ADJECTIVE, NUMERAL, FOREIGN -> bundle.declined;
          case VERB, SHORT -> bundle.conjugated;
          default -> 0;
        };
    if (kind == WordKind.PRONOUN && features.grammaticalCase() == null) {
      cells &= Cells.GENITIVE; // The possessives «его», «её» and «их».
    }
    long traits =
        bundle.traits
            | when(analysis.guessed(), Trait.GUESSED)
            | when(analysis.partOfSpeech() == PartOfSpeech.PROPN, Trait.NAME)
            | when(analysis.partOfSpeech() == PartOfSpeech.DET, Trait.DETERMINER)
            | when(analysis.valency() == Analysis.Valency.TRANSITIVE, Trait.TRANSITIVE)
            | when(analysis.valency() == Analysis.Valency.IMPERSONAL, Trait.SUBJECTLESS);
    if (kind != WordKind.NOUN && kind != WordKind.PRONOUN) {
      traits &= ~Trait.ANIMATE.bit();
    }
    return new CellReading(lemma, kind, cells, bundle.genders, traits);
  }

  static CellReading of(Analysis analysis) {
    return of(analysis, Spelling.withoutYo(Spelling.lowerCase(analysis.lemma())));
  }

  /** The spelling under which the model files and the counts know a word. */
  static String fold(String word, Language language) {
    String folded = Spelling.withoutYo(Spelling.normalize(word, language));
    return folded.startsWith("ў") ? "у" + folded.substring(1) : folded;
  }

  boolean isSame(CellReading other) {
    return kind == other.kind
        && cells == other.cells
        && genders == other.genders
        && traits == other.traits
        && lemma.equals(other.lemma);
  }

  boolean is(Trait trait) {
    return (traits & trait.bit()) != 0;
  }

  /** A hash that the forms of one word share. */
  int lexeme() {
    return HashIndex.mix(lemma.hashCode(), kind.position());
  }

  private static Bundle bundle(Features features) {

    return new Bundle(
        Cells.declined(features),
        Cells.conjugated(features),
        Cells.genders(features),
        when(features.isAnimate(), Trait.ANIMATE)
            | when(features.has("Tense", "Past"), Trait.PAST)
            | when(features.has("Voice", "Pass"), Trait.PASSIVE)
            | when(isReflexive(features), Trait.REFLEXIVE)
            | when(features.has("PronType", "Prs") && features.person() > 0, Trait.PERSONAL)
            | when(features.has("VerbForm", "Part"), Trait.PARTICIPLE)
            | when(features.has("NumType", "Ord"), Trait.ORDINAL)
            | when(features.has("Mood", "Imp") && features.person() != 1, Trait.IMPERATIVE)
            | when(features.has("Degree", "Cmp"), Trait.COMPARATIVE)
            | when(features.has("NameType", "Sur"), Trait.SURNAME),
        WordKind.of("", PartOfSpeech.ADJ, features),
        WordKind.of("", PartOfSpeech.VERB, features));
  }

  private static boolean isReflexive(Features features) {
    return features.has("Voice", "Mid")
        || (features.has("Voice", "Pass") && !features.has("VerbForm", "Part"));
  }

  private static long when(boolean condition, Trait trait) {
    return condition ? trait.bit() : 0;
  }
}
