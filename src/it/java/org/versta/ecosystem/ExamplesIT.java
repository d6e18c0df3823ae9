package org.versta.ecosystem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import example.AnnotateSentence;
import example.DkproWorkflow;
import example.PlainJava;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The programs under examples/ print what their comments say. */
class ExamplesIT {
  private final PrintStream console = System.out;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @BeforeEach
  void listen() {
    System.setOut(new PrintStream(printed, true, UTF_8));
  }

  @AfterEach
  void restore() {
    System.setOut(console);
  }

  @Test
  void annotateSentence() throws Exception {
    AnnotateSentence.main(new String[0]);
    assertThat(lines()).contains("прошёл пройти VERB", "2,5 км = 2500 m", "прошёл -> прошли");
  }

  @Test
  void dkproWorkflow(@TempDir Path folder) throws Exception {
    DkproWorkflow.main(new String[] {"examples/texts/expedition.txt", "ru", folder.toString()});
    assertThat(folder.resolve("expedition.txt.xmi")).content(UTF_8).contains("siValue=\"23000\"");
    assertThat(folder.resolve("expedition.txt.conllu")).content(UTF_8).contains("\tозеро\tNOUN\t");
  }

  @Test
  void plainJava() {
    PlainJava.main(new String[0]);
    assertThat(lines())
        .containsExactly("сорока двумя", "325", "dreiundzwanzig", "[вёрст]", "15 km/h");
  }

  private List<String> lines() {
    return printed.toString(UTF_8).lines().toList();
  }
}
