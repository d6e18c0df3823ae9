package org.versta.agreement.internal.links;

/** The ways in which one word sets the form of another. The weights refer to these by position. */
public enum Construction {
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
  NUMERAL,
  /** согласно приказу. */
  PREPOSITION,
  /** управлять компанией. */
  VERB_OBJECT,
  /** движение руки. */
  NOUN_COMPLEMENT;

  /** Whether the head asks for a case, rather than sharing its own form. */
  public boolean isGovernment() {
    return compareTo(PREPOSITION) >= 0;
  }

  /** Whether only the context model can tell the case that the head asks for. */
  public boolean isComplement() {
    return this == VERB_OBJECT || this == NOUN_COMPLEMENT;
  }

  @SuppressWarnings("EnumOrdinal")
  public int position() {
    return ordinal();
  }
}
