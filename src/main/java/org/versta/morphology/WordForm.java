package org.versta.morphology;

import org.jspecify.annotations.Nullable;
import org.versta.grammar.Features;

/** One cell of a paradigm: a form and its features. */
public record WordForm(String text, Features features) {
  // Written out, since generating the two would cost each start some milliseconds.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WordForm form
        && text.equals(form.text)
        && features.equals(form.features);
  }

  @Override
  public int hashCode() {
    return text.hashCode() * 31 + features.hashCode();
  }
}
