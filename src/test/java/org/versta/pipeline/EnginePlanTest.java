package org.versta.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.versta.grammar.Language;
import org.versta.io.OutputFormat;
import org.versta.tokenizer.Tokenizer;

class EnginePlanTest {
  private static final String TEXT = "Мы прошёл 2,5 км за два часа.";

  @Test
  void startedAsItIsItAnnotatesAsItsDescriptionDoes() throws Exception {
    List<Layer> layers = List.of(Layer.values());
    Map<String, Object> parameters = Map.of(Tokenizer.PARAM_WRITE_TOKEN_KIND, false);
    JCas planned = JCasFactory.createText(TEXT);
    JCas described = JCasFactory.createText(TEXT);

    for (AnalysisComponent annotator :
        EnginePlan.of(layers, Language.RUSSIAN, null, parameters).start()) {
      annotator.process(planned);
    }
    AnalysisEngineFactory.createEngine(
            VerstaPipeline.createDescription(layers, Language.RUSSIAN, null, parameters))
        .process(described);

    assertThat(xmi(planned))
        .isEqualTo(xmi(described))
        .contains(":Problem ", ":Reading ", ":SpokenForm ")
        .doesNotContain(":TokenKind ");
  }

  private static String xmi(JCas document) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    OutputFormat.XMI.write(document, out);
    return out.toString(UTF_8);
  }
}
