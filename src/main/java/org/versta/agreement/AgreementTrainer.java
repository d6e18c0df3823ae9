package org.versta.agreement;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.versta.agreement.internal.scoring.AgreementModel;
import org.versta.agreement.internal.scoring.AgreementWeights;
import org.versta.agreement.internal.training.CombinerTraining;
import org.versta.agreement.internal.training.LinkTraining;
import org.versta.context.internal.training.TrainingCorpus;
import org.versta.grammar.Language;
import org.versta.grammar.Word;
import org.versta.models.ModelFiles;
import org.versta.morphology.Morphology;
import org.versta.tokenizer.Segmenter;

/** Learns the checker's weights from correct text. The same input gives the same bytes. */
public final class AgreementTrainer {
  /** Where the Russian weights belong in a model folder. */
  public static final String FILE = "agreement/ru/weights.bin";

  private AgreementTrainer() {}

  /** Where a language's weights belong in a model folder. */
  public static String fileName(Language language) {
    return AgreementWeights.fileName(language);
  }

  /**
   * The content of {@link #FILE}, from Russian sentences with UD tags.
   *
   * @param sentences words with a lemma, a part of speech and features; trees are not needed
   * @param progress receives a line after each pass
   * @throws IllegalArgumentException when the sentences give nothing to learn from
   */
  public static byte[] train(
      List<List<Word>> sentences, ModelFiles files, Consumer<String> progress) {
    return train(Language.RUSSIAN, sentences, List.of(), files, progress);
  }

  /**
   * The content of a language's {@link #fileName}. Belarusian starts from the Russian weights.
   *
   * @param tagged sentences with UD tags, from a treebank
   * @param texts plain UTF-8 files, gzipped or not, which are tagged here. A tenth is held out, to
   *     learn how far to trust the context model and to choose the thresholds; a small text keeps
   *     the shipped ones
   * @throws IllegalArgumentException when there is nothing to learn from
   * @throws UncheckedIOException when a file cannot be read
   */
  public static byte[] train(
      Language language,
      List<List<Word>> tagged,
      List<Path> texts,
      ModelFiles files,
      Consumer<String> progress) {
    Morphology morphology = Morphology.of(language, files);
    List<List<Word>> training = new ArrayList<>(tagged);
    List<List<Word>> heldOut = new ArrayList<>();
    new TrainingCorpus(texts, Segmenter.of(language, files))
        .forEach((sentence, kept) -> (kept ? heldOut : training).add(morphology.tag(sentence)));
    boolean combines = CombinerTraining.words(heldOut) >= CombinerTraining.FEWEST_WORDS;
    AgreementWeights start =
        language == Language.RUSSIAN ? null : AgreementWeights.load(Language.RUSSIAN, files);
    int passes = LinkTraining.passes(training, start != null);
    AgreementWeights weights =
        LinkTraining.train(language, training, start, passes, files, progress);
    if (combines) {
      AgreementModel model = AgreementModel.load(language, files, weights);
      weights = weights.with(CombinerTraining.train(model, heldOut, progress));
    }
    return weights.toBytes();
  }
}
