package org.versta.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;

/**
 * A stretch of a text in one language.
 *
 * @param language the language whose engines read it
 * @param unsupported the name of the language that it looks like, if Versta does not read that
 */
public record LanguageStretch(int begin, int end, Language language, @Nullable String unsupported) {

  /** Another stretch in the same language. */
  public LanguageStretch at(int begin, int end) {
    return new LanguageStretch(begin, end, language, unsupported);
  }

  /** Written out, as is the hash code: Java takes long to generate its own on first use. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LanguageStretch that
        && begin == that.begin
        && end == that.end
        && language == that.language
        && Objects.equals(unsupported, that.unsupported);
  }

  @Override
  public int hashCode() {
    return Objects.hash(begin, end, language, unsupported);
  }

  /** The name in English of the language that it seems to be written in. */
  public String name() {
    return unsupported != null ? unsupported : language.displayName();
  }
}
