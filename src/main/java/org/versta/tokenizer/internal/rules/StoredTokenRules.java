package org.versta.tokenizer.internal.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;
import org.versta.models.Resources;

/**
 * The shipped rules as the build compiled them, which saves compiling them at every start. The file
 * holds the lines that it was made from, and is used only where those are the lines in force.
 */
public final class StoredTokenRules {
  private static final String NAME = "tokens.bin";
  private static final int VERSION = 1;

  private StoredTokenRules() {}

  /** Writes the file beside this class, under the folder of classes that the argument names. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0], StoredTokenRules.class.getPackageName().split("\\.", -1));
    Files.write(Files.createDirectories(folder).resolve(NAME), store(ModelFiles.shipped()));
  }

  /** The stored rules; null if the build stored none, or others than these files hold. */
  static @Nullable TokenRules load(ModelFiles files) {
    try {
      byte[] stored = Resources.bytes(StoredTokenRules.class, NAME);
      return stored == null ? null : read(stored, files);
    } catch (IOException e) {
      return null; // Compiling gives the same rules.
    }
  }

  public static byte[] store(ModelFiles files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(VERSION);
      writeText(out, source(files));
      TokenRules.compile(files).write(out);
    }
    return bytes.toByteArray();
  }

  public static @Nullable TokenRules read(byte[] stored, ModelFiles files) {
    ByteBuffer in = ByteBuffer.wrap(stored);
    return in.getInt() == VERSION && readText(in).equals(source(files)) ? new TokenRules(in) : null;
  }

  static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static String readText(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }

  private static String source(ModelFiles files) {
    return Stream.concat(
            TokenRules.lines(files).stream(), files.lines(TokenRules.FREQUENCIES).stream())
        .map(ModelLine::text)
        .collect(Collectors.joining("\n"));
  }
}
