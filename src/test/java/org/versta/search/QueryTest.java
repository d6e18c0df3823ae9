package org.versta.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.uima.jcas.tcas.Annotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.testing.EngineRunner;
import org.versta.tokenizer.Tokenizer;
import org.versta.units.MeasurementUnitAnnotator;

class QueryTest {
  private static final EngineRunner ENGINES =
      EngineRunner.of(Tokenizer.class, MeasurementUnitAnnotator.class);
  private static final String TEXT =
      "Прошли 2500 м, три километра, 4-9 км и 700 м за несколько часов. Ток был 59 мА, а мороз — −12 °C. "
          + "Ехали 30 м/с, 100 км/ч и более 100 км/час. Потратили 2 млн рублей и 5 долларов. Мерили гектопаскалями.";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <NOUN+Mump>         | километра; гектопаскалями
          <ABBREVIATION+Musp> | мА
          <noun + pressure>   | гектопаскалями
          <MUEXPR+NOUN+Mub>   | несколько часов; 2 млн рублей; 5 долларов
          <MUEXPR+si>         | 2500 м; 700 м
          length              | 2500 м; три километра; 4-9 км; 700 м
          км                  | три километра; 4-9 км
          1..5 км             | 2500 м; три километра; 4-9 км
          2,5 кіламетра       | 2500 м
          <1 km               | 700 м
          >100 km/h           | 30 м/с; 100 км/час
          >=100 км/ч          | 30 м/с; 100 км/ч; 100 км/час
          108 км/ч            | 30 м/с
          -20..-10 °C         | −12 °C
          <273 K              | −12 °C
          1..3 млн руб.       | 2 млн рублей
          >1 USD              | 5 долларов
          >1 ч                | ''
          """)
  void findsWhatIsAskedFor(String query, String hits) {
    assertThat(
            Query.parse(query).find(ENGINES.run("ru", TEXT)).stream()
                .map(Annotation::getCoveredText)
                .collect(Collectors.joining("; ")))
        .isEqualTo(hits);
  }

  @Test
  void aRoubleIsThatOfTheDocumentsLanguage() {
    assertThat(Query.parse("5 руб.").find(ENGINES.run("be", "Квіток каштуе 5 рублёў."))).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "<NOUN+Big>, unknown tag 'Big'",
    "<>, unknown tag ''",
    "1..5, needs a unit",
    "5 попугаев, unknown unit 'попугаев'",
    ">1..5 км, not both",
    "красота, is not a query",
    "'', 1 to 200 characters"
  })
  void saysWhatIsWrong(String query, String cause) {
    assertThatThrownBy(() -> Query.parse(query))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Property(tries = 1000, seed = "1")
  void anyTextIsAQueryOrIsRefused(
      @ForAll
          @StringLength(max = 8)
          @Chars({
            '1', '.', ',', '-', '<', '>', '=', '+', ' ', 'e', 'm', 'м', '/', '(', ')', '{', '}'
          })
          String text) {
    try {
      assertThat(Query.parse(text)).isNotNull();
    } catch (IllegalArgumentException e) {
      assertThat(e)
          .isExactlyInstanceOf(IllegalArgumentException.class)
          .hasMessageMatching(".*(query|unit|tag).*");
    }
  }

  @Test
  void aConcordanceLineIsOneAlignedLine() {
    assertThat(Concordance.line("до\r\n5 км\u001b пути", 4, 8, 6)).isEqualTo("   до [5 км] пути");
    assertThat(Concordance.line("😀5 м😀", 2, 5, 1)).isEqualTo(" [5 м]");
  }
}
