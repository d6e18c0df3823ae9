package org.versta.tokenizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.junit.jupiter.api.Test;
import org.versta.testing.EngineRunner;
import org.versta.type.TokenKind;

class TokenizerTest {
  private static final EngineRunner RUNNER = EngineRunner.of(Tokenizer.class);

  private static List<String> texts(JCas document, Class<? extends Annotation> type) {
    return document.select(type).map(Annotation::getCoveredText).toList();
  }

  @Test
  void writesSentencesTokensAndKinds() {
    JCas document = RUNNER.run("ru", " Прошли 2,5км.\u00A0Устали! ");
    assertThat(texts(document, Sentence.class)).containsExactly("Прошли 2,5км.", "Устали!");
    assertThat(texts(document, Token.class))
        .containsExactly("Прошли", "2,5", "км", ".", "Устали", "!");
    assertThat(document.select(TokenKind.class).map(TokenKind::getValue))
        .containsExactly("word", "number", "word", "punctuation", "word", "punctuation");
  }

  @Test
  void runsFromItsDescriptor() throws UIMAException, IOException {
    var runner =
        new EngineRunner(
            AnalysisEngineFactory.createEngineDescription("org.versta.desc.Tokenizer"));
    assertThat(runner.texts("be", "Добры дзень!", TokenKind.class))
        .containsExactly("Добры", "дзень", "!");
  }

  @Test
  void keepsAnotherToolsSentences() {
    JCas document = RUNNER.run("ru", "Раз. Два.", own -> new Sentence(own, 0, 9).addToIndexes());
    assertThat(texts(document, Sentence.class)).containsExactly("Раз. Два.");
    assertThat(texts(document, Token.class)).containsExactly("Раз", ".", "Два", ".");
  }

  @Test
  void keepsAnotherToolsTokens() {
    JCas document =
        RUNNER.run(
            "ru",
            "Раз.Два. Три.",
            own -> {
              new Token(own, 0, 8).addToIndexes();
              new Token(own, 9, 13).addToIndexes();
            });
    assertThat(texts(document, Token.class)).containsExactly("Раз.Два.", "Три.");
    assertThat(texts(document, Sentence.class)).containsExactly("Раз.Два.", "Три.");
  }

  @Test
  void addsNothingOnASecondRun() {
    assertThat(EngineRunner.of(Tokenizer.class, Tokenizer.class).texts("ru", "Да.", Token.class))
        .containsExactly("Да", ".");
  }

  @Test
  void noSentenceCrossesAZone() {
    JCas document =
        RUNNER.run("ru", "Мосты Их много.", own -> new Heading(own, 0, 5).addToIndexes());
    assertThat(texts(document, Sentence.class)).containsExactly("Мосты", "Их много.");
  }

  @Test
  void parametersOverrideTheLanguageAndLeaveOutKinds() {
    var runner =
        new EngineRunner(
            EngineRunner.engine(
                Tokenizer.class,
                Tokenizer.PARAM_LANGUAGE,
                "de",
                Tokenizer.PARAM_WRITE_TOKEN_KIND,
                false));
    JCas document = runner.run("uk", "am 3. Mai");
    assertThat(texts(document, Token.class)).containsExactly("am", "3.", "Mai");
    assertThat(texts(document, TokenKind.class)).isEmpty();
  }

  @Test
  void refusesAnUnsupportedLanguage() {
    assertThatThrownBy(() -> RUNNER.run("uk", "Так."))
        .hasMessageContaining("unsupported language 'uk'");
  }

  @Test
  void leavesAnEmptyDocumentEmpty() {
    assertThat(RUNNER.texts("ru", "", Sentence.class)).isEmpty();
  }
}
