package org.versta.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;

class LanguageDetectorTest {
  private final LanguageDetector detector = LanguageDetector.of(ModelFiles.shipped());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ru|Мы прошли два километра.",
        "ru|Объём съеденного объясняется подъёмом.",
        "ru|Купил iPhone Pro Max за 900 USD",
        "ru|12345",
        "ru|5 km",
        "be|Мы прайшлі два кіламетры.",
        "be|Мы прайшлi два кiламетры.",
        "be|Гэта тры метры.",
        "be|дваццаць пяць",
        "en|We walked twenty-three miles.",
        "de|Wir sind einundzwanzig Kilometer gelaufen.",
        "es|Caminamos veintiún kilómetros por la sierra.",
        "fi|Kävelimme kaksikymmentä kilometriä."
      })
  void tellsTheSixLanguagesApart(String code, String text) {
    assertThat(detector.detect(text))
        .isEqualTo(new LanguageDetector.Guess(Language.of(code), null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ukrainian|Ми пройшли п'ять кілометрів, і це було дуже важко.",
        "Ukrainian|Київ є столицею України.",
        "Bulgarian|Това е първият път, в който се качваме на върха.",
        "French|Nous avons marché dans la forêt avec les enfants.",
        "a Slavic or Baltic language in Latin letters|Przeszliśmy pięć kilometrów.",
        "a language in another script|Περπατήσαμε πέντε χιλιόμετρα."
      })
  void namesOtherLanguages(String name, String text) {
    assertThat(detector.detect(text).unsupported()).isEqualTo(name);
  }
}
