package org.versta.benchmark;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.versta.pipeline.Layer;

/** Times the five engines one by one within the same passes. */
final class EngineShares {
  private static final int WARM_PASSES = 5;
  private static final int PASSES = 5;

  private EngineShares() {}

  /** Each engine's nanoseconds, in the pipeline's order. */
  static Map<String, Long> measure(List<String> texts) throws IOException, UIMAException {
    JCas document = JCasFactory.createJCas();
    Map<String, Long> times = new LinkedHashMap<>();
    for (int pass = -WARM_PASSES; pass < PASSES; pass++) {
      Map<String, AnalysisEngine> engines = parts(Passes.unused(Layer.standard(), document));
      for (String text : texts) {
        Passes.start(document, text);
        for (Map.Entry<String, AnalysisEngine> engine : engines.entrySet()) {
          long before = System.nanoTime();
          engine.getValue().process(document);
          times.merge(engine.getKey(), pass < 0 ? 0 : System.nanoTime() - before, Long::sum);
        }
      }
    }
    return times;
  }

  private static Map<String, AnalysisEngine> parts(AnalysisEngineDescription pipeline)
      throws UIMAException {
    Map<String, AnalysisEngine> engines = new LinkedHashMap<>();
    FixedFlow flow = (FixedFlow) pipeline.getAnalysisEngineMetaData().getFlowConstraints();
    for (String key : flow.getFixedFlow()) {
      var part =
          (AnalysisEngineDescription) pipeline.getDelegateAnalysisEngineSpecifiers().get(key);
      String name = part.getAnnotatorImplementationName().replaceFirst(".*\\.", "");
      engines.put(name, AnalysisEngineFactory.createEngine(part));
    }
    return engines;
  }
}
