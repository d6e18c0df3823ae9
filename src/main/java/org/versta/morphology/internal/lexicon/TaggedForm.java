package org.versta.morphology.internal.lexicon;

import org.jspecify.annotations.Nullable;
import org.versta.morphology.Analysis;

/** A form with its reading. */
public record TaggedForm(String text, Analysis reading) {
  // Written out, since generating the two would cost each start some milliseconds.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TaggedForm form
        && text.equals(form.text)
        && reading.equals(form.reading);
  }

  @Override
  public int hashCode() {
    return text.hashCode() * 31 + reading.hashCode();
  }
}
