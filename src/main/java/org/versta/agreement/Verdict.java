package org.versta.agreement;

/** What the checker makes of a whole sentence. */
public enum Verdict {
  /** Some words must agree, and all of them do. */
  CORRECT,
  /** It holds an agreement error. */
  ERROR,
  /** Nothing in it is known to agree, or something in it is doubtful. */
  UNKNOWN
}
