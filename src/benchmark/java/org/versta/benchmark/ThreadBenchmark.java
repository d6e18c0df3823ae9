package org.versta.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.versta.corpus.CorpusRun;
import org.versta.corpus.Job;
import org.versta.corpus.RunListener;
import org.versta.io.InputDocument;
import org.versta.io.InputSettings;
import org.versta.io.OutputFormat;
import org.versta.io.Sources;
import org.versta.pipeline.VerstaPipeline;

/** A corpus run in a warm JVM, from the files to JSON Lines, over four copies of the corpus. */
@State(Scope.Benchmark)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
public class ThreadBenchmark implements Job<Boolean>, RunListener {
  private static final int COMPILING_PASSES = 6;

  @Param({"1", "2"})
  public int threads = 1;

  private AnalysisEngineDescription pipeline;
  private TypeSystemDescription types;

  /** One thread leaves a core to the compiler, which beside two would still be at work. */
  @Setup
  public void compile() throws IOException, UIMAException {
    pipeline = VerstaPipeline.createDescription();
    types = TypeSystemDescriptionFactory.createTypeSystemDescription();
    for (int pass = 0; pass < COMPILING_PASSES; pass++) {
      annotate(1);
    }
  }

  @Benchmark
  public long run() throws IOException, UIMAException {
    return annotate(threads);
  }

  private long annotate(int workers) throws IOException, UIMAException {
    List<String> paths = Collections.nCopies(4, Corpus.folder().toString());
    return new CorpusRun(pipeline, types, InputSettings.automatic(), workers)
        .run(Sources.list(paths, InputStream.nullInputStream(), null), this, this)
        .tokens();
  }

  @Override
  public Boolean process(InputDocument input, JCas document) throws IOException {
    OutputFormat.JSONL.write(document, OutputStream.nullOutputStream());
    return true;
  }

  @Override
  public void accept(InputDocument input, Boolean result) {}

  @Override
  public void failure(String message, Throwable cause) {
    throw new IllegalStateException(message, cause);
  }

  @Override
  public void warning(String message) {}
}
