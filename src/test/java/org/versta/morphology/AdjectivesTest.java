package org.versta.morphology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.grammar.Features;
import org.versta.grammar.Language;

class AdjectivesTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          ru, новый,      false, Case=Gen,                          нового
          ru, новый,      false, Case=Acc,                          новый
          ru, новый,      false, Case=Acc|Animacy=Anim,             нового
          ru, новый,      false, Case=Acc|Gender=Fem|Animacy=Anim,  новую
          ru, синий,      false, Case=Acc|Gender=Fem,               синюю
          ru, тихий,      false, Case=Ins|Number=Plur|Gender=Fem,   тихими
          ru, хороший,    false, Case=Dat,                          хорошему
          ru, большой,    true,  Case=Dat,                          большому
          ru, куцый,      false, Gender=Neut,                       куцее
          ru, второй,     true,  Case=Ins,                          вторым
          ru, третий,     false, Case=Gen|Gender=Fem,               третьей
          ru, третий,     false, Number=Plur,                       третьи
          ru, мамин,      false, Case=Acc|Gender=Fem,               мамину
          ru, вьющийся,   false, Case=Gen,                          вьющегося
          ru, ловкий,     false, Variant=Short,                     ловок
          ru, спокойный,  false, Variant=Short,                     спокоен
          ru, сильный,    false, Variant=Short|Number=Plur,         сильны
          ru, тихий,      false, Degree=Cmp,                        тише
          ru, низкий,     false, Degree=Cmp,                        ниже
          ru, чистый,     false, Degree=Cmp,                        чище
          ru, красивый,   false, Degree=Cmp,                        красивее
          be, новы,       false, Case=Gen,                          новага
          be, малады,     true,  Case=Dat,                          маладому
          be, другі,      true,  Gender=Neut,                       другое
          be, другі,      true,  Case=Loc,                          другім
          be, трэці,      false, Case=Acc|Gender=Fem,               трэцюю
          be, трэці,      false, Case=Gen,                          трэцяга
          be, свежы,      false, Case=Gen|Gender=Fem,               свежай
          be, бацькаў,    false, Case=Ins,                          бацькавым
          be, новы,       false, Degree=Cmp,                        навейшы
          be, вясёлы,     false, Degree=Cmp,                        весялейшы
          be, малады,     true,  Degree=Cmp,                        маладзейшы
          be, дарагі,     true,  Degree=Cmp,                        даражэйшы
          be, павінны,    false, Variant=Short,                     павінен
          """)
  void declines(String language, String lemma, boolean stressed, String form, String expected) {
    Adjectives adjectives = Adjectives.of(Language.of(language));
    assertThat(adjectives.decline(lemma, stressed, Features.parse(form))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "ru, кринжовыми, кринжовый, Case=Ins|Number=Plur",
    "ru, хайпующегося, хайпующийся, Case=Gen|Gender=Masc|Number=Sing",
    "ru, токсичен, токсичный, Gender=Masc|Number=Sing|Variant=Short",
    "ru, ламповее, ламповый, Degree=Cmp",
    "be, лічбавую, лічбавы, Case=Acc|Gender=Fem|Number=Sing",
    "be, ляснога, лясны, Case=Gen|Gender=Neut|Number=Sing"
  })
  void analyses(String language, String word, String lemma, String features) {
    assertThat(Adjectives.of(Language.of(language)).analyse(word))
        .contains(new Adjectives.Form(lemma, word, Features.parse(features)));
  }

  @Test
  void refusesWhatItCannotDecline() {
    Adjectives russian = Adjectives.of(Language.RUSSIAN);
    assertThat(russian.paradigm("стол", false)).isEmpty();
    assertThat(russian.analyse("")).isEmpty();
    assertThat(russian.analyse("н".repeat(5000) + "ого")).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> russian.decline("морской", true, Features.parse("Variant=Short")))
        .withMessage("'морской' has no adjective form Variant=Short");
    assertThatIllegalArgumentException().isThrownBy(() -> Adjectives.of(Language.GERMAN));
  }
}
