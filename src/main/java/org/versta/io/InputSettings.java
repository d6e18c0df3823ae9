package org.versta.io;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;

/**
 * How inputs are read.
 *
 * @param format the format of every input
 * @param encoding the encoding of inputs without a byte-order mark; null to detect it
 * @param language the language of documents that name none; null to detect it
 * @param models where the clues to languages and encodings are
 */
public record InputSettings(
    InputFormat format,
    @Nullable Charset encoding,
    @Nullable Language language,
    ModelFiles models) {

  /** Detects the format, the encoding and the language. */
  public static InputSettings automatic() {
    return new InputSettings(InputFormat.AUTO, null, null, ModelFiles.shipped());
  }
}
