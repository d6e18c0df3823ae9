package org.versta.numerals;

import java.util.Locale;

/** What sort of numeral a span is. */
public enum NumeralKind {
  /** «пять», 5, «3-х». */
  CARDINAL,
  /** «пятый», «5-й», XIV. */
  ORDINAL,
  /** «пятеро». */
  COLLECTIVE,
  /** «две целых пять десятых», 2,5, «7,4 млн». */
  DECIMAL,
  /** «две трети», «полтора», «пять с половиной», ¾, the «пол» of «полчаса». */
  FRACTION;

  private final String code = name().toLowerCase(Locale.ROOT);

  /** The name in annotations and output. */
  public String code() {
    return code;
  }
}
