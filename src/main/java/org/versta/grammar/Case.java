package org.versta.grammar;

/** The six cases of Russian and Belarusian, then those that only Finnish has. */
public enum Case implements Category {
  NOMINATIVE("Nom"),
  GENITIVE("Gen"),
  DATIVE("Dat"),
  ACCUSATIVE("Acc"),
  INSTRUMENTAL("Ins"),
  LOCATIVE("Loc"),
  PARTITIVE("Par"),
  INESSIVE("Ine"),
  ELATIVE("Ela"),
  ILLATIVE("Ill"),
  ADESSIVE("Ade"),
  ABLATIVE("Abl"),
  ALLATIVE("All"),
  ESSIVE("Ess"),
  TRANSLATIVE("Tra");

  private final String value;

  Case(String value) {
    this.value = value;
  }

  /** The member that a code or a Universal Dependencies value names. */
  public static Case of(String code) {
    return Category.require(values(), code);
  }

  @Override
  public String feature() {
    return "Case";
  }

  @Override
  public String value() {
    return value;
  }
}
