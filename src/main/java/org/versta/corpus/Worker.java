package org.versta.corpus;

import java.util.function.Consumer;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.jspecify.annotations.Nullable;
import org.versta.corpus.internal.HeapBudget;
import org.versta.io.InputDocument;
import org.versta.io.InputException;
import org.versta.io.InputSettings;

/** One thread's engine and CAS. */
final class Worker {
  private final Engines.Started engine;
  private final JCas document;
  private final InputSettings settings;
  private final int bytesPerToken;
  private HeapBudget.@Nullable Share heap;

  Worker(Engines engines, TypeSystemDescription types, InputSettings settings)
      throws UIMAException {
    this.settings = settings;
    this.engine = engines.start();
    this.document = engines.newDocument(types);
    this.bytesPerToken = engines.count() == 1 ? HeapBudget.BARE_TOKEN : HeapBudget.ANNOTATED_TOKEN;
  }

  /** The annotated document; it lasts until {@link #release}. */
  JCas annotate(InputDocument input, Consumer<String> warnings)
      throws InputException,
          AnalysisEngineProcessException,
          HeapBudget.TooLargeException,
          InterruptedException {
    input.load(document, settings, warnings);
    heap = HeapBudget.reserve(document.getDocumentText(), bytesPerToken);
    engine.process(document);
    return document;
  }

  void release() {
    document.reset();
    if (heap != null) {
      heap.close();
      heap = null;
    }
  }

  void destroy() {
    engine.destroy();
  }
}
