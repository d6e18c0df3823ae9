package org.versta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.cli.CommandRunner.Result;

class NumeralCommandTest {
  private static Result run(String arguments) {
    return CommandRunner.run((Object[]) ("numeral " + arguments).split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "spell --case gen --gender fem 21 | двадцати одной",
        "spell -2.5 | минус две целых пять десятых",
        "spell -2,5 | минус две целых пять десятых",
        "spell 1 000 | одна тысяча",
        "spell 3/4 | три четвёртых",
        "spell --case acc --animate 3 | трёх",
        "spell --collective 5 | пятеро",
        "spell --ordinal --plural 90 | девяностые",
        "spell --lang de 1.050 | eins Komma null fünf null",
        "parse минус ноль целых пять сотых | -0.05",
        "parse дзвесце сорак | 240",
        "parse mil millones | 1000000000",
        "parse --details двумя | 2\tlang=ru\tkind=cardinal\tcase=ins\tgender=-\tmodel=P+ C2 M0 E B",
        "translate --to fi --case gen twenty-one | kahdenkymmenenyhden",
        "decline --case dat двести сорок одна | двумстам сорока одной",
        "decline --case nom --gender fem двух | две"
      })
  void answers(String arguments, String answer) {
    assertThat(run(arguments)).isEqualTo(new Result(0, answer + "\n", ""));
  }

  @Test
  void answersLineForLine() {
    Result result = CommandRunner.pipe("пять\r\nстол\n\nseven", "numeral", "parse");
    assertThat(result.outLines()).containsExactly("5", "", "", "7");
    assertThat(result.errLines())
        .containsExactly(
            "stdin:2: 'стол' is not a numeral word in Russian",
            "stdin:3: there is no numeral: the text is empty");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void aMixedCaseGivesItsValueAndACorrection() {
    Result result = run("parse пятьсот двадцатью");
    assertThat(result.out()).isEqualTo("520\n");
    assertThat(result.err()).contains("write «пятьюстами двадцатью»");
    assertThat(result.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "spell --lang en --case gen 5 | 2 | English numerals have no case 'gen'",
        "translate --to ru --case par five | 2 | Russian numerals have no case 'par'",
        "spell --ordinal --collective 5 | 2 | exclude each other",
        "spell --cse gen 5 | 2 | Unknown option: '--cse'",
        "spell --ordinal 2.5 | 1 | '2.5' is not a whole number",
        "spell --collective 500 | 1 | collective",
        "spell 1e40 | 1 | too large",
        "parse twenty cats | 1 | 'cats' is not a numeral word in English"
      })
  void saysWhatIsWrong(String arguments, int status, String reason) {
    Result result = run(arguments);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.errLines()).singleElement().asString().contains(reason);
  }
}
