package org.versta.morphology;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.grammar.Features;
import org.versta.grammar.Language;
import org.versta.grammar.PartOfSpeech;

class InflectionTest {
  private static final Morphology RUSSIAN = Morphology.of(Language.RUSSIAN);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          человек; NOUN; Case=Dat|Number=Plur; людям
          озерам; NOUN; Case=Nom; озёра
          лес; NOUN; Case=Loc; лесе
          коллега; NOUN; Case=Ins|Number=Plur; коллегами
          новый; ADJ; Case=Acc|Gender=Fem; новую
          новый; ADJ; Animacy=Anim|Case=Acc; нового
          новая; ADJ; Number=Plur; новые
          важнейшего; ADJ; Case=Nom|Number=Plur; важнейшие
          прошёл; VERB; Number=Plur; прошли
          читаю; VERB; Number=Plur|Person=3; читают
          читать; VERB; Gender=Fem|Number=Sing|Tense=Past|VerbForm=Fin; читала
          построен; VERB; Gender=Fem; построена
          читающий; VERB; Case=Dat; читающему
          был; AUX; Gender=Neut; было
          мы; PRON; Case=Ins; нами
          который; PRON; Gender=Fem; которая
          Ивановой; PROPN; Case=Acc; иванову
          Петровна; PROPN; Case=Ins; петровной
          блогер; NOUN; Case=Gen|Number=Plur; блогеров
          тиктокерка; NOUN; Case=Ins; тиктокеркой
          тиктокерка; NOUN; Case=Gen|Number=Plur; тиктокерок
          стримить; VERB; Mood=Ind|Number=Sing|Person=1; стримлю
          стримят; VERB; Number=Sing; стримит
          лайкнула; VERB; Number=Plur; лайкнули
          кринжовый; ADJ; Case=Ins|Number=Plur; кринжовыми
          наноспутник; NOUN; Case=Dat; наноспутнику
          интернет-газета; NOUN; Case=Acc; интернет-газету
          врач-стажер; NOUN; Case=Dat; врачу-стажеру
          год; NOUN; Case=Gen|Number=Plur; лет
          год; NOUN; Number=Plur; годы
          год; NOUN; Case=Gen; года
          км; NOUN; Case=Ins|Number=Plur; километрами
          Бримблтон; PROPN; Case=Ins; бримблтоном
          5-й; ADJ; Case=Gen|Gender=Masc; 5-го
          """)
  void givesTheUsualFormFirst(String word, PartOfSpeech part, String changes, String form) {
    assertThat(RUSSIAN.inflect(reading(word, part), Features.parse(changes))).startsWith(form);
  }

  @Test
  void givesNothingForAFormThatTheWordLacks() {
    Features singular = Features.parse("Number=Sing");
    assertThat(RUSSIAN.inflect(reading("ножницы", PartOfSpeech.NOUN), singular)).isEmpty();
    assertThat(RUSSIAN.inflect(reading("стол", PartOfSpeech.NOUN), Features.parse("Tense=Past")))
        .isEmpty();
    assertThat(RUSSIAN.inflect(reading("стол", PartOfSpeech.NOUN), Features.parse("Gender=Fem")))
        .isEmpty();
  }

  @Test
  void keepsHomonymsApartInAParadigm() {
    assertThat(RUSSIAN.paradigm(reading("печь", PartOfSpeech.NOUN)))
        .extracting(WordForm::text)
        .contains("печью", "печами")
        .doesNotContain("пеку");
  }

  private static Analysis reading(String word, PartOfSpeech part) {
    return RUSSIAN.analyses(word).stream()
        .filter(reading -> reading.partOfSpeech() == part)
        .findFirst()
        .orElseThrow();
  }
}
