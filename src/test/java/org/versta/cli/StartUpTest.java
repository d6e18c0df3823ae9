package org.versta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.testing.Program;

/** A small command loads neither UIMA nor the classes that hold models of no use to it. */
class StartUpTest {
  private static final List<String> NEVER =
      List.of(
          "org.apache.uima.",
          "org.springframework.",
          "org.versta.context.",
          "org.versta.agreement.internal.",
          "org.versta.units.internal.");

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "numeral spell --case gen 42, org.versta.numerals.Numerals, morfologik.",
    "numeral parse forty-two, org.versta.numerals.Numerals, org.versta.tokenizer.",
    "inflect --phrase --features Case=Gen, org.versta.cli.InflectCommand, org.versta.numerals.internal.",
    "--help, picocli.CommandLine$Help, org.versta.models.ModelFiles"
  })
  void itLoadsOnlyWhatItUses(String command, String used, String unused) throws Exception {
    ProcessBuilder program =
        Program.java(
            "-Xlog:class+load:file=classes.txt:none",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    program.command().addAll(List.of(command.split(" ", -1)));
    program.redirectInput(Files.writeString(folder.resolve("words.txt"), "дом\n").toFile());

    assertThat(Program.output(program, folder)).isNotBlank();
    assertThat(Files.readAllLines(folder.resolve("classes.txt")))
        .anyMatch(name -> name.startsWith(used))
        .filteredOn(name -> name.startsWith(unused) || NEVER.stream().anyMatch(name::startsWith))
        .isEmpty();
  }
}
