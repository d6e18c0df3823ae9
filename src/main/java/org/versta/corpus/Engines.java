package org.versta.corpus;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.jspecify.annotations.Nullable;

/** What the workers of a run annotate with. */
interface Engines {
  /** One thread's copy. */
  interface Started {
    void process(JCas document) throws AnalysisEngineProcessException;

    void destroy();
  }

  /** An engine's place among the others, its class unless it is an aggregate, and its settings. */
  record Part(String place, @Nullable String annotator, Map<String, Object> settings) {}

  Started start() throws UIMAException;

  JCas newDocument(TypeSystemDescription types) throws UIMAException;

  /** How many engines a document passes through. */
  int count() throws UIMAException;

  List<Part> parts() throws IOException;
}
