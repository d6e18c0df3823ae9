package org.versta.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The UTF-8 text files below the folder that the user names. */
final class Corpus {
  static final String PROPERTY = "corpus";

  private Corpus() {}

  static Path folder() {
    return Path.of(System.getProperty(PROPERTY, "examples/texts"));
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static List<String> texts() throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : files(folder())) {
      texts.add(Files.readString(file));
    }
    return texts;
  }
}
