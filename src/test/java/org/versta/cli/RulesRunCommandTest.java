package org.versta.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.versta.cli.CommandRunner.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.versta.cli.CommandRunner.Result;

class RulesRunCommandTest {
  @TempDir Path folder;

  @Test
  void runsAShippedFileByItsName() {
    Result result = run("rules", "run", "morphology/be/adjectives.rules", "малады", "--stress", 1);
    assertThat(result.status()).isZero();
    assertThat(result.outLines()).contains("маладога\tCase=Gen|Gender=Masc|Number=Sing");
  }

  @Test
  void runsANamedFunctionOfTheLibrary() {
    assertThat(run("rules", "run", file(""), "слова", 2, "--rule", "dropLast").outLines())
        .containsExactly("сло");
  }

  @Test
  void tracesOnStandardError() {
    Path rules =
        file("scheme plural(word)\n  stem := dropLast(word, 1)\n  output stem + \"ы\"\nend");
    Result result = run("rules", "run", rules, "мама", "--trace");
    assertThat(result.outLines()).containsExactly("мамы");
    assertThat(result.errLines()).containsExactly("2:3\tstem\tмам", "3:3\toutput\tмамы");
  }

  @Test
  void refusesWrongCallsInOneLine() {
    Path mistaken = file("function f(word) =\n  wrod");
    assertRefused(run("rules", "run", mistaken, "а"), mistaken + ":2:3: unknown variable 'wrod'");
    assertRefused(run("rules", "run", folder.resolve("none.rules"), "а"), "no such file");
    assertRefused(run("rules", "run", file("# nothing"), "а"), "defines no scheme or function");
    assertRefused(run("rules", "run", file("function f(a) = a"), "а", "б"), "are [text]");
    assertRefused(run("rules", "run", file("function f(a) = a"), "а", "--stress=-1"), "negative");
  }

  private static void assertRefused(Result result, String cause) {
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.errLines()).singleElement().asString().contains(cause);
  }

  private Path file(String source) {
    try {
      return Files.writeString(Files.createTempFile(folder, "own", ".rules"), source);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
