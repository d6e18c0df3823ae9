package org.versta.models;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.versta.NotForNewUse;

/** Reads files from the class path, with as little searching and copying as Java allows. */
@NotForNewUse
public final class Resources {
  private Resources() {}

  /**
   * The content of a file that is named as for {@link Class#getResource}; null if there is none.
   */
  public static byte @Nullable [] bytes(Class<?> owner, String name) throws IOException {
    try (InputStream in = open(owner, name)) {
      if (in == null) {
        return null;
      }
      // Files and jar entries tell their length, so the rest is empty for them.
      byte[] head = new byte[in.available()];
      int length = in.readNBytes(head, 0, head.length);
      byte[] rest = in.readAllBytes();
      if (length == head.length && rest.length == 0) {
        return head;
      }
      byte[] all = Arrays.copyOf(head, length + rest.length);
      System.arraycopy(rest, 0, all, length, rest.length);
      return all;
    }
  }

  /** A class asks every module of the JDK first; its own module does not. */
  private static @Nullable InputStream open(Class<?> owner, String name) throws IOException {
    String path =
        name.startsWith("/") ? name : owner.getPackageName().replace('.', '/') + "/" + name;
    InputStream in = owner.getModule().getResourceAsStream(path);
    return in != null ? in : owner.getResourceAsStream(name);
  }
}
