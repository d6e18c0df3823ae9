package org.versta.verbalizer.internal.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.versta.context.internal.training.TrainingCorpus;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;
import org.versta.tokenizer.Segmenter;
import org.versta.verbalizer.internal.forms.FormQuestion.Option;
import org.versta.verbalizer.internal.lexicon.FormWeights;
import org.versta.verbalizer.internal.training.FormExamples.Example;

/**
 * Learns {@code weights.txt} by logistic regression over a question's answers. It reads only the
 * part of the text that the context model has not learned from, where its odds are honest.
 */
public final class FormTrainer {
  private static final int PASSES = 15;
  private static final double RATE = 0.3;

  /** How hard each weight is drawn to its prior, against the sum of the examples' losses. */
  private static final double PULL = 1.5;

  private FormTrainer() {}

  /**
   * The content of the file. Belarusian, which has little text, starts from the Russian weights.
   */
  public static String train(
      Language language, ModelFiles files, List<Path> texts, Consumer<String> progress)
      throws IOException {
    List<Example> examples = examples(language, files, texts);
    Map<String, Double> prior =
        language == Language.RUSSIAN
            ? Map.of()
            : FormWeights.of(Language.RUSSIAN, files).byFeature();
    FormWeights weights = fit(examples, prior);
    long right = examples.stream().filter(example -> isRight(example, weights)).count();
    progress.accept(
        examples.size() + " open questions, " + right + " answered right after training");
    StringBuilder out =
        new StringBuilder(
            """
        # What each feature adds to the score of a number's form:  feature | weight
        # "model" multiplies the logarithm of the context model's odds. Learned from %d numbers of the
        # context model's held-out text; docs/verbalizer.md has the command.

        """
                .formatted(examples.size()));
    new TreeMap<>(weights.byFeature())
        .forEach(
            (name, weight) -> out.append(String.format(Locale.ROOT, "%s | %.2f\n", name, weight)));
    return out.toString();
  }

  public static List<Example> examples(Language language, ModelFiles files, List<Path> texts)
      throws IOException {
    FormExamples maker = new FormExamples(language, files);
    List<Example> examples = new ArrayList<>();
    new TrainingCorpus(texts, Segmenter.of(language, files))
        .forEach((sentence, heldOut) -> examples.addAll(heldOut ? maker.of(sentence) : List.of()));
    return examples;
  }

  /** Stochastic gradient descent with a step of its own for each weight (AdaGrad). */
  public static FormWeights fit(List<Example> examples, Map<String, Double> prior) {
    Map<String, Double> weights = new HashMap<>(prior);
    Map<String, Double> squares = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    examples.forEach(
        example ->
            gradient(example, weights).keySet().forEach(name -> uses.merge(name, 1, Integer::sum)));
    List<Example> shuffled = new ArrayList<>(examples);
    Random random = new Random(1);
    for (int pass = 0; pass < PASSES; pass++) {
      Collections.shuffle(shuffled, random);
      for (Example example : shuffled) {
        gradient(example, weights)
            .forEach(
                (name, ofLoss) -> {
                  double weight = weights.getOrDefault(name, 0.0);
                  double slope =
                      ofLoss
                          + PULL
                              * (weight - prior.getOrDefault(name, 0.0))
                              / uses.getOrDefault(name, 1);
                  weights.put(
                      name,
                      weight
                          - RATE
                              * slope
                              / Math.sqrt(1 + squares.merge(name, slope * slope, Double::sum)));
                });
      }
    }
    weights.values().removeIf(weight -> Math.abs(weight) < 0.05);
    return new FormWeights(weights);
  }

  public static boolean isRight(Example example, FormWeights weights) {
    Option best =
        Collections.max(
            example.options(), Comparator.comparing(option -> weights.score(option.features())));
    return example.right().contains(best.said());
  }

  /** Options that sound alike are one answer, which has the score of the best of them. */
  private static Map<String, Double> gradient(Example example, Map<String, Double> weights) {
    Map<String, Option> best = new LinkedHashMap<>();
    Map<String, Double> scores = new HashMap<>();
    Map<String, Double> gradient = new HashMap<>();
    for (Option option : example.options()) {
      option.features().keySet().forEach(name -> gradient.put(name, 0.0));
      double score = FormWeights.score(weights, option.features());
      if (score > scores.getOrDefault(option.said(), Double.NEGATIVE_INFINITY)) {
        scores.put(option.said(), score);
        best.put(option.said(), option);
      }
    }
    double total = scores.values().stream().mapToDouble(Math::exp).sum();
    double right =
        best.keySet().stream()
            .filter(example.right()::contains)
            .mapToDouble(said -> Math.exp(scores.getOrDefault(said, 0.0)))
            .sum();
    best.forEach(
        (said, option) -> {
          double share = Math.exp(scores.getOrDefault(said, 0.0));
          double error = share / total - (example.right().contains(said) ? share / right : 0);
          option
              .features()
              .forEach((name, value) -> gradient.merge(name, error * value, Double::sum));
        });
    return gradient;
  }
}
