package org.versta.morphology;

/**
 * A possible reading with the evidence for it.
 *
 * @param strength a small number whose meaning depends on the source: a rank, or a count's size
 */
record Candidate(Analysis reading, Tag tag, Candidate.Source source, int strength) {

  enum Source {
    LEXICON,
    LEXICON_GUESS,
    /** A noun of the lexicon taken for a name. */
    CAPITALISED_NOUN,
    /** Seen in the training files. */
    SEEN,
    HYPHENATED,
    PREFIXED,
    ENDING,
    ADJECTIVE_RULES,
    PATTERN,
    SHAPE
  }
}
