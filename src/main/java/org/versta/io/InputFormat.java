package org.versta.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.regex.Pattern;

/** What an input holds. Each format may also be gzipped. */
public enum InputFormat {
  /** By the file's extension, and failing that by its first bytes. */
  AUTO,
  TEXT,
  JSONL,
  CONLLU,
  XMI,
  BINCAS;

  private static final Pattern JSON_START =
      Pattern.compile("\\s*+\\{\\s*+\"(?:id\"|lang\"|text\"|[^\\n]*\"text\"\\s*:)");
  private static final Pattern CONLLU_START =
      Pattern.compile("(?:#[^\\n]*+\\n|\\s)*+1(?:-\\d++)?(?:\\t[^\\t\\n]++){9}(?:\\n|$)");

  /** This format, or for {@link #AUTO} the one that the name or the first bytes show. */
  InputFormat resolve(String fileName, byte[] head) {
    if (this != AUTO) {
      return this;
    }
    String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "txt" -> TEXT;
      case "jsonl", "ndjson" -> JSONL;
      case "conllu" -> CONLLU;
      case "xmi" -> XMI;
      case "bincas" -> BINCAS;
      default -> ofContent(head);
    };
  }

  private static InputFormat ofContent(byte[] head) {
    // Dropping zeros and byte-order marks leaves the ASCII skeleton of UTF-16 too.
    String start =
        new String(head, ISO_8859_1)
            .replace("\0", "")
            .replace('\r', '\n')
            .replaceFirst("^(ï»¿|ÿþ|þÿ)", "");
    if (head.length > 8 && head[4] == 0 && start.startsWith("UIMA")) {
      return BINCAS;
    } else if (start.startsWith("<") && start.contains("<xmi:XMI")) {
      return XMI;
    } else if (JSON_START.matcher(start).lookingAt()) {
      return JSONL;
    }
    return CONLLU_START.matcher(start).lookingAt() ? CONLLU : TEXT;
  }
}
