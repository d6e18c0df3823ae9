package org.versta.io.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.ByteArrayOutputStream;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;

class JsonTokensTest {
  @Provide
  Arbitrary<List<String>> lemmas() {
    Arbitrary<String> piece =
        Arbitraries.of("a", "я", "—", "\"", "\\", "\n", "\uD83D\uDE00", "\uD83D", "ю".repeat(1500));
    return piece
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(all -> String.join("", all))
        .list()
        .ofMaxSize(30);
  }

  @Property(seed = "1", tries = 40)
  void anyLemmaIsReadBack(@ForAll("lemmas") List<String> lemmas) throws Exception {
    JCas document = JCasFactory.createText("x".repeat(lemmas.size()), "ru");
    for (int index = 0; index < lemmas.size(); index++) {
      Token token = new Token(document, index, index + 1);
      token.setLemma(new Lemma(document, index, index + 1));
      token.getLemma().setValue(lemmas.get(index));
      token.addToIndexes();
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    JsonOutput.write(document, out);

    JsonNode tokens = new ObjectMapper().readTree(out.toByteArray()).get("tokens");
    assertThat(tokens.findValuesAsText("lemma")).isEqualTo(lemmas);
  }
}
