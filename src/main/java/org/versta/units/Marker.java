package org.versta.units;

/** How a unit is formed. */
public enum Marker {
  /** No prefix: «Гц». */
  BASE("Mub"),
  /** A multiple prefix: «гПа». */
  MULTIPLE("Mump"),
  /** A submultiple prefix: «мА». */
  SUBMULTIPLE("Musp"),
  /** Several prefixes, which SI forbids: «микромегафарад». */
  STACKED("Muhp");

  private final String code;

  Marker(String code) {
    this.code = code;
  }

  /** The name in annotations and queries. */
  public String code() {
    return code;
  }
}
