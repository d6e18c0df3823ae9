package org.versta.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.versta.cli.CommandRunner.Result;

class PairScoreTest {
  @TempDir Path folder;

  @Test
  void scoresPairsByPhenomenon() throws IOException {
    Result result =
        evaluate(
            """
            phenomenon\tgood\tbad
            number\tМы пришли домой.\tМы пришёл домой.
            gender\tЯ пришёл домой.\tЯ пришла домой.
            gender\tОна пришёл домой.\tОна пришло домой.
            """);
    assertEquals(
        List.of(
            "gender 0.00 0 of 2",
            "number 100.00 1 of 1",
            "all pairs 33.33 1 of 3",
            "a suggestion restores it 100.00 1 of 1",
            "false alarms 33.33 1 of 3",
            "missed: Я пришла домой."),
        result.outLines().stream()
            .skip(1)
            .map(line -> line.strip().replaceAll(" +", " "))
            .toList());
  }

  @Test
  void namesTheLineOfAMistake() throws IOException {
    Result result = evaluate("good\tbad\nМы пришли.\n");
    assertEquals(1, result.status());
    assertTrue(result.err().contains("pairs.tsv:2: expected 2 fields"), result.err());
    assertTrue(evaluate("").err().contains("pairs.tsv:1: expected a header"));
  }

  private Result evaluate(String content) throws IOException {
    return CommandRunner.run(
        "evaluate", Files.writeString(folder.resolve("pairs.tsv"), content), "--misses", 1);
  }
}
