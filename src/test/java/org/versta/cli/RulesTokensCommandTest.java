package org.versta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RulesTokensCommandTest {
  private static final String TEXT = "Файлы лежат в C:\\Users\\ivan и D:\\Data\\old, всего 200шт";

  @Test
  void showsRuleFrequenciesAndUnmatchedShapes() {
    CommandRunner.Result result = CommandRunner.pipe(TEXT, "rules", "tokens", "-");
    assertThat(result.status()).isZero();
    assertThat(result.outLines().get(1)).matches(" +6 +\\d+\\.\\d\\d% +word");
    assertThat(result.out())
        .containsIgnoringWhitespaces("Unmatched chunks: 2  2 A:\\Aa\\a C:\\Users\\ivan");
  }

  @Test
  void showsTheShapesOfOneRule() {
    assertThat(CommandRunner.pipe(TEXT, "rules", "tokens", "--rule", "number-and-unit", "-").out())
        .containsIgnoringWhitespaces("Chunks of number-and-unit: 1  1 0а 200шт");
  }

  @Test
  void printsFrequenciesAsAModelFile() {
    assertThat(CommandRunner.pipe(TEXT, "rules", "tokens", "--frequencies", "-").outLines())
        .startsWith("word\t6")
        .allMatch(line -> line.matches("[a-z-]+\t\\d+"));
  }

  @Test
  void refusesAnUnknownRule() {
    CommandRunner.Result result = CommandRunner.pipe(TEXT, "rules", "tokens", "--rule", "x", "-");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("no token rule is named 'x'");
  }
}
