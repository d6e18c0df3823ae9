package org.versta.morphology.internal.tagging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.grammar.Language;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Word;
import org.versta.models.ModelFiles;
import org.versta.morphology.Morphology;
import org.versta.morphology.internal.guessing.SpelledToken;

class StoredReadingsTest {
  private static final ModelFiles FILES = ModelFiles.shipped();
  private static final WordRanking RUSSIAN = new WordRanking(Language.RUSSIAN, FILES);

  @ParameterizedTest
  @CsvSource({"ru, 23", "be, 5"})
  void theBuildsTableHasWhatWouldBeWorkedOut(String code, int step) throws IOException {
    Language language = Language.of(code);
    StoredReadings table = StoredReadings.load(language, FILES).orElseThrow();
    WordRanking ranking = new WordRanking(language, FILES);
    List<String> lines = ReadingsStore.lines(Path.of("src/main/words", code + ".txt.gz"));
    int found = 0;
    for (int at = 0; at < lines.size(); at += step) {
      found += isStoredRightly(lines.get(at), language, table, ranking) ? 1 : 0;
    }
    assertThat(found).isGreaterThan(lines.size() / step * 99 / 100);
  }

  @Property(tries = 30, seed = "20")
  void anyWordsComeBackWithTheirReadings(@ForAll("lists") Set<String> lines) throws IOException {
    StoredReadings table =
        StoredReadings.read(ReadingsStore.table(Language.RUSSIAN, List.copyOf(lines)))
            .orElseThrow();
    assertThat(lines).allMatch(line -> isStoredRightly(line, Language.RUSSIAN, table, RUSSIAN));
    assertThat(table.find(hash("фыва", false, Language.RUSSIAN))).isZero();
  }

  @Provide
  Arbitrary<Set<String>> lists() {
    Arbitrary<String> words =
        Arbitraries.strings().withChars("аёийлмнотБВК").ofMinLength(1).ofMaxLength(9);
    return words
        .flatMap(word -> Arbitraries.of(word, "^" + word, word + "-" + word))
        .set()
        .ofMaxSize(40);
  }

  @Test
  void aWordThatOpensASentenceIsNotTakenForAnother() {
    assertThat(hash("Баня", true, Language.RUSSIAN))
        .isNotEqualTo(hash("Ваня", false, Language.RUSSIAN))
        .isNotEqualTo(hash("Баня", false, Language.RUSSIAN));
  }

  @Test
  void aTableOfOtherDictionariesIsNotUsed() throws IOException {
    byte[] table = ReadingsStore.table(Language.RUSSIAN, List.of("дом"));
    assertThat(StoredReadings.read(table)).isPresent();
    table[0] ^= 1;
    assertThat(StoredReadings.read(table)).isEmpty();
  }

  @Test
  void aUsersOwnWordsWinOverTheTableInALongText(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("morphology/ru")).resolve("words.extra.txt"),
        "дома INTJ : дома\n");
    Morphology own = Morphology.of(Language.RUSSIAN, ModelFiles.in(folder));
    IntStream.range(0, 1000).forEach(number -> own.analyses(String.valueOf(number)));
    assertThat(own.analyses("дома"))
        .anyMatch(reading -> reading.partOfSpeech() == PartOfSpeech.INTJ);
  }

  @Test
  void aFolderOfOtherModelsKeepsTheTable(@TempDir Path folder) throws IOException {
    Files.createDirectories(folder.resolve("agreement/ru"));
    assertThat(StoredReadings.load(Language.RUSSIAN, ModelFiles.in(folder))).isPresent();
  }

  /** False for a word that the table lacks; a wrong entry fails the test. */
  private static boolean isStoredRightly(
      String line, Language language, StoredReadings table, WordRanking ranking) {
    String token = line.replace(ReadingsStore.OPENING, "");
    boolean opening = !token.equals(line);
    int place = table.find(new long[] {hash(token, opening, language)})[0];
    if (place != 0) {
      assertThat(contents(table.entry(7, token, place)))
          .as(line)
          .isEqualTo(contents(ranking.rank(7, SpelledToken.of(token, opening, language))));
    }
    return place != 0;
  }

  private static List<Object> contents(TokenReadings entry) {
    return List.of(
        entry.key(),
        entry.readings(),
        entry.shape,
        entry.identity,
        entry.ending,
        entry.lemma,
        IntStream.range(0, entry.width).map(entry::choice).boxed().toList());
  }

  private static long hash(String token, boolean opening, Language language) {
    return StoredReadings.hash(new Word(token, 0, token.length(), language), opening);
  }
}
