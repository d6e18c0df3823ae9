package org.versta.context;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.versta.context.internal.network.NetworkFile;
import org.versta.grammar.Language;
import org.versta.models.ModelException;
import org.versta.models.ModelFiles;

class ContextModelTest {
  private static final ContextModel RUSSIAN = ContextModel.of(Language.RUSSIAN);
  private static final byte[] FILE =
      ModelFiles.shipped().bytes(ContextModel.fileName(Language.RUSSIAN));
  private static final List<String> FORMS = List.of("стол", "стола", "столу", "столы");

  /** It also fails when the readings of these words change, which makes a shipped model stale. */
  @ParameterizedTest
  @ValueSource(strings = {"ru", "be"})
  void scoresAsTheTrainerDoes(String language) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(language + "-scores.tsv")) {
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
      assertThat(TrainerScores.largestDifference(ContextModel.of(Language.of(language)), lines))
          .isLessThan(TrainerScores.TOLERANCE);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ru, Кошка спят ., 1, спит",
    "ru, Он подошёл к старая двери ., 3, старой",
    "ru, Мы гордимся нашей командой и её победы ., 6, победой",
    "be, Яна купіла новы кнігу ., 2, новую",
    "be, Дзеці пайшоў дадому ., 1, пайшлі"
  })
  void prefersTheFormThatFits(String language, String text, int at, String best) {
    ContextModel model = ContextModel.of(Language.of(language));
    assertThat(model.read(List.of(text.split(" ", -1))).forms(at).best()).isEqualTo(best);
  }

  @Test
  void aWordThatDoesNotInflectHasOnlyItself() {
    FormProbabilities forms = RUSSIAN.read(List.of("Он", "ещё", "спит")).forms(1);
    assertThat(forms.forms()).containsExactly("еще");
    assertThat(forms.logOf("ещё")).isZero();
    assertThat(forms.logOf("уже")).isInfinite();
  }

  @Provide
  Arbitrary<List<String>> sentences() {
    return Arbitraries.oneOf(
            Arbitraries.of("на", "новом", "он", "видит", ",", "5", "Smith", "ДТП", ""),
            Arbitraries.strings().ofMaxLength(6))
        .list()
        .ofMinSize(4)
        .ofMaxSize(12);
  }

  @Property(tries = 60, seed = "7")
  void neverSeesTheWordThatItIsAskedAbout(
      @ForAll("sentences") List<String> tokens, @ForAll @IntRange(max = 3) int at) {
    double[] scores = RUSSIAN.read(tokens).logProbabilities(at, FORMS);
    assertThat(Arrays.stream(scores).map(Math::exp).sum()).isCloseTo(1, within(1e-6));
    assertThat(RUSSIAN.read(tokens).with(at, "столу").logProbabilities(at, FORMS))
        .isEqualTo(scores);
  }

  @Property(tries = 60, seed = "7")
  void aChangedSentenceScoresAsOneReadAfresh(
      @ForAll("sentences") List<String> tokens,
      @ForAll @IntRange(max = 2) int changed,
      @ForAll @IntRange(max = 2) int at) {
    SentenceContext read = RUSSIAN.read(tokens);
    read.forms(0);
    read.forms(tokens.size() - 1);
    List<String> other = new ArrayList<>(tokens);
    other.set(changed, "без");
    assertThat(read.with(changed, "без").logProbabilities(at, FORMS))
        .isEqualTo(RUSSIAN.read(other).logProbabilities(at, FORMS));
    other.remove(changed);
    assertThat(read.without(changed, changed + 1).logProbabilities(at, FORMS))
        .isEqualTo(RUSSIAN.read(other).logProbabilities(at, FORMS));
  }

  @Property(tries = 20, seed = "7")
  void sentencesReadTogetherScoreExactlyAsOneByOne(
      @ForAll @Size(max = 20) List<@From("sentences") List<String>> sentences,
      @ForAll @IntRange(max = 3) int expected,
      @ForAll @IntRange(max = 3) int asked) {
    List<SentenceContext> read = sentences.stream().map(RUSSIAN::read).toList();
    read.forEach(sentence -> sentence.expect(expected));
    RUSSIAN.readTogether(Stream.concat(read.stream(), read.stream()).toList());
    for (int index = 0; index < read.size(); index++) {
      assertThat(read.get(index).logProbabilities(asked, FORMS))
          .isEqualTo(RUSSIAN.read(sentences.get(index)).logProbabilities(asked, FORMS));
    }
  }

  @Test
  void refusesToReadAnotherModelsSentence() {
    SentenceContext other = ContextModel.of(Language.BELARUSIAN).read(List.of("Яна"));
    assertThatThrownBy(() -> RUSSIAN.readTogether(List.of(other)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "0, not a context model",
    "4, 'has format 0, not 1'",
    "8, was trained on other input features",
    "27, the file is cut short"
  })
  void refusesADamagedHeader(int place, String cause) {
    byte[] damaged = FILE.clone();
    damaged[place] ^= place == 27 ? (byte) 0x7F : (byte) 1;
    assertThatThrownBy(() -> NetworkFile.read("m", damaged))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("m: " + cause);
  }

  @Property(tries = 20, seed = "7")
  void refusesAFileCutAnywhere(@ForAll @IntRange(max = 999) int thousandths) {
    byte[] cut = Arrays.copyOf(FILE, FILE.length / 1000 * thousandths);
    assertThatThrownBy(() -> NetworkFile.read("m", cut)).hasMessage("m: the file is cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ru", "be"})
  void shipsInEightMegabytes(String language) {
    assertThat(ModelFiles.shipped().bytes(ContextModel.fileName(Language.of(language))).length)
        .isLessThan(8_000_000);
  }
}
