package org.versta.benchmark;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NOUN;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.versta.grammar.Language;
import org.versta.tokenizer.Segmenter;
import org.versta.tokenizer.Segments;

/** The ceiling: a CAS filled with constant annotations at spans that are already known. */
@State(Scope.Benchmark)
@Warmup(iterations = 15)
@Measurement(iterations = 15)
public class CeilingBenchmark {
  private JCas document;
  private List<String> texts;
  private List<Segments> spans;

  @Setup
  public void prepare() throws IOException, UIMAException {
    document = JCasFactory.createJCas();
    texts = Corpus.texts();
    spans = texts.stream().map(Segmenter.of(Language.RUSSIAN)::segment).toList();
  }

  @Benchmark
  public void fill() {
    for (int text = 0; text < texts.size(); text++) {
      Passes.start(document, texts.get(text));
      Segments segments = spans.get(text);
      for (int token = 0; token < segments.tokenCount(); token++) {
        addToken(segments.tokenBegin(token), segments.tokenEnd(token));
      }
    }
  }

  private void addToken(int begin, int end) {
    Token token = new Token(document, begin, end);
    token.setPos(new POS_NOUN(document, begin, end));
    token.getPos().setCoarseValue("NOUN");
    token.getPos().addToIndexes();
    token.setLemma(new Lemma(document, begin, end));
    token.getLemma().setValue("слово");
    token.getLemma().addToIndexes();
    token.setMorph(new MorphologicalFeatures(document, begin, end));
    token.getMorph().setValue("Case=Nom");
    token.getMorph().addToIndexes();
    token.addToIndexes();
  }
}
