package org.versta.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.resource.ConfigurationManager;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.versta.NotForNewUse;
import org.versta.agreement.AgreementChecker;
import org.versta.grammar.Language;
import org.versta.morphology.MorphologyTagger;
import org.versta.numerals.NumeralAnnotator;
import org.versta.tokenizer.Tokenizer;
import org.versta.units.MeasurementUnitAnnotator;
import org.versta.verbalizer.Verbalizer;

/**
 * Which annotators run, in order, and their parameters. {@link VerstaPipeline} makes a description
 * of it. The command line starts it as it is, since descriptions take long to build and to open.
 *
 * @param parameters values by name, of which each annotator reads those that it declares
 */
@NotForNewUse
public record EnginePlan(
    List<Class<? extends AnalysisComponent>> annotators, Map<String, Object> parameters) {

  /** The annotators for some layers and for those that they need. */
  public static EnginePlan of(
      Collection<Layer> layers,
      @Nullable Language language,
      @Nullable Path models,
      Map<String, ?> parameters) {
    Set<Layer> needed = Layer.withPrerequisites(layers);
    Map<String, Object> values = new LinkedHashMap<>(parameters);
    if (language != null) {
      values.put(ComponentParameters.PARAM_LANGUAGE, language.code());
    }
    if (models != null) {
      values.put(ComponentParameters.PARAM_MODEL_LOCATION, models.toString());
    }
    if (needed.contains(Layer.READINGS)) {
      values.put(MorphologyTagger.PARAM_WRITE_READINGS, true);
    }
    List<Class<? extends AnalysisComponent>> annotators = new ArrayList<>();
    for (Layer layer : needed) {
      Class<? extends AnalysisComponent> annotator = annotator(layer);
      if (annotator != null) {
        annotators.add(annotator);
      }
    }
    return new EnginePlan(List.copyOf(annotators), Collections.unmodifiableMap(values));
  }

  /** New annotators, initialised, for one thread. */
  public List<AnalysisComponent> start() throws ResourceInitializationException {
    ConfigurationManager settings = UIMAFramework.newConfigurationManager();
    UimaContextAdmin context =
        UIMAFramework.newUimaContext(
            UIMAFramework.getLogger(), UIMAFramework.newDefaultResourceManager(), settings);
    settings.setSession(context.getSession());
    parameters.forEach(
        (name, value) ->
            settings.setConfigParameterValue(context.getQualifiedContextName() + name, value));
    List<AnalysisComponent> started = new ArrayList<>();
    for (Class<? extends AnalysisComponent> type : annotators) {
      try {
        AnalysisComponent annotator = type.getConstructor().newInstance();
        annotator.initialize(context);
        started.add(annotator);
      } catch (ReflectiveOperationException e) {
        throw new ResourceInitializationException(e);
      }
    }
    return started;
  }

  private static @Nullable Class<? extends AnalysisComponent> annotator(Layer layer) {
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
