package org.versta.morphology.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.models.ModelException;
import org.versta.models.ModelFiles;
import org.versta.morphology.rules.RuleProgram.Output;

class RuleProgramTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          substring("новый", 2, 3)                  | овы
          substring("новый", 0, 2) + substring("новый", 5, 9) | нй
          length("новый")                           | 5
          concat("нов", "ы", "й")                   | новый
          letterAt("новый", 2)                      | ы
          endsWith("новый", "ый")                   | true
          endsWith("й", "ый")                       | false
          isOneOf("рад", {"рад" "горазд"})          | true
          hasLetterAt("новый", 3, "в")              | true
          isVowel("тёплый", 5)                      | true
          isVowel("он", 3)                          | false
          isConsonant("новый", 1)                   | true
          isSibilant("свежий", 3)                   | true
          isVelar("свежий", 3)                      | false
          matchesFromStart("новый", 2, 2, "ов")     | true
          hasStressedEnding()                       | true
          dropLast("новый", 2)                      | нов
          replacePenultimate("спокойн", "е")        | спокоен
          deletePenultimate("ловок", "о")           | ловк
          deletePenultimate("ловок", "е")           | ловок
          insertBeforeLast("ловк", "о")             | ловок
          matchesFromEnd("новый", 3, 2, "вы")       | true
          true or true and false                    | true
          not 1 = 2 and 2 > 1                       | true
          false implies false implies false         | true
          true implies false iff false              | true
          5 - 2 - 1                                 | 2
          if 1 < 2 then "да" else "нет"             | да
          """)
  void evaluates(String expression, String expected) {
    assertThat(compile("function f() = " + expression).run("f", 1))
        .containsExactly(new Output("", expected));
  }

  @Test
  void performsJumpsAssignmentsOutputAndStop() {
    RuleProgram program =
        compile(
            """
            scheme report(letter)
              output letter to "vowels"
              stop
              output "never"
            end
            scheme vowels(word)
              place := length(word)
            next:
              unless place > 0 then goto done
              if isVowel(word, place) then run report(letterAt(word, place))
              place := place - 1
              goto next
            done:
              output length(word)
            end
            """);
    assertThat(program.mainRule()).contains("vowels");
    assertThat(program.run("vowels", 0, "синяя"))
        .containsExactly(
            new Output("vowels", "и"),
            new Output("vowels", "я"),
            new Output("vowels", "я"),
            new Output("", "5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          function f(a) = a + 1                   | 1:21: expected a text value, found a number value
          function f(a) = f(a)                    | 1:17: no function 'f' is defined above
          function f(a) = dropLast(a)             | 1:27: the arguments of 'dropLast' are [text, number]
          function f(a) = "а                      | 1:17: this text has no closing quote on its line
          function f(a) = a;                      | 1:18: unexpected character ';'
          function dropLast(a) = a                | 1:10: 'dropLast' is already defined
          scheme f(a) goto away end               | 1:18: this scheme has no label 'away'
          scheme f(a) again: goto again end       | 1:25: the run did not stop within 100000 steps
          scheme f(a) up: a := a + a goto up end  | 1:24: a text grew past 1000 letters
          """)
  void namesThePlaceOfAMistake(String source, String message) {
    assertThatExceptionOfType(ModelException.class)
        .isThrownBy(() -> compile(source).run("f", 0, "а"))
        .withMessage("own.rules:" + message);
  }

  @Test
  void refusesDeepNesting() {
    assertThatExceptionOfType(ModelException.class)
        .isThrownBy(() -> compile("function f() = " + "(".repeat(100_000)))
        .withMessageContaining("an expression may have 120 parts");
  }

  @Property(tries = 200, seed = "1")
  void aWordIsItsStartAndItsEnd(
      @ForAll @CharRange(from = 'а', to = 'я') @StringLength(max = 8) String word,
      @ForAll @IntRange(max = 10) int count) {
    RuleProgram program = compile("function f(a, n: number) = dropLast(a, n) + last(a, n)");
    assertThat(program.run("f", 0, word, String.valueOf(count)))
        .containsExactly(new Output("", word));
  }

  @Property(tries = 500, seed = "1")
  void anySourceRunsOrIsRefusedWithItsPlace(@ForAll("statements") List<String> pieces) {
    try {
      compile("scheme f(a) " + String.join(" ", pieces) + " end").run("f", 0, "слово");
    } catch (ModelException e) {
      assertThat(e).hasMessageMatching("own\\.rules:\\d+:\\d+: .+");
    }
  }

  @Provide
  Arbitrary<List<String>> statements() {
    return Arbitraries.of(
            "output a",
            "b := 1",
            "a := a",
            "x:",
            "goto x",
            "stop",
            "if true then",
            "+ a",
            "- 1",
            "= b",
            "in {\"а\"}",
            "(",
            ")",
            "not",
            "\"",
            "\n",
            "to \"list\"",
            "length(a)")
        .list()
        .ofMaxSize(6);
  }

  private static RuleProgram compile(String source) {
    return RuleProgram.compile("own.rules", source, ModelFiles.shipped());
  }
}
