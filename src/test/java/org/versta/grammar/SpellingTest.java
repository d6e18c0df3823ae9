package org.versta.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NotEmpty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ru|МО\u0301ЛОКО|молоко",
        "ru|кило\u00ADметр|километр",
        "ru|Moсквa|москва",
        "ru|IT-компания|it-компания",
        "be|кiламетр|кіламетр",
        "be|i|і",
        "be|сям’я|сям'я",
        "en|Copy|copy"
      })
  void undoesWhatTypingDoesToAWord(String language, String written, String normal) {
    assertThat(Spelling.normalize(written, Language.of(language))).isEqualTo(normal);
  }

  @Test
  void joinsAWordHyphenatedAtALineEnd() {
    assertThat(Spelling.normalize("кило-\r\nметр", Language.RUSSIAN)).isEqualTo("километр");
  }

  @Test
  void copiesLetterCase() {
    assertThat(Spelling.inCaseOf("Шёл", "шли")).isEqualTo("Шли");
    assertThat(Spelling.inCaseOf("ШЁЛ", "шли")).isEqualTo("ШЛИ");
    assertThat(Spelling.inCaseOf("шёл", "шли")).isEqualTo("шли");
  }

  @Property(seed = "1")
  void decomposedLettersAreLookedUpComposed(
      @ForAll @NotEmpty @CharRange(from = 'а', to = 'я') String word) {
    String decomposed = Normalizer.normalize(word + "ёй", Normalizer.Form.NFD);
    assertThat(Spelling.normalize(decomposed, Language.RUSSIAN)).isEqualTo(word + "ёй");
  }

  @Property(seed = "3")
  void lowersAsTheJdkDoes(
      @ForAll @Chars({'А', 'Я', 'а', 'я', 'Ё', 'І', 'Ў', 'ў', 'Z', 'z', 'İ', '-', '5'})
          String word) {
    assertThat(Spelling.lowerCase(word)).isEqualTo(word.toLowerCase(Locale.ROOT));
  }
}
