package org.versta.morphology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_CONJ;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.versta.grammar.Language;
import org.versta.grammar.Word;
import org.versta.testing.EngineRunner;
import org.versta.type.Reading;

class MorphologyTaggerTest {
  private static final EngineRunner TAGGER = EngineRunner.of(MorphologyTagger.class);

  @Test
  void tagsTheTokensOfAnySegmenter() {
    JCas document = TAGGER.run("ru", "Кошки и собаки спали .", MorphologyTaggerTest::segment);
    List<Token> tokens = document.select(Token.class).asList();
    assertThat(tokens)
        .extracting(Token::getLemmaValue)
        .containsExactly("кошка", "и", "собака", "спать", ".");
    assertThat(tokens)
        .extracting(token -> token.getPos().getCoarseValue())
        .containsExactly("NOUN", "CCONJ", "NOUN", "VERB", "PUNCT");
    assertThat(tokens.get(1).getPos()).isInstanceOf(POS_CONJ.class);
    MorphologicalFeatures features = tokens.get(0).getMorph();
    assertThat(features.getValue()).isEqualTo("Animacy=Anim|Case=Nom|Gender=Fem|Number=Plur");
    assertThat(List.of(features.getCase(), features.getNumber())).containsExactly("Nom", "Plur");
    assertThat(document.select(Reading.class).asList()).isEmpty();
  }

  @Test
  void keepsAnotherToolsTagAndFollowsIt() {
    JCas document = TAGGER.run("ru", "Они стали", cas -> tagLastToken(cas, "NOUN"));
    assertThat(document.select(POS.class).asList()).hasSize(2);
    assertThat(document.select(Token.class).get(1).getLemmaValue()).isEqualTo("сталь");
  }

  @Test
  void keepsATagOfAnotherTagSet() {
    JCas document = TAGGER.run("ru", "Они стали", cas -> tagLastToken(cas, "Vmis-p"));
    Token token = document.select(Token.class).get(1);
    assertThat(token.getPosValue()).isEqualTo("Vmis-p");
    assertThat(token.getLemmaValue()).isEqualTo("стать");
  }

  @Test
  void writesOtherReadingsOnRequestAndNothingTwice() {
    var engine =
        EngineRunner.engine(
            MorphologyTagger.class,
            MorphologyTagger.PARAM_WRITE_READINGS,
            true,
            MorphologyTagger.PARAM_WRITE_LEMMA,
            false);
    JCas document =
        new EngineRunner(engine, engine).run("ru", "стали", MorphologyTaggerTest::segment);
    assertThat(document.select(POS.class).asList()).hasSize(1);
    assertThat(document.select(Lemma.class).asList()).isEmpty();
    assertThat(document.select(Reading.class).asList())
        .extracting(reading -> reading.getLemma() + " " + reading.getFeats())
        .contains("сталь Animacy=Inan|Case=Gen|Gender=Fem|Number=Sing")
        .doesNotHaveDuplicates();
  }

  @Test
  void runsFromItsDescriptor() throws Exception {
    var engine = AnalysisEngineFactory.createEngineDescription("org.versta.desc.MorphologyTagger");
    JCas document = new EngineRunner(engine).run("be", "кнігамі", MorphologyTaggerTest::segment);
    assertThat(document.select(Lemma.class).get(0).getValue()).isEqualTo("кніга");
  }

  @Test
  void skipsALanguageWithoutMorphology() {
    assertThat(
            TAGGER.run("en", "two cats", MorphologyTaggerTest::segment).select(POS.class).asList())
        .isEmpty();
  }

  @Test
  void asksForTokens() {
    assertThatThrownBy(() -> TAGGER.run("ru", "Кошки спали."))
        .hasMessageContaining("needs Token and Sentence");
  }

  private static void segment(JCas document) {
    String text = document.getDocumentText();
    new Sentence(document, 0, text.length()).addToIndexes();
    for (Word word : Sentences.of(Language.RUSSIAN, text)) {
      new Token(document, word.begin(), word.end()).addToIndexes();
    }
  }

  private static void tagLastToken(JCas document, String tag) {
    segment(document);
    Token token = document.select(Token.class).backwards().get(0);
    POS pos = new POS(document, token.getBegin(), token.getEnd());
    pos.setPosValue(tag);
    pos.addToIndexes();
    token.setPos(pos);
  }
}
