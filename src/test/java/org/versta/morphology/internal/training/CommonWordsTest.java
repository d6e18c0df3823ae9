package org.versta.morphology.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.versta.grammar.Language;

class CommonWordsTest {
  @Test
  void listsTheCyrillicWordsThatRecurAndMarksThoseThatOpenASentence() {
    Stream<String> text =
        Stream.of("Кот видел Рим, 5 iPhone и кого-то.", "Кот и Рим ждут кого-то, 5 iPhone.");
    assertThat(CommonWords.of(Language.RUSSIAN, text))
        .containsExactly("^Кот", "Рим", "и", "кого-то");
  }
}
