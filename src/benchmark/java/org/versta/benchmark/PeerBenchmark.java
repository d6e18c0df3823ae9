package org.versta.benchmark;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** LanguageTool over the corpus. One pass is long enough to warm it up. */
@State(Scope.Benchmark)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class PeerBenchmark {
  private List<String> texts;
  private LanguageToolPeer peer;

  @Setup
  public void prepare() throws IOException {
    texts = Corpus.texts();
    peer = new LanguageToolPeer();
  }

  @Benchmark
  public int check() throws IOException {
    int matches = 0;
    for (String text : texts) {
      matches += peer.check(text);
    }
    return matches;
  }

  @Benchmark
  public int analyse() throws IOException {
    int sentences = 0;
    for (String text : texts) {
      sentences += peer.analyse(text);
    }
    return sentences;
  }
}
