package org.versta.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.versta.io.InputException;

/**
 * A file that appears whole or not at all. Its draft is hidden and has a fixed name, so a resumed
 * run replaces the drafts that a killed one left.
 */
final class AtomicFile implements Closeable {
  private static final long NEARLY_FULL = 1 << 16;

  private final Path target;
  private final Path draft;
  private final OutputStream file;
  private final OutputStream out;

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  AtomicFile(Path target) throws IOException {
    this.target = target;
    UUID name = UUID.nameUUIDFromBytes(String.valueOf(target.getFileName()).getBytes(UTF_8));
    this.draft = target.resolveSibling("." + name + ".partial");
    try {
      Path folder = target.resolveSibling(".").normalize().toAbsolutePath();
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.deleteIfExists(draft);
      this.file = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw explain(e);
    }
    this.out = new BufferedOutputStream(file, 1 << 16);
  }

  static void write(Path target, Content content) throws IOException {
    try (AtomicFile file = new AtomicFile(target)) {
      file.append(content);
      file.commit();
    }
  }

  void append(Content content) throws IOException {
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw explain(e);
    }
  }

  void commit() throws IOException {
    try {
      out.close();
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw explain(e);
    }
  }

  /** Removes the draft, unless it has been committed. */
  @Override
  public void close() throws IOException {
    try (file) {
      Files.deleteIfExists(draft);
    }
  }

  private IOException explain(IOException error) {
    String cause = InputException.causeOf(error);
    boolean full =
        cause.contains("No space left")
            || (Files.exists(draft) && draft.toFile().getUsableSpace() < NEARLY_FULL);
    return full
        ? new DiskFullException(target, error)
        : new IOException(target + ": cannot be written: " + cause, error);
  }
}
