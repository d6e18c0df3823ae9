package org.versta.verbalizer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.grammar.Language;

class ToDigitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ru | двести сорок километров                     | 240 км
          ru | один километр и полтора часа                | 1 км и 1,5 ч
          ru | минус три целых пять десятых процента       | -3,5 %
          ru | пять миллионов и две тысячи триста рублей.  | 5 млн и 2300 руб.
          ru | сто двадцать тысяч жителей за пять лет      | 120 000 жителей за 5 лет
          ru | пятого мая тысяча девятьсот девяностого года | 5 мая 1990 года
          ru | в двадцать первом веке                      | в 21-м веке
          ru | код четыреста семь один пятнадцать          | код 407 1 15
          ru | две трети голосов                           | 2/3 голосов
          be | дзвесце сорак кіламетраў трэцяга ліпеня     | 240 км 3 ліпеня
          en | twenty-three miles on the twenty-first day  | 23 miles on the 21st day
          en | two point five million or ninety thousand   | 2.5 million or 90,000
          de | zweihundertvierzig Euro am zwanzigsten Tag  | 240 Euro am 20. Tag
          es | tres mil cuatrocientos veintiséis mapas     | 3426 mapas
          fi | kahdenkymmenenviiden vuoden                 | 25 vuoden
          """)
  void writesDigits(String language, String transcript, String expected) {
    assertThat(Speech.of(Language.of(language)).toDigits(transcript)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ru | один из них пришёл в первый раз
          ru | ни одной минуты, полчаса, двое суток, миллион причин
          be | адзін з іх
          en | one of them waited a second on a two-way street
          de | ein Mann und eine Frau
          es | una casa y uno de ellos
          fi | yksi heistä
          """)
  void keepsWordsThatAreNoNumbers(String language, String transcript) {
    assertThat(Speech.of(Language.of(language)).toDigits(transcript)).isEqualTo(transcript);
  }

  @Test
  void neverJoinsLines() {
    assertThat(Speech.of(Language.RUSSIAN).toDigits("двадцать\r\nпять\n")).isEqualTo("20\r\n5\n");
  }
}
