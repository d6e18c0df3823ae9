package org.versta.search;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;
import org.versta.units.Units;

/**
 * A question to the units and measurements of annotated documents. Immutable and thread-safe.
 *
 * <p>A query is a list of tags ({@code <NOUN+Mump>}, {@code <MUEXPR>}), a kind of quantity ({@code
 * length}), a unit ({@code км/ч}), or an amount ({@code 1..5 км}, {@code >100 km/h}).
 */
public sealed interface Query permits TagQuery, AmountQuery {

  static Query parse(String text) {
    return parse(text, ModelFiles.shipped());
  }

  /**
   * Reads a query whose units may be those of these models, in Russian, Belarusian or UCUM.
   *
   * @throws IllegalArgumentException when the text is no query; the message says why
   */
  static Query parse(String text, ModelFiles files) {
    String query = text.strip();
    Set<String> quantities = Units.of(Language.RUSSIAN, files).quantities();
    if (query.startsWith("<") && query.endsWith(">")) {
      return TagQuery.parse(query.substring(1, query.length() - 1), quantities);
    }
    String quantity = query.toLowerCase(Locale.ROOT).replace(' ', '-');
    return quantities.contains(quantity)
        ? TagQuery.parse(TagQuery.EXPRESSION + "+" + quantity, quantities)
        : AmountQuery.parse(query, files);
  }

  /** The hits in the order of the text: {@code Measurement}s or {@code MeasurementUnit}s. */
  List<Annotation> find(JCas document);
}
