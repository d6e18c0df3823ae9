package org.versta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the usual commands once, so that the launcher learns which classes to archive. */
final class Rehearsal {
  private static final String TEXT = "Мы прошёл 2,5 км за два часа.\n";

  private Rehearsal() {}

  /** The argument names a scratch folder. */
  public static void main(String[] arguments) throws IOException {
    Path texts = Files.createDirectories(Path.of(arguments[0], "texts"));
    Files.writeString(texts.resolve("a.txt"), TEXT);
    String results = Path.of(arguments[0], "results").toString();
    Main.configureJava();
    run("annotate", "--format", "xmi,jsonl", "-o", results, texts.toString());
    run("annotate", "--format", "jsonl", texts.toString());
    run("check", "-");
    run("verbalize", "-");
    run("numeral", "spell", "42");
    run("numeral", "parse", "сорок два");
    run("inflect", "--features", "Case=Gen", "дом");
    run("--help");
  }

  private static void run(String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(arguments, new ByteArrayInputStream(TEXT.getBytes(UTF_8)), nowhere, System.err);
  }
}
