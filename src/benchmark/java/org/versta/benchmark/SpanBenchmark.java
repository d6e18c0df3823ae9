package org.versta.benchmark;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.versta.grammar.Language;
import org.versta.tokenizer.Segmenter;

/** Token spans of the corpus without a CAS. */
@State(Scope.Benchmark)
@Warmup(iterations = 100)
@Measurement(iterations = 30)
public class SpanBenchmark {
  private List<String> texts;
  private final Segmenter segmenter = Segmenter.of(Language.RUSSIAN);
  private final BreakIterator words = BreakIterator.getWordInstance(new ULocale("ru"));
  private final StandardTokenizer lucene = new StandardTokenizer();

  @Setup
  public void prepare() throws IOException {
    texts = Corpus.texts();
  }

  @Benchmark
  public int versta() {
    return texts.stream().mapToInt(text -> segmenter.segment(text).tokenCount()).sum();
  }

  @Benchmark
  public int icu() {
    int count = 0;
    for (String text : texts) {
      words.setText(text);
      while (words.next() != BreakIterator.DONE) {
        count++;
      }
    }
    return count;
  }

  @Benchmark
  public int lucene() throws IOException {
    int count = 0;
    for (String text : texts) {
      lucene.setReader(new StringReader(text));
      lucene.reset();
      while (lucene.incrementToken()) {
        count++;
      }
      lucene.close();
    }
    return count;
  }
}
