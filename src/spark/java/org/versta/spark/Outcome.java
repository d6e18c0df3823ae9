package org.versta.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What has become of a document so far. */
sealed interface Outcome extends Serializable {

  /** Read and decoded; {@code place} is how messages name it. */
  record Read(String source, String place, String id, String language, String text)
      implements Outcome {}

  /** Annotated; {@code json} is the line that the command line would write. */
  record Annotated(String source, String json) implements Outcome {}

  /** Lost; {@code id} is null when reading failed before the id was known. */
  record Failed(String source, @Nullable String id, String error) implements Outcome {}
}
