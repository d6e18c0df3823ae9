package org.versta.agreement;

import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;
import org.versta.internal.Documents;
import org.versta.internal.Problems;
import org.versta.models.ModelFiles;

/**
 * Marks agreement errors in Russian text, with corrections. It needs only tokens and sentences, and
 * replaces the agreement problems of an earlier run.
 */
@ResourceMetaData(name = "Versta Agreement Checker")
@LanguageCapability("ru")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"
    },
    outputs = {
      "org.versta.type.Problem",
      "de.tudarmstadt.ukp.dkpro.core.api.anomaly.type.GrammarAnomaly",
      "de.tudarmstadt.ukp.dkpro.core.api.anomaly.type.SuggestedAction"
    })
public class AgreementChecker extends JCasAnnotator_ImplBase {
  /** Use this language instead of the document's. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A folder laid out like {@code models/}, whose files replace or extend the shipped ones. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** The ids of the rules to switch off, such as {@code subject-verb-gender}. */
  public static final String PARAM_DISABLED_RULES = "disabledRules";

  @ConfigurationParameter(name = PARAM_DISABLED_RULES, mandatory = false)
  private @Nullable List<String> disabledRules;

  private @Nullable Agreement agreement;

  @Override
  public void process(JCas document) throws AnalysisEngineProcessException {
    if (Documents.language(document, language) != Language.RUSSIAN) {
      return;
    }
    Documents.requireSegments(document, "AgreementChecker");
    Agreement checker = agreement();
    Problems.clear(document, Agreement.CATEGORY);
    Documents.forEachBatch(
        document,
        sentences ->
            checker
                .checkAll(Documents.untagged(document, sentences, Language.RUSSIAN))
                .forEach(mistake -> Problems.add(document, mistake)));
  }

  /** Loads on the first Russian document, so that other languages do not pay for it. */
  private Agreement agreement() throws AnalysisEngineProcessException {
    if (agreement == null) {
      Agreement all = Agreement.of(Language.RUSSIAN, ModelFiles.at(modelLocation));
      try {
        agreement = all.without(disabledRules == null ? List.of() : disabledRules);
      } catch (IllegalArgumentException e) {
        throw Documents.failure(String.valueOf(e.getMessage()));
      }
    }
    return agreement;
  }
}
