package org.versta.testing;

import java.util.List;
import java.util.function.Consumer;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/**
 * Runs engines on a text and checks {@link CasRules} on the result. Keep one in a static field: it
 * reuses its engines and its CAS, so a result lasts until the next run.
 */
public final class EngineRunner {
  private final AnalysisEngine engine;
  private final JCas document;

  public EngineRunner(AnalysisEngineDescription... engines) {
    try {
      engine =
          AnalysisEngineFactory.createEngine(
              AnalysisEngineFactory.createEngineDescription(engines));
      document = JCasFactory.createJCas();
    } catch (UIMAException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A runner of these engines with their default parameters. */
  @SafeVarargs
  public static EngineRunner of(Class<? extends AnalysisComponent>... engines) {
    AnalysisEngineDescription[] descriptions = new AnalysisEngineDescription[engines.length];
    for (int index = 0; index < engines.length; index++) {
      descriptions[index] = engine(engines[index]);
    }
    return new EngineRunner(descriptions);
  }

  /** The description of an engine with pairs of parameter name and value. */
  public static AnalysisEngineDescription engine(
      Class<? extends AnalysisComponent> type, Object... parameters) {
    try {
      return AnalysisEngineFactory.createEngineDescription(type, parameters);
    } catch (UIMAException e) {
      throw new IllegalStateException(e);
    }
  }

  public JCas run(String language, String text) {
    return run(language, text, unused -> {});
  }

  /** Runs the engines after {@code prepare} has added the layers of some other tool. */
  public JCas run(String language, String text, Consumer<JCas> prepare) {
    document.reset();
    document.setDocumentLanguage(language);
    document.setDocumentText(text);
    prepare.accept(document);
    try {
      engine.process(document);
    } catch (UIMAException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
    CasRules.check(document);
    return document;
  }

  /** The annotations of one type that the engines leave on a text. */
  public <T extends Annotation> List<T> select(String language, String text, Class<T> type) {
    return run(language, text).select(type).asList();
  }

  /** The covered texts of {@link #select}. */
  public List<String> texts(String language, String text, Class<? extends Annotation> type) {
    return select(language, text, type).stream().map(Annotation::getCoveredText).toList();
  }
}
