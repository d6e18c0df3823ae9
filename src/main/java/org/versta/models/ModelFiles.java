package org.versta.models;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The shipped models, optionally under a user's folder with the same layout as {@code models/}.
 *
 * <p>A user's file replaces the shipped one of the same name. A user's {@code name.extra.ext} adds
 * its lines in front of those of {@code name.ext}. Instances are shared and thread-safe.
 */
public final class ModelFiles {
  static final String RESOURCES = "/org/versta/models/";
  private static final ModelFiles SHIPPED = new ModelFiles(null);
  private static final Map<Path, ModelFiles> BY_FOLDER = new ConcurrentHashMap<>();

  private final @Nullable Path folder;
  private final Map<List<Object>, Once> loaded = new ConcurrentHashMap<>();

  private ModelFiles(@Nullable Path folder) {
    this.folder = folder;
  }

  public static ModelFiles shipped() {
    return SHIPPED;
  }

  /** The shipped models under the files of a folder. */
  public static ModelFiles in(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new ModelException(folder.toString(), "no such model folder");
    }
    return BY_FOLDER.computeIfAbsent(folder.toAbsolutePath().normalize(), ModelFiles::new);
  }

  /**
   * The models that an engine's {@code modelLocation} parameter names: a path, or a {@code file:}
   * or {@code classpath:} location. Null means the shipped ones.
   */
  public static ModelFiles at(@Nullable String modelLocation) {
    return modelLocation == null ? SHIPPED : in(ModelLocations.folder(modelLocation));
  }

  /** Builds a model once per JVM for these files, its type and a variant such as the language. */
  public <T> T shared(Class<T> type, Object variant, Supplier<T> loader) {
    return type.cast(loaded.computeIfAbsent(List.of(type, variant), key -> new Once()).get(loader));
  }

  /** The user's folder, if there is one. */
  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** The user's file of this name, if there is one. */
  public Optional<Path> userFile(String name) {
    return folder().map(f -> f.resolve(name)).filter(Files::isRegularFile);
  }

  public boolean exists(String name) {
    return userFile(name).isPresent() || ModelFiles.class.getResource(RESOURCES + name) != null;
  }

  /** How messages name the file. */
  public String describe(String name) {
    return userFile(name).map(Path::toString).orElse("models/" + name);
  }

  public byte[] bytes(String name) {
    Optional<Path> own = userFile(name);
    if (own.isPresent()) {
      return readBytes(own.get());
    }
    try {
      byte[] shipped = Resources.bytes(ModelFiles.class, RESOURCES + name);
      if (shipped == null) {
        throw new ModelException(describe(name), "no such model file");
      }
      return shipped;
    } catch (IOException e) {
      throw new ModelException(describe(name), "cannot be read: " + e.getMessage(), e);
    }
  }

  /** The whole content of one file, without a user's additions. */
  public String text(String name) {
    return decode(describe(name), bytes(name));
  }

  /** The lines of a file, a user's additions first, without blank lines and comment lines. */
  public List<ModelLine> lines(String name) {
    List<ModelLine> lines = new ArrayList<>();
    userFile(extraName(name))
        .ifPresent(file -> lines.addAll(ModelLine.parse(file.toString(), read(file))));
    lines.addAll(ModelLine.parse(describe(name), text(name)));
    return lines;
  }

  /**
   * A line for each of the user's files that nothing reads, or that will lose a word to a comma.
   */
  public List<String> warnings() {
    return folder == null ? List.of() : FolderCheck.warnings(folder);
  }

  static String extraName(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name + ".extra" : name.substring(0, dot) + ".extra" + name.substring(dot);
  }

  /** Reads a rule file from anywhere on disk, as UTF-8 with or without a byte-order mark. */
  public static String read(Path file) {
    return decode(file.toString(), readBytes(file));
  }

  private static byte[] readBytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw new ModelException(file.toString(), "no such file", e);
    } catch (IOException e) {
      throw new ModelException(file.toString(), "cannot be read: " + e.getMessage(), e);
    }
  }

  private static String decode(String file, byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      requireUtf8(file, bytes);
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static void requireUtf8(String file, byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      UTF_8.newDecoder().decode(buffer);
    } catch (CharacterCodingException e) {
      int line = 1;
      for (int at = 0; at < buffer.position(); at++) {
        line += bytes[at] == '\n' ? 1 : 0;
      }
      throw new ModelException(file + ":" + line, "a model file must be saved as UTF-8", e);
    }
  }

  /** Loads outside the map's own lock, because one model may ask for another while it loads. */
  private static final class Once {
    private volatile @Nullable Object value;

    Object get(Supplier<?> loader) {
      Object known = value;
      return known != null ? known : load(loader);
    }

    private synchronized Object load(Supplier<?> loader) {
      Object known = value;
      if (known == null) {
        known = loader.get();
        value = known;
      }
      return known;
    }
  }
}
