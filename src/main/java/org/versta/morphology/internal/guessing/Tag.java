package org.versta.morphology.internal.guessing;

import org.versta.grammar.Case;
import org.versta.grammar.FeatureMemo;
import org.versta.grammar.Features;
import org.versta.grammar.Gender;
import org.versta.grammar.GrammaticalNumber;
import org.versta.grammar.PartOfSpeech;
import org.versta.morphology.Analysis;

/**
 * What the sequence model sees of a reading, as small numbers.
 *
 * @param inCase 0 for none, else 1 to 6 in the order of {@link Case}
 * @param concord 0 for none; masculine, feminine or neuter singular; plural; then the five other
 *     persons and numbers of a verb
 * @param state one number below {@link #STATES} for the kind, the case and the concord
 */
@SuppressWarnings("EnumOrdinal")
public // A model's version fixes the order of the enums.
record Tag(Tag.Kind kind, int inCase, int concord, int state) {

  /** Parts of speech, split where they behave differently in a sentence. */
  public enum Kind {
    THING,
    BEING,
    THING_NAME,
    BEING_NAME,
    PRONOUN,
    RELATIVE,
    ADJECTIVE,
    DETERMINER,
    PARTICIPLE,
    NUMERAL,
    FINITE,
    AUXILIARY,
    IMPERATIVE,
    SHORT_PARTICIPLE,
    SHORT_ADJECTIVE,
    INFINITIVE,
    CONVERB,
    PREDICATIVE,
    COMPARATIVE,
    FOREIGN,
    POSSESSIVE,
    ORDINAL,
    CARDINAL,
    ADVERB,
    PREPOSITION,
    COORDINATOR,
    SUBORDINATOR,
    PARTICLE,
    CONDITIONAL,
    INTERJECTION,
    SYMBOL,
    PUNCTUATION;

    boolean declines() {
      return ordinal() <= NUMERAL.ordinal();
    }

    public boolean isNominal() {
      return ordinal() <= RELATIVE.ordinal();
    }

    public boolean isPredicate() {
      return ordinal() >= FINITE.ordinal() && ordinal() <= PREDICATIVE.ordinal();
    }

    /** Whether the word may stand before the head of its phrase. */
    public boolean modifies() {
      return switch (this) {
        case ADJECTIVE, DETERMINER, PARTICIPLE, POSSESSIVE, ORDINAL, ADVERB -> true;
        default -> false;
      };
    }

    /** Whether the word agrees with nothing, so that its neighbours may agree across it. */
    public boolean isInGap() {
      return ordinal() >= POSSESSIVE.ordinal();
    }
  }

  public static final int KINDS = Kind.values().length;
  public static final int CASES = 7;
  public static final int CONCORDS = 10;
  public static final int NOMINATIVE = 1;
  public static final int PLURAL = 4;

  private static final int DECLINED = Kind.FINITE.ordinal();
  public static final int STATES = (DECLINED * CASES + KINDS - DECLINED) * CONCORDS;

  private static final Tag[] BY_STATE = all();

  private static final int PARTS = PartOfSpeech.values().length;

  /** For each part of speech; a place is filled on first use. */
  private static final FeatureMemo<Tag[]> KNOWN = new FeatureMemo<>(features -> new Tag[PARTS]);

  public static Tag of(Analysis reading) {
    return of(reading.partOfSpeech(), reading.features());
  }

  public static Tag of(PartOfSpeech part, Features features) {
    Tag[] byPart = KNOWN.get(features);

    Tag tag = byPart[part.ordinal()];
    if (tag == null) {
      tag = create(part, features);
      byPart[part.ordinal()] = tag;
    }
    return tag;
  }

  public static Tag ofState(int state) {
    return BY_STATE[state];
  }

  private static int state(Kind kind, int inCase, int concord) {
    int row =
        kind.declines() ? kind.ordinal() * CASES + inCase : DECLINED * (CASES - 1) + kind.ordinal();
    return row * CONCORDS + concord;
  }

  private static Tag[] all() {
    Tag[] tags = new Tag[STATES];
    for (Kind kind : Kind.values()) {
      for (int inCase = 0; inCase < (kind.declines() ? CASES : 1); inCase++) {
        for (int concord = 0; concord < CONCORDS; concord++) {
          int state = state(kind, inCase, concord);
          tags[state] = new Tag(kind, inCase, concord, state);
        }
      }
    }
    return tags;
  }

  private static Tag create(PartOfSpeech part, Features features) {
    Kind kind = kind(part, features);
    Case given = features.grammaticalCase();
    boolean hasCase = kind.declines() && given != null && given.ordinal() < CASES - 1;
    int inCase = hasCase && given != null ? given.ordinal() + 1 : 0;
    return BY_STATE[state(kind, inCase, concord(features))];
  }

  private static int concord(Features features) {
    boolean plural = features.number() == GrammaticalNumber.PLURAL;
    int person = features.person();
    Gender gender = features.gender();
    if (person == 1 || person == 2) {
      return PLURAL + person + (plural ? 3 : 0);
    }
    if (plural) {
      return PLURAL;
    }
    return gender != null ? gender.ordinal() + 1 : person == 3 ? PLURAL + person : 0;
  }

  private static Kind kind(PartOfSpeech part, Features features) {
    boolean caseless = features.grammaticalCase() == null;
    return switch (part) {
      case NOUN -> features.isAnimate() ? Kind.BEING : Kind.THING;
      case PROPN -> features.isAnimate() ? Kind.BEING_NAME : Kind.THING_NAME;
      case PRON ->
          features.has("PronType", "Rel") && features.get("Animacy") == null
              ? Kind.RELATIVE
              : Kind.PRONOUN;
      case DET -> caseless ? Kind.POSSESSIVE : Kind.DETERMINER;
      case NUM -> caseless ? Kind.CARDINAL : Kind.NUMERAL;
      case ADJ -> adjective(features);
      case VERB -> verb(features);
      case AUX -> features.has("Mood", "Cnd") ? Kind.CONDITIONAL : Kind.AUXILIARY;
      case ADV -> Kind.ADVERB;
      case ADP -> Kind.PREPOSITION;
      case CCONJ -> Kind.COORDINATOR;
      case SCONJ -> Kind.SUBORDINATOR;
      case PART -> Kind.PARTICLE;
      case INTJ -> Kind.INTERJECTION;
      case SYM -> Kind.SYMBOL;
      case PUNCT -> Kind.PUNCTUATION;
      case X -> Kind.FOREIGN;
    };
  }

  private static Kind adjective(Features features) {
    if (features.has("Variant", "Short")) {
      return Kind.SHORT_ADJECTIVE;
    }
    if (features.grammaticalCase() != null) {
      return Kind.ADJECTIVE;
    }
    return features.has("Degree", "Cmp") ? Kind.COMPARATIVE : Kind.ORDINAL;
  }

  private static Kind verb(Features features) {
    return switch (String.valueOf(features.get("VerbForm"))) {
      case "Fin" -> features.has("Mood", "Imp") ? Kind.IMPERATIVE : Kind.FINITE;
      case "Part" -> features.has("Variant", "Short") ? Kind.SHORT_PARTICIPLE : Kind.PARTICIPLE;
      case "Inf" -> Kind.INFINITIVE;
      case "Conv" -> Kind.CONVERB;
      default -> Kind.PREDICATIVE;
    };
  }
}
