package org.versta.units;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Features;

/**
 * A unit as a text writes it; a {@code MeasurementUnit} in the CAS.
 *
 * @param begin where it begins; this may be inside a token
 * @param end where it ends, after the full stop of an abbreviation unless that ends the sentence
 * @param unit what it means
 * @param marker how it is formed
 * @param abbreviated whether its stem is a symbol or an abbreviation
 * @param lemma its dictionary form, when it is one word with a full stem
 * @param readings the features that such a word takes from its stem, the likeliest first
 */
public record FoundUnit(
    int begin,
    int end,
    Unit unit,
    Marker marker,
    boolean abbreviated,
    @Nullable String lemma,
    List<Features> readings) {

  public FoundUnit {
    readings = List.copyOf(readings);
  }
}
