package org.versta.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error in a text, as the plain Java APIs report it; a {@code Problem} in the CAS.
 *
 * @param begin where the span to change begins
 * @param end where it ends
 * @param category {@code agreement}, {@code numeral} or {@code unit}
 * @param rule the rule's stable id
 * @param message what is wrong, in plain words
 * @param suggestions replacements for the span, the likeliest first
 * @param related the word that the span must agree with, if any
 */
public record Mistake(
    int begin,
    int end,
    String category,
    String rule,
    String message,
    List<String> suggestions,
    @Nullable Word related) {

  public Mistake {
    suggestions = List.copyOf(suggestions);
  }
}
