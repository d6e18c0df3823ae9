package org.versta.io;

import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** The documents of one source, in order. Memory follows the document, not the source. */
public interface DocumentReader extends Closeable {

  /**
   * The next document, or null at the end.
   *
   * @throws InputException for a fault; call again only if it {@link InputException#isSkippable}
   */
  @Nullable InputDocument next() throws InputException;
}
