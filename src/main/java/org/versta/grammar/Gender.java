package org.versta.grammar;

/** Grammatical gender. */
public enum Gender implements Category {
  MASCULINE("Masc"),
  FEMININE("Fem"),
  NEUTER("Neut");

  private final String value;

  Gender(String value) {
    this.value = value;
  }

  /** The member that a code or a Universal Dependencies value names. */
  public static Gender of(String code) {
    return Category.require(values(), code);
  }

  @Override
  public String feature() {
    return "Gender";
  }

  @Override
  public String value() {
    return value;
  }
}
