package org.versta.numerals;

/** Words that are no numeral, or a number or form that a language cannot write. */
public final class NumeralException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_QUOTED = 60;

  NumeralException(String message) {
    super(message);
  }

  /** The user's text for a message: quoted, on one line and not too long. */
  static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text;
    return "'" + shown.replace('\n', ' ').replace('\r', ' ') + "'";
  }
}
