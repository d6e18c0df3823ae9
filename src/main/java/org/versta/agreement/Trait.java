package org.versta.agreement;

/** What is known of a word besides its cells. The weights refer to these by position. */
enum Trait {
  // From the readings and the spelling.
  ANIMATE,
  NAME,
  GUESSED,
  CAPITALISED,
  TRANSITIVE,
  REFLEXIVE,
  PAST,
  PASSIVE,
  PERSONAL,
  DIGITS,
  FRACTION,
  INDECLINABLE,
  PARTICIPLE,
  DETERMINER,
  ORDINAL,
  IMPERATIVE,
  ONLY_IMPERATIVE,
  COMPARATIVE,
  SUBJECTLESS,
  YEAR,
  UNFAMILIAR,
  ENDS_IDIOM,
  SURNAME,

  // The classes of words.txt, which explains them.
  COORDINATOR,
  JOINER,
  SUBORDINATOR,
  COMPARISON,
  RELATIVE,
  NEGATION,
  POSSESSIVE,
  COMPANY,
  APPROXIMATION,
  INTENSIFIER,
  PARENTHETICAL,
  FLOATING,
  STANDALONE,
  NEGATIVE,
  ONE,
  FEW,
  VAGUE,
  QUANTITY,
  TIME,
  DATE,
  LABEL,
  MALE,
  COLLECTIVE,

  COPULA,
  IMPERSONAL,
  EXISTENTIAL,
  PARTITIVE,
  SPEECH,
  MEASURE,
  PREDICATIVE,
  INVARIABLE,
  MODAL,
  GENDERED_SUFFIX,
  AMONG,
  EPICENE;

  @SuppressWarnings("EnumOrdinal")
  long bit() {
    return 1L << ordinal();
  }
}
