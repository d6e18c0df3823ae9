package org.versta.grammar;

/** Singular or plural. */
public enum GrammaticalNumber implements Category {
  SINGULAR("Sing"),
  PLURAL("Plur");

  private final String value;

  GrammaticalNumber(String value) {
    this.value = value;
  }

  /** The member that a code or a Universal Dependencies value names. */
  public static GrammaticalNumber of(String code) {
    return Category.require(values(), code);
  }

  @Override
  public String feature() {
    return "Number";
  }

  @Override
  public String value() {
    return value;
  }
}
