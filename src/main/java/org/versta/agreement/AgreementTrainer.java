package org.versta.agreement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.versta.grammar.Language;
import org.versta.grammar.Word;
import org.versta.models.ModelFiles;
import org.versta.morphology.Morphology;

/** Learns the agreement checker's weights from correct Russian sentences with UD tags. */
public final class AgreementTrainer {
  /** Where the weights belong in a model folder. */
  public static final String FILE = Agreement.FOLDER + "weights.bin";

  private static final long SEED = 1;

  /** Each pass makes other variations and other errors. */
  private static final int PASSES = 18;

  /** A fact that one pass meets less often gets no weights. */
  private static final int LEAST_COUNT = 25;

  private AgreementTrainer() {}

  /**
   * The content of {@link #FILE}; the same input gives the same bytes.
   *
   * @param sentences words with a lemma, a part of speech and features; trees are not needed
   * @param progress receives a line after each pass
   * @throws IllegalArgumentException when the sentences give nothing to learn from
   */
  public static byte[] train(
      List<List<Word>> sentences, ModelFiles files, Consumer<String> progress) {
    Random random = new Random(SEED);
    Morphology morphology = Morphology.of(Language.RUSSIAN, files);
    Lexicon lexicon = new Lexicon(files, Agreement.FOLDER);
    Usage usage = Usage.count(sentences, morphology);
    Vocabulary vocabulary = new Vocabulary(morphology, lexicon, usage);
    Variations variations = new Variations(sentences, vocabulary, random);
    Examples examples =
        new Examples(vocabulary, Linker.all(lexicon), Forms.remembering(morphology), random);
    Hashes facts = commonFacts(sentences, examples);
    List<Learner> learners =
        Stream.generate(() -> new Learner(facts, random)).limit(Weights.NETWORKS).toList();
    List<List<Word>> shuffled = new ArrayList<>(sentences);
    for (int pass = 0; pass < PASSES; pass++) {
      Collections.shuffle(shuffled, random);
      double[] loss = new double[1];
      for (int index = 0; index < shuffled.size(); index++) {
        float done = (pass + (float) index / shuffled.size()) / PASSES;
        float pace = Math.min(1, 2 * (1 - done));
        // Each network skips its own share of the sentences, so that they err differently.
        int resting = (pass + index) % learners.size();
        examples.make(
            variations.vary(shuffled.get(index)),
            example -> {
              for (int member = 0; member < learners.size(); member++) {
                loss[0] += member == resting ? 0 : learners.get(member).learn(example, pace);
              }
            });
      }
      progress.accept("pass " + (pass + 1) + " of " + PASSES + ": loss " + Math.round(loss[0]));
    }
    return new Weights(usage, facts, learners.stream().map(Learner::finish).toList()).toBytes();
  }

  private static Hashes commonFacts(List<List<Word>> sentences, Examples examples) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (List<Word> sentence : sentences) {
      examples.make(
          sentence,
          example -> {
            Evidence evidence = example.evidence();
            for (int at = 0; at < evidence.ends[example.links().size()]; at++) {
              counts.merge(evidence.facts[at], 1, Integer::sum);
            }
          });
    }
    counts.values().removeIf(count -> count < LEAST_COUNT);
    if (counts.isEmpty()) {
      throw new IllegalArgumentException("too few tagged sentences to learn agreement from");
    }
    return new Hashes(counts.keySet().stream().mapToInt(key -> key).sorted().toArray());
  }
}
