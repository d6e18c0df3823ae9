package org.versta.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.versta.type.Measurement;
import org.versta.type.MeasurementUnit;
import org.versta.units.Marker;
import org.versta.units.UnitClass;

/** A query such as {@code <NOUN+Mump>}: every tag must hold. */
final class TagQuery implements Query {
  static final String EXPRESSION = "MUEXPR";

  private static final List<String> FORMS = List.of("NOUN", "ABBREVIATION");

  private final boolean measurements;
  private final List<String> tags;

  private TagQuery(boolean measurements, List<String> tags) {
    this.measurements = measurements;
    this.tags = tags;
  }

  static TagQuery parse(String text, Set<String> quantities) {
    List<String> named = new ArrayList<>(List.of(EXPRESSION));
    named.addAll(FORMS);
    Arrays.stream(Marker.values()).map(Marker::code).forEach(named::add);
    Arrays.stream(UnitClass.values()).map(UnitClass::code).forEach(named::add);
    List<String> tags = new ArrayList<>();
    for (String piece : text.split("\\+", -1)) {
      String tag = piece.strip();
      tags.add(
          Stream.concat(named.stream(), quantities.stream())
              .filter(tag::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "unknown tag '%s': use %s, or a kind of quantity such as length"
                              .formatted(tag, String.join(", ", named)))));
    }
    return new TagQuery(tags.removeIf(EXPRESSION::equals), List.copyOf(tags));
  }

  @Override
  public List<Annotation> find(JCas document) {
    List<Annotation> hits = new ArrayList<>();
    if (measurements) {
      for (Measurement found : document.select(Measurement.class)) {
        if (holds(
            form(document, found), found.getMarker(), found.getUnitClass(), found.getQuantity())) {
          hits.add(found);
        }
      }
    } else {
      for (MeasurementUnit unit : document.select(MeasurementUnit.class)) {
        if (holds(unit.getForm(), unit.getMarker(), unit.getUnitClass(), unit.getQuantity())) {
          hits.add(unit);
        }
      }
    }
    return hits;
  }

  private @Nullable String form(JCas document, Measurement measurement) {
    if (Collections.disjoint(tags, FORMS)) {
      return null;
    }
    List<MeasurementUnit> units =
        document.select(MeasurementUnit.class).coveredBy(measurement).asList();
    return units.isEmpty() ? null : units.get(0).getForm();
  }

  private boolean holds(@Nullable String... features) {
    return Arrays.asList(features).containsAll(tags);
  }
}
