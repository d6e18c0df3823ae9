package org.versta.numerals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.grammar.Language;
import org.versta.grammar.Mistake;

class FinderTest {
  private static final Numerals RUSSIAN = Numerals.of(Language.RUSSIAN);

  /** Each numeral of the text is marked [words=value], and an ordinal's value ends in °. */
  @ParameterizedTest
  @CsvFileSource(resources = "texts.txt", delimiter = '|')
  void marksEachNumeral(String language, String marked) {
    String text = marked.replaceAll("\\[(.*?)=.*?]", "$1");
    StringBuilder actual = new StringBuilder();
    int at = 0;
    for (FoundNumeral found : Numerals.of(Language.of(language)).find(text)) {
      assertThat(found.mistake()).isNull();
      actual.append(text, at, found.begin()).append('[').append(text, found.begin(), found.end());
      actual.append('=').append(found.value());
      actual.append(found.kind() == NumeralKind.ORDINAL ? "°]" : "]");
      at = found.end();
    }
    assertThat(actual.append(text.substring(at))).hasToString(marked);
  }

  @ParameterizedTest
  @CsvSource({
    "ru, пятьсот двадцатью, case, пятьюстами двадцатью",
    "ru, Трёхсот сорок пяти, case, Трёхсот сорока пяти",
    "ru, двух тысяча, agreement, двух тысяч",
    "ru, два тысячи, agreement, две тысячи",
    "ru, одна целых пять десятых, agreement, одна целая пять десятых",
    "ru, двухтысячи пятом, ordinal, две тысячи пятом",
    "ru, шестидесятью, spelling, шестьюдесятью",
    "ru, двух тысячном, spacing, двухтысячном",
    "be, пяцьсот дваццаццю, case, пяццюстамі дваццаццю",
    "de, zwei Million, agreement, zwei Millionen",
    "es, dos millón, agreement, dos millones",
    "fi, kaksikymmentäviidellä, case, kahdellakymmenelläviidellä",
    "en, fourty, spelling, forty"
  })
  void correctsAnIllFormedNumeral(String language, String text, String rule, String correction) {
    List<FoundNumeral> found = Numerals.of(Language.of(language)).find(text);
    assertThat(found).hasSize(1);
    Mistake mistake = found.get(0).mistake();
    assertThat(mistake.rule()).isEqualTo("numeral-" + rule);
    assertThat(text.substring(mistake.begin(), mistake.end())).isEqualTo(text);
    assertThat(mistake.suggestions()).first().isEqualTo(correction);
  }

  @Test
  void aNumeralGoesOnOverALineEndButNotOverABlankLine() {
    assertThat(RUSSIAN.find("сто\nпять")).hasSize(1);
    assertThat(RUSSIAN.find("сто\n\nпять")).hasSize(2);
  }

  @Test
  void theBulletsOfAListAreNoMinuses() {
    assertThat(RUSSIAN.find("-2 яйца\n-100 г муки\n-5 градусов\n\nИтог\n-7 очков"))
        .extracting(found -> found.value().intValue())
        .containsExactly(2, 100, -5, -7);
  }

  @Test
  void passesOverWhatIsPastTheLimits() {
    assertThat(RUSSIAN.find("9".repeat(100_000))).isEmpty();
    assertThat(RUSSIAN.find("10^99999999999999")).isEmpty();
    assertThat(Numerals.of(Language.GERMAN).find("dreizehn".repeat(80) + "x")).isEmpty();
    assertThat(RUSSIAN.find("сто" + "\u0301".repeat(100_000))).hasSize(1);
  }

  @Test
  void aLongDictationGivesEveryNumber() {
    assertThat(RUSSIAN.find("сорок пять тысяч ".repeat(3000))).hasSize(3000);
    assertThat(RUSSIAN.find("семь ".repeat(3000))).hasSize(3000);
  }
}
