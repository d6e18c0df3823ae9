package org.versta.corpus;

import java.io.IOException;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.versta.NotForNewUse;
import org.versta.io.InputSettings;
import org.versta.io.Source;
import org.versta.pipeline.EnginePlan;

/**
 * Annotates sources on several threads. Results do not depend on the thread count, a failed input
 * does not stop the others, and only as much text is in hand as the heap can annotate.
 */
@NotForNewUse
public final class CorpusRun {
  private final Engines engines;
  private final TypeSystemDescription types;
  private final InputSettings settings;
  private final int threads;

  public CorpusRun(
      AnalysisEngineDescription engine,
      TypeSystemDescription types,
      InputSettings settings,
      int threads) {
    this(new DescribedEngines(engine), types, settings, threads);
  }

  /**
   * A run of Versta's own annotators, which starts sooner than one of their description.
   *
   * @param types merged, as uimaFIT gives them: with no imports, and each type once
   */
  public CorpusRun(
      EnginePlan plan, TypeSystemDescription types, InputSettings settings, int threads) {
    this(new PlannedEngines(plan), types, settings, threads);
  }

  private CorpusRun(
      Engines engines, TypeSystemDescription types, InputSettings settings, int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("a run needs at least one thread");
    }
    this.engines = engines;
    this.types = types;
    this.settings = settings;
    this.threads = threads;
  }

  /** The types of the run's documents. */
  public TypeSystemDescription types() {
    return types;
  }

  Engines engines() {
    return engines;
  }

  InputSettings settings() {
    return settings;
  }

  /**
   * Runs a job over the sources.
   *
   * @throws IOException when the run cannot go on: the disk is full, or an engine does not start
   * @throws org.versta.models.ModelException for a mistake in a model file
   */
  public <R> Summary run(List<Source> sources, Job<R> job, RunListener listener)
      throws IOException {
    try (WorkerPool<R> pool =
        new WorkerPool<>(threads, () -> new Worker(engines, types, settings), job)) {
      return new Dispatcher<>(pool, threads, settings, job, listener).run(sources);
    }
  }
}
