package org.versta.morphology.internal.tagging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;
import org.versta.morphology.internal.guessing.SpelledToken;
import org.versta.morphology.internal.guessing.Tag;

/** Holds the decoder's packed tables to the plain sums of the weights that training wrote. */
class DecoderTest {
  private static final WordRanking RANKING =
      new WordRanking(Language.RUSSIAN, ModelFiles.shipped());
  private static final TaggerWeights WEIGHTS = RANKING.weights();
  private static final PlaceWeights PLACES = new PlaceWeights(WEIGHTS);
  private static final Transitions TRANSITIONS = new Transitions(WEIGHTS.transitions());

  @Provide
  Arbitrary<List<String>> sentences() {
    return Arbitraries.of(
            "стали", "мыла", "новой", "книги", "в", "и", ",", "его", "что", "Бримбл", "5", "три",
            "видит", "ООН")
        .list()
        .ofMinSize(1)
        .ofMaxSize(12);
  }

  @Property(tries = 300, seed = "4")
  void readingsDifferByTheSumsOfTheirColumns(@ForAll("sentences") List<String> words) {
    TokenReadings[] sentence =
        words.stream()
            .map(word -> RANKING.rank(0, SpelledToken.of(word, false, Language.RUSSIAN)))
            .toArray(TokenReadings[]::new);
    TagContext context = new TagContext(sentence);
    int[] keys = new int[TagContext.MAX_COUNT];
    int[] scores = new int[Ranker.MAX_WEIGHED];
    long[] sums = new long[PlaceWeights.SUMS];
    for (int at = 0; at < sentence.length; at++) {
      TokenReadings entry = sentence[at];
      int count = context.collect(at, keys);
      int[] features = Arrays.copyOf(keys, count);
      PLACES.score(entry, keys, count, sums, scores);
      for (int index = 1; index < entry.width; index++) {
        assertThat(scores[index] - scores[0])
            .isEqualTo(plainScore(entry, index, features) - plainScore(entry, 0, features));
      }
    }
  }

  @Property(tries = 3000, seed = "4")
  void aPairOfTagsScoresTheSumOfItsFeatures(
      @ForAll @IntRange(max = 919) int first,
      @ForAll @IntRange(max = 34) int gap,
      @ForAll @IntRange(max = 919) int second) {
    int[] keys = new int[Transitions.FEATURE_COUNT];
    Transitions.collect(Tag.ofState(first), gap, Tag.ofState(second), keys);
    int sum = Arrays.stream(keys).map(WEIGHTS.transitions()::get).sum();
    // The second time comes from the table that the first has filled.
    for (int time = 0; time < 2; time++) {
      int[] paths = {Integer.MIN_VALUE};
      TRANSITIONS.extend(first, gap, 0, new int[] {Transitions.parts(second)}, 1, paths);
      assertThat(paths[0] >> Decoder.PLACE_BITS).isEqualTo(sum);
    }
  }

  private static int plainScore(TokenReadings entry, int index, int[] features) {
    Tag tag = entry.tag(index);
    int sum = entry.score(index);
    for (int feature : features) {
      int row = WEIGHTS.rowOffsets().get(feature);
      sum +=
          WEIGHTS.rows()[row + TaggerWeights.kindColumn(tag)]
              + WEIGHTS.rows()[row + TaggerWeights.caseColumn(tag)]
              + WEIGHTS.rows()[row + TaggerWeights.concordColumn(tag)];
    }
    return sum;
  }
}
