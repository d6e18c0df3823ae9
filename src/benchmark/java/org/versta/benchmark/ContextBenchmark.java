package org.versta.benchmark;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.versta.context.ContextModel;
import org.versta.context.SentenceContext;
import org.versta.context.internal.network.NetworkFile;
import org.versta.grammar.Language;
import org.versta.grammar.Word;
import org.versta.models.ModelFiles;
import org.versta.tokenizer.Segmenter;

/** The context model reads sentences from end to end both ways, beside the processor's peak. */
@State(Scope.Benchmark)
@Warmup(iterations = 5)
@Measurement(iterations = 5)
public class ContextBenchmark {
  private static final int SENTENCES = 640;
  private static final int AT_ONCE = 32;
  private static final int CHAINS = 10;
  private static final int LINKS = 50_000_000;

  private ContextModel model;
  private List<List<String>> sentences;
  private float factor = 0.5f;

  /** The multiply-adds of one pass, with those that the model spares for the commonest words. */
  static long multiplyAdds() throws IOException {
    String name = ContextModel.fileName(Language.RUSSIAN);
    long step = NetworkFile.read(name, ModelFiles.shipped().bytes(name)).stepSize();
    return 2 * step * sentences().stream().mapToLong(words -> words.size() - 1).sum();
  }

  /** The multiply-adds that {@link #peak} would do in the same time with full vectors. */
  static long peakMultiplyAdds() {
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return Long.parseLong(vm.getVMOption("MaxVectorSize").getValue())
        / Float.BYTES
        * CHAINS
        * LINKS;
  }

  private static List<List<String>> sentences() throws IOException {
    return Corpus.texts().stream()
        .flatMap(text -> Segmenter.of(Language.RUSSIAN).sentences(text).stream())
        .limit(SENTENCES)
        .map(words -> words.stream().map(Word::text).toList())
        .toList();
  }

  @Setup
  public void prepare() throws IOException {
    model = ContextModel.of(Language.RUSSIAN);
    sentences = sentences();
  }

  @Benchmark
  public void together() {
    read(AT_ONCE);
  }

  @Benchmark
  public void alone() {
    read(1);
  }

  /**
   * Chains that do not wait for each other keep every unit busy; a vector takes a unit no longer.
   */
  @Benchmark
  public float peak() {
    float x = factor;
    float a = 0, b = 1, c = 2, d = 3, e = 4, f = 5, g = 6, h = 7, i = 8, j = 9;
    for (int link = 0; link < LINKS; link++) {
      a = Math.fma(x, x, a);
      b = Math.fma(x, x, b);
      c = Math.fma(x, x, c);
      d = Math.fma(x, x, d);
      e = Math.fma(x, x, e);
      f = Math.fma(x, x, f);
      g = Math.fma(x, x, g);
      h = Math.fma(x, x, h);
      i = Math.fma(x, x, i);
      j = Math.fma(x, x, j);
    }
    return a + b + c + d + e + f + g + h + i + j;
  }

  private void read(int atOnce) {
    for (int from = 0; from < sentences.size(); from += atOnce) {
      List<SentenceContext> group = new ArrayList<>();
      for (List<String> words :
          sentences.subList(from, Math.min(from + atOnce, sentences.size()))) {
        SentenceContext sentence = model.read(words);
        sentence.expect(0);
        sentence.expect(words.size() - 1);
        group.add(sentence);
      }
      model.readTogether(group);
    }
  }
}
