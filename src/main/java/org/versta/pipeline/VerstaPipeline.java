package org.versta.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.ConfigurationParameterFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;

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
    return createDescription(layers, language, models, Map.of());
  }

  /**
   * The engines for some layers, with further parameters.
   *
   * @param parameters values by name, such as {@code Map.of(AgreementChecker.PARAM_LEVEL,
   *     "picky")}. Each goes to the engines that have a parameter of that name.
   * @throws IllegalArgumentException for a name that no engine of Versta has
   */
  public static AnalysisEngineDescription createDescription(
      Collection<Layer> layers,
      @Nullable Language language,
      @Nullable Path models,
      Map<String, ?> parameters)
      throws ResourceInitializationException {
    parameters.keySet().forEach(VerstaPipeline::requireKnown);
    EnginePlan plan = EnginePlan.of(layers, language, models, parameters);
    List<AnalysisEngineDescription> engines = new ArrayList<>();
    for (Class<? extends AnalysisComponent> engine : plan.annotators()) {
      Object[] settings =
          parameterNames(engine).stream()
              .filter(plan.parameters()::containsKey)
              .flatMap(name -> Stream.of(name, plan.parameters().get(name)))
              .toArray();
      engines.add(AnalysisEngineFactory.createEngineDescription(engine, settings));
    }
    return AnalysisEngineFactory.createEngineDescription(
        engines.toArray(AnalysisEngineDescription[]::new));
  }

  private static void requireKnown(String name) {
    EnginePlan all = EnginePlan.of(List.of(Layer.values()), null, null, Map.of());
    for (Class<? extends AnalysisComponent> engine : all.annotators()) {
      if (parameterNames(engine).contains(name)) {
        return;
      }
    }
    throw new IllegalArgumentException("no engine has a parameter '" + name + "'");
  }

  private static List<String> parameterNames(Class<? extends AnalysisComponent> engine) {
    return Stream.of(
            ConfigurationParameterFactory.createConfigurationData(engine).configurationParameters)
        .map(ConfigurationParameter::getName)
        .toList();
  }
}
