package org.versta.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.versta.grammar.Language;
import org.versta.pipeline.Layer;
import org.versta.tokenizer.Segmenter;
import org.versta.tokenizer.Segments;

/** The engines into a CAS. Each pass starts with empty caches, unless the text is "repeated". */
@State(Scope.Benchmark)
@Warmup(iterations = 9)
@Measurement(iterations = 5)
public class PipelineBenchmark {
  @Param({"all", "tagger", "repeated", "sentences"})
  public String work = "all";

  private JCas document;
  private List<String> texts;
  private AnalysisEngine engine;

  @Setup(Level.Trial)
  public void prepare() throws IOException, UIMAException {
    document = JCasFactory.createJCas();
    texts = Corpus.texts();
    engine = unused(Layer.standard());
    if (work.equals("sentences")) {
      List<String> sentences = new ArrayList<>();
      for (String text : texts) {
        Segments segments = Segmenter.of(Language.RUSSIAN).segment(text);
        for (int index = 0; index < segments.sentenceCount(); index++) {
          sentences.add(text.substring(segments.sentenceBegin(index), segments.sentenceEnd(index)));
        }
      }
      texts = sentences;
    }
  }

  @Setup(Level.Iteration)
  public void emptyCaches() throws IOException, UIMAException {
    if (!work.equals("repeated")) {
      engine = unused(work.equals("tagger") ? Set.of(Layer.MORPHOLOGY) : Layer.standard());
    }
    System.gc(); // Or the pass would pay for moving the models that were just loaded.
  }

  @Benchmark
  public void annotate() throws UIMAException {
    Passes.run(engine, texts, document);
  }

  private AnalysisEngine unused(Set<Layer> layers) throws IOException, UIMAException {
    return AnalysisEngineFactory.createEngine(Passes.unused(layers, document));
  }
}
