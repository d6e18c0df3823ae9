package org.versta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.versta.cli.CommandRunner.Result;

class MarkovCommandTest {
  @TempDir Path folder;

  @Test
  void runsShippedSchemesByName() {
    assertThat(CommandRunner.run("markov", "reverse", "Z1Z2abc").outLines())
        .containsExactly("cbaZ2Z1");
    assertThat(
            CommandRunner.run("markov", "numerals/model/integer-to-model", "Z4 Z0 Z7").outLines())
        .containsExactly("P+ C4 D2 C7 M0 E B");
  }

  @Test
  void tracesEachStepBeforeTheResult() {
    assertThat(CommandRunner.run("markov", "reverse-modified", "1", "--trace").outLines())
        .containsExactly(
            "0\t\t\t1",
            "1\tline 7\t^ -> λ\tλ 1",
            "2\tline 7\t$ -> φ\tλ 1 φ",
            "3\tline 5\tλ 1 φ -> 1\t1",
            "1");
  }

  @Test
  void anEndlessRunFailsAndABrokenFileIsAWrongCall() throws IOException {
    Path endless = Files.writeString(folder.resolve("endless.markov"), "a -> a");
    assertThat(CommandRunner.run("markov", endless, "a", "--max-steps", 9))
        .extracting(Result::status, Result::errLines)
        .containsExactly(1, List.of(endless + ": does not stop within 9 substitutions"));
    Path broken = Files.writeString(folder.resolve("broken.markov"), "\na b");
    Result result = CommandRunner.run("markov", broken, "a");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).startsWith(broken + ":2: a substitution needs ->");
  }
}
