package org.versta.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.models.ModelException;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;

class SchemeTest {
  private final Alphabet alphabet = new Alphabet();

  private Scheme compile(String text) {
    return Scheme.compile("t", ModelLine.parse("t", text), ModelFiles.shipped(), alphabet);
  }

  private String run(String scheme, String input) {
    Scheme compiled = compile(scheme);
    Tape tape = alphabet.tape(input);
    compiled.run(tape);
    return tape.toString();
  }

  @Test
  void reversalsTakeTheStepsThatTheirFormulasGive() {
    Scheme normal = Scheme.load("markov/reverse.markov", ModelFiles.shipped(), alphabet);
    Scheme general =
        Scheme.load("markov/reverse-generalised.markov", ModelFiles.shipped(), alphabet);
    Scheme modified = Scheme.load("markov/reverse-modified.markov", ModelFiles.shipped(), alphabet);
    StringBuilder input = new StringBuilder();
    for (int m = 1; m <= 80; m++) {
      input.append(m * m % 7);
      assertReverses(normal, input.toString(), m * (m + 3) / 2 + 2);
      assertReverses(general, input.toString(), 2 * m + 3);
      assertReverses(modified, input.toString(), 2 * m + 1);
    }
  }

  private void assertReverses(Scheme scheme, String input, int steps) {
    Tape tape = alphabet.tape(input);
    assertThat(scheme.run(tape)).isTrue();
    assertThat(tape.toString().replace(" ", ""))
        .isEqualTo(new StringBuilder(input).reverse().toString());
    assertThat(tape.substitutions()).isEqualTo(steps);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a -> b •                                  | aaa   | b a a",
        "^ -> m .                                  | ab    | m a b",
        "$ -> m .                                  | ab    | a b m",
        "-> m .                                    | ab    | m a b",
        "a $ → ∅ •                                 | aba   | a b",
        "Z{k} -> [x]{2*k-1} where k = 1..3         | Z1Z3  | x x x x x x",
        "g{i}.{j} -> ok where i = 1..2, j = {i}..2 | g2.2  | ok",
        "{x} {x} -> {x} where x = a..c long        | aab long long | a b long",
        "a : a -> b ; absent -> c ; d -> e         | add   | b e d"
      })
  void readsTheNotation(String scheme, String input, String expected) {
    assertThat(run(scheme, input)).isEqualTo(expected);
  }

  @Test
  void tellsAFinalRuleFromRunningOut() {
    Scheme scheme = compile("a -> b\nc -> d •");
    assertThat(scheme.run(alphabet.tape("ac"))).isTrue();
    assertThat(scheme.run(alphabet.tape("a"))).isFalse();
  }

  @Test
  void tracesEachSubstitution() {
    List<String> steps = new ArrayList<>();
    compile("# comment\na : a -> ∅ ; $ -> b")
        .run(
            alphabet.tape("ac"),
            10,
            step ->
                steps.add(step.line().number() + ": " + step.substitution() + ": " + step.tape()));
    assertThat(steps).containsExactly("2: a -> ∅: c", "2: $ -> b: c b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a b                               | t:1: a substitution needs ->",
        "a -> b ; c -> d                   | t:1: several substitutions need a label",
        "Z{k} -> a                         | t:1: the variable k has no values",
        "Z{k -> a                          | t:1: 'Z{k' needs an expression",
        "a -> ^ b                          | t:1: '^' cannot stand here",
        "a -> [b]{0-1}                     | t:1: a symbol cannot stand -1 times",
        "a{k} -> b where k = 0..2000000000 | t:1: a family may have at most",
        "a -> b where k                    | t:1: expected a variable",
        "include nowhere.markov            | t:1: 'include' needs the name",
        "a -> a                            | t: does not stop within 100000",
        "a -> [a]200                       | t: the string is longer than",
        "a : b -> c                        | t:1: never stops"
      })
  void namesTheLineAndTheCause(String scheme, String message) {
    assertThatThrownBy(() -> run(scheme, "a"))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith(message);
  }

  @Property(tries = 400, seed = "5")
  void agreesWithTheTextbookDefinition(
      @ForAll @Size(8) List<@StringLength(max = 3) @Chars({'a', 'b', 'c'}) String> sides,
      @ForAll @StringLength(max = 12) @Chars({'a', 'b', 'c'}) String input) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < sides.size(); at += 2) {
      text.append(sides.get(at).replace("", " ")).append(" -> ");
      text.append(sides.get(at + 1).replace("", " ")).append('\n');
    }
    List<String> expected = new ArrayList<>();
    String word = input;
    for (int at = 0; at < sides.size() && expected.size() < 30; at += 2) {
      if (word.contains(sides.get(at))) {
        word = word.replaceFirst(sides.get(at), sides.get(at + 1));
        expected.add(word);
        at = -2;
      }
    }
    List<String> actual = new ArrayList<>();
    Scheme scheme = compile(text.toString());
    try {
      scheme.run(alphabet.tape(input), 30, step -> actual.add(step.tape().replace(" ", "")));
    } catch (ModelException e) {
      assertThat(expected).hasSize(30);
    }
    assertThat(actual).isEqualTo(expected);
  }

  @Property(tries = 1000, seed = "5")
  void anyTextCompilesOrNamesItsLine(
      @ForAll
          @StringLength(max = 24)
          @Chars({' ', 'k', '1', '{', '}', '[', ']', '→', ':', ';', '.', '^', '$', '-', '*'})
          String text) {
    try {
      assertThat(compile("for k = 0..2\n" + text)).isNotNull();
    } catch (ModelException e) {
      assertThat(e).hasMessageStartingWith("t:2: ");
    }
  }
}
