package org.versta.agreement;

/** The ways in which one word sets the form of another. The weights refer to these by position. */
enum Construction {
  /** собака лает. */
  SUBJECT,
  /** мама и папа пришли. */
  COORDINATED_SUBJECTS,
  /** денег не было. */
  GENITIVE_SUBJECT,
  /** пришлось уйти. */
  CLAUSE_SUBJECT,
  /** ел и спал. */
  PREDICATES,
  /** была открыта. */
  COPULA,
  /** он стал учёным. */
  PREDICATE_NOUN,
  /** ночь была тёмной. */
  PREDICATE_ADJECTIVE,
  /** высокое качество. */
  ATTRIBUTE,
  /** дом, построенный отцом. */
  DETACHED,
  /** он сделал это сам. */
  FLOATING,
  /** одна из книг. */
  SELECTION,
  /** дом, который. */
  RELATIVE,
  /** семь стаканов. */
  COUNTED,
  /** две книги. */
  NUMERAL;

  @SuppressWarnings("EnumOrdinal")
  int position() {
    return ordinal();
  }
}
