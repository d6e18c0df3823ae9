package org.versta.ecosystem;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.versta.agreement.AgreementChecker;
import org.versta.morphology.MorphologyTagger;
import org.versta.numerals.NumeralAnnotator;
import org.versta.pipeline.VerstaPipeline;
import org.versta.testing.CasRules;
import org.versta.testing.EngineRunner;
import org.versta.tokenizer.Tokenizer;
import org.versta.type.Measurement;
import org.versta.type.Numeral;
import org.versta.type.Problem;
import org.versta.units.MeasurementUnitAnnotator;
import org.versta.verbalizer.Verbalizer;

/** The engines on tokens and tags that DKPro components have made. */
class OtherToolsLayersIT {
  private static final String TEXT =
      "Мы прошёл двадцать три километра. Ветер дул со скоростью 2,5 м/с.";

  @Test
  void theLaterEnginesRunOnAnotherSegmentersTokens() throws Exception {
    List<String> theirs =
        EngineRunner.of(BreakIteratorSegmenter.class).texts("ru", TEXT, Token.class);
    JCas document =
        EngineRunner.of(
                BreakIteratorSegmenter.class,
                MorphologyTagger.class,
                NumeralAnnotator.class,
                MeasurementUnitAnnotator.class,
                AgreementChecker.class)
            .run("ru", TEXT);

    assertThat(Layers.texts(document, Token.class)).isEqualTo(theirs);
    assertThat(Layers.texts(document, POS.class)).isEqualTo(theirs);
    assertThat(Layers.texts(document, Measurement.class))
        .containsExactly("двадцать три километра", "2,5 м/с");
    assertThat(Layers.texts(document, Problem.class)).containsExactly("прошёл");

    List<String> once = Layers.spans(document);
    VerstaPipeline.createEngine().process(document);
    assertThat(Layers.spans(document)).as("after the whole pipeline as well").isEqualTo(once);
  }

  @Test
  void thePipelineKeepsTheTagsOfConllUReader(@TempDir Path folder) throws Exception {
    // Our tagger would never give the lemma «я» to «Мы».
    String treebank =
        """
        1 Мы я PRON _ Case=Nom|Number=Plur|Person=1 2 nsubj _ _
        2 прошёл пройти VERB _ Aspect=Perf|Gender=Masc|Mood=Ind|Number=Sing|Tense=Past|VerbForm=Fin 0 root _ _
        3 пять пять NUM _ Case=Acc 4 nummod _ _
        4 километров километр NOUN _ Animacy=Inan|Case=Gen|Gender=Masc|Number=Plur 2 obl _ SpaceAfter=No
        5 . . PUNCT _ _ 2 punct _ _

        """;
    Path file = Files.writeString(folder.resolve("walk.conllu"), treebank.replace(' ', '\t'));
    JCas document = JCasFactory.createJCas();
    createReader(
            ConllUReader.class,
            ConllUReader.PARAM_SOURCE_LOCATION,
            file.toString(),
            ConllUReader.PARAM_LANGUAGE,
            "ru")
        .getNext(document.getCas());
    List<String> theirs = Layers.words(document);

    VerstaPipeline.createEngine().process(document);
    CasRules.check(document);
    assertThat(Layers.words(document)).isEqualTo(theirs);
    assertThat(document.select(Sentence.class).count()).isEqualTo(1);
    assertThat(document.select(POS.class).count()).isEqualTo(5);
    assertThat(document.select(Lemma.class).count()).isEqualTo(5);
    assertThat(Layers.texts(document, Numeral.class)).containsExactly("пять");
    assertThat(Layers.texts(document, Measurement.class)).containsExactly("пять километров");
    assertThat(Layers.texts(document, Problem.class)).containsExactly("прошёл");
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        MorphologyTagger.class,
        NumeralAnnotator.class,
        MeasurementUnitAnnotator.class,
        AgreementChecker.class
      })
  void missingTokensAreAClearError(Class<? extends AnalysisComponent> engine) {
    assertThatThrownBy(() -> createEngine(engine).process(JCasFactory.createText(TEXT, "ru")))
        .extracting(ExceptionUtils::getRootCauseMessage)
        .asString()
        .contains(engine.getSimpleName() + " needs Token and Sentence", "run Tokenizer");
  }

  @Test
  void missingTagsAreAClearError() {
    assertThatThrownBy(() -> EngineRunner.of(Tokenizer.class, Verbalizer.class).run("ru", TEXT))
        .rootCause()
        .hasMessageContainingAll("Verbalizer needs POS", "run MorphologyTagger");
  }
}
