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

class CheckCommandTest {
  private static final String THREE_KINDS =
      "Мы прошёл мимо. Он ушёл с пятидесятью рублями. Ёмкость равна 5 микромегафарад.";

  @TempDir Path folder;

  @Test
  void printsThePlaceTheLineAndAnUnderline() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "Утро.\r\n\tМы́ прошёл мимо.\r\n");
    Result result = CommandRunner.run("check", file);
    assertEquals(
        List.of(
            file
                + ":2:6: The predicate «прошёл» does not agree in number with its subject «Мы́»; write «прошли» [subject-verb-number]",
            "     Мы́ прошёл мимо.",
            "        ^~~~~~"),
        result.outLines());
    assertEquals(1, result.status());
  }

  @Test
  void clipsALongLine() {
    String filler = "Утро было тихим. ".repeat(50);
    List<String> lines =
        CommandRunner.pipe(filler + "Мы прошёл мимо. " + filler, "check", "-").outLines();
    assertTrue(lines.get(1).length() < 110, lines.get(1));
    assertEquals(lines.get(1).indexOf("прошёл"), lines.get(2).indexOf('^'));
  }

  @Test
  void isSilentOnCorrectText() {
    assertEquals(new Result(0, "", ""), CommandRunner.pipe("Мы прошли 2,5 км.", "check", "-"));
  }

  @Test
  void switchesOffRulesOfEveryCategory() {
    List<String> all = List.of("subject-verb-number", "numeral-spelling", "unit-stacked-prefixes");
    assertEquals(all, rules(CommandRunner.pipe(THREE_KINDS, "check", "-")));
    assertEquals(
        0,
        CommandRunner.pipe(THREE_KINDS, "check", "--disable", String.join(",", all), "-").status());
    assertEquals(
        all.subList(1, 2),
        rules(CommandRunner.pipe(THREE_KINDS, "check", "--disable", "agreement,unit", "-")));
    assertTrue(CommandRunner.run("check", "--list-rules").outLines().containsAll(all));
  }

  @Test
  void refusesAWrongCall() {
    assertEquals(2, CommandRunner.run("check").status());
    Result result = CommandRunner.run("check", "--disable", "nothing", "-");
    assertEquals(2, result.status());
    assertTrue(result.err().contains("unknown rule 'nothing'"), result.err());
  }

  private static List<String> rules(Result result) {
    return result.outLines().stream()
        .filter(line -> line.endsWith("]"))
        .map(line -> line.substring(line.lastIndexOf('[') + 1, line.length() - 1))
        .toList();
  }
}
