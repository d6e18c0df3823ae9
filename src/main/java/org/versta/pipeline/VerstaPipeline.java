package org.versta.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.versta.agreement.AgreementChecker;
import org.versta.grammar.Language;
import org.versta.morphology.MorphologyTagger;
import org.versta.numerals.NumeralAnnotator;
import org.versta.tokenizer.Tokenizer;
import org.versta.units.MeasurementUnitAnnotator;
import org.versta.verbalizer.Verbalizer;

/**
 * The whole pipeline in one line.
 *
 * <pre>{@code
 * JCas document = JCasFactory.createText("Мы прошли 2,5 км.", "ru");
 * VerstaPipeline.createEngine().process(document);
 * }</pre>
 *
 * An engine serves one thread. Engines share their models, so one for each thread is cheap.
 */
public final class VerstaPipeline {
  private VerstaPipeline() {}

  /** The five engines, ready to run. */
  public static AnalysisEngine createEngine() throws ResourceInitializationException {
    return AnalysisEngineFactory.createEngine(createDescription());
  }

  /** The five engines, as a step for a uimaFIT or DKPro workflow. */
  public static AnalysisEngineDescription createDescription()
      throws ResourceInitializationException {
    return createDescription(Layer.standard(), null, null);
  }

  /**
   * The engines for some layers and for those that they need.
   *
   * @param language overrides each document's own language, unless null
   * @param models a folder of your own model files, or null
   */
  public static AnalysisEngineDescription createDescription(
      Collection<Layer> layers, @Nullable Language language, @Nullable Path models)
      throws ResourceInitializationException {
    Set<Layer> needed = Layer.withPrerequisites(layers);
    List<AnalysisEngineDescription> engines = new ArrayList<>();
    for (Layer layer : needed) {
      List<Object> parameters = new ArrayList<>();
      if (language != null) {
        parameters.addAll(List.of(ComponentParameters.PARAM_LANGUAGE, language.code()));
      }
      if (models != null) {
        parameters.addAll(List.of(ComponentParameters.PARAM_MODEL_LOCATION, models.toString()));
      }
      if (layer == Layer.MORPHOLOGY && needed.contains(Layer.READINGS)) {
        parameters.addAll(List.of(MorphologyTagger.PARAM_WRITE_READINGS, true));
      }
      Class<? extends AnalysisComponent> engine = engine(layer);
      if (engine != null) {
        engines.add(AnalysisEngineFactory.createEngineDescription(engine, parameters.toArray()));
      }
    }
    return AnalysisEngineFactory.createEngineDescription(
        engines.toArray(AnalysisEngineDescription[]::new));
  }

  private static @Nullable Class<? extends AnalysisComponent> engine(Layer layer) {
    return switch (layer) {
      case TOKENS -> Tokenizer.class;
      case MORPHOLOGY -> MorphologyTagger.class;
      case READINGS -> null; // The tagger writes them.
      case NUMERALS -> NumeralAnnotator.class;
      case MEASUREMENTS -> MeasurementUnitAnnotator.class;
      case AGREEMENT -> AgreementChecker.class;
      case SPOKEN -> Verbalizer.class;
    };
  }
}
