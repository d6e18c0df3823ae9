package org.versta.context;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.versta.context.internal.network.ContextNetwork;
import org.versta.context.internal.network.NetworkFile;
import org.versta.context.internal.network.OneWayReading;
import org.versta.context.internal.words.Alternatives;
import org.versta.context.internal.words.EncodedWord;
import org.versta.context.internal.words.WordEncoder;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;

/**
 * Tells how likely each form of a word is, given the rest of its sentence.
 *
 * <pre>{@code
 * ContextModel.of(Language.RUSSIAN).read(List.of("Кошка", "спят", ".")).forms(1).best() // спит
 * }</pre>
 *
 * A model is loaded on the first call of {@link #of}, and serves all threads.
 */
public final class ContextModel {
  /** The word to give for a counted noun that shows no form, such as «км» or «%». */
  public static final String COUNTED_NOUN = WordEncoder.COUNTED_NOUN;

  /** About 15 and 8 MB of heap. */
  private static final int MOST_ENCODINGS = 60_000;

  private static final int MOST_ALTERNATIVES = 10_000;
  private static final int LONGEST_CACHED = 64;

  private final ContextNetwork network;
  private final Morphology morphology;
  private final WordEncoder encoder;
  private final Map<String, EncodedWord> encodings = new ConcurrentHashMap<>();
  private final Map<String, Optional<Alternatives>> alternatives = new ConcurrentHashMap<>();

  private ContextModel(Language language, ModelFiles files) {
    morphology = Morphology.of(language, files);
    String name = fileName(language);
    network = NetworkFile.read(files.describe(name), files.bytes(name));
    encoder = new WordEncoder(language, morphology);
  }

  /**
   * The model of Russian or Belarusian.
   *
   * @throws IllegalArgumentException for any other language
   */
  public static ContextModel of(Language language) {
    return of(language, ModelFiles.shipped());
  }

  public static ContextModel of(Language language, ModelFiles files) {
    return files.shared(ContextModel.class, language, () -> new ContextModel(language, files));
  }

  /** Where a language's model belongs in a model folder. */
  public static String fileName(Language language) {
    return "context/" + language.code() + "/model.bin";
  }

  /** A sentence to ask about, as its tokens are written. Nothing is computed until then. */
  public SentenceContext read(List<String> tokens) {
    return new SentenceContext(this, tokens);
  }

  /**
   * Reads now as far as each of these sentences of this model {@link SentenceContext#expect}s. That
   * is faster than reading them one by one, and gives the same answers.
   */
  public void readTogether(List<SentenceContext> sentences) {
    List<OneWayReading> rightward = new ArrayList<>();
    List<OneWayReading> leftward = new ArrayList<>();
    for (SentenceContext sentence : new LinkedHashSet<>(sentences)) {
      if (sentence.model != this) {
        throw new IllegalArgumentException("a sentence belongs to another context model");
      }
      rightward.add(sentence.rightward);
      leftward.add(sentence.leftward);
    }
    OneWayReading.catchUp(rightward);
    OneWayReading.catchUp(leftward);
  }

  /** Whether the model has learned about this very word, beyond its ending and its readings. */
  public boolean knows(String word) {
    return network.knows(encode(word));
  }

  ContextNetwork network() {
    return network;
  }

  WordEncoder encoder() {
    return encoder;
  }

  EncodedWord encode(String word) {
    return cached(encodings, MOST_ENCODINGS, word, key -> encoder.encode(encoder.plain(key)));
  }

  @Nullable Alternatives alternatives(String word) {
    return cached(
            alternatives,
            MOST_ALTERNATIVES,
            word,
            key -> Optional.ofNullable(Alternatives.of(encoder.plain(key), morphology, encoder)))
        .orElse(null);
  }

  @Nullable Alternatives alternatives(String word, Analysis reading) {
    return Alternatives.of(encoder.plain(word), reading, morphology, encoder);
  }

  /** A full cache starts afresh: the common words are back within a page. */
  private static <T> T cached(
      Map<String, T> cache, int most, String word, Function<String, T> compute) {
    T value = cache.get(word);
    if (value == null) {
      value = compute.apply(word);
      if (cache.size() >= most) {
        cache.clear();
      }
      if (word.length() <= LONGEST_CACHED) {
        cache.put(word, value);
      }
    }
    return value;
  }
}
