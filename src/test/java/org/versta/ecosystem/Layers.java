package org.versta.ecosystem;

import de.tudarmstadt.ukp.dkpro.core.api.anomaly.type.GrammarAnomaly;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.versta.type.Measurement;
import org.versta.type.MeasurementUnit;
import org.versta.type.Numeral;
import org.versta.type.Problem;

/** A document's layers in forms that tests can compare. */
final class Layers {
  /** What the five engines write. */
  static final List<Class<? extends Annotation>> STANDARD =
      List.of(
          Sentence.class,
          Token.class,
          POS.class,
          Lemma.class,
          MorphologicalFeatures.class,
          Numeral.class,
          MeasurementUnit.class,
          Measurement.class,
          Problem.class,
          GrammarAnomaly.class);

  private Layers() {}

  static List<String> texts(JCas document, Class<? extends Annotation> type) {
    return document.select(type).map(Annotation::getCoveredText).toList();
  }

  /** Every annotation of the standard layers, by type and span. */
  static List<String> spans(JCas document) {
    return STANDARD.stream()
        .flatMap(type -> document.select(type))
        .map(span -> span.getType().getShortName() + " " + span.getBegin() + "-" + span.getEnd())
        .toList();
  }

  /** Each token with its lemma, part of speech and features. */
  static List<String> words(JCas document) {
    return document.select(Token.class).map(Layers::word).toList();
  }

  private static String word(Token token) {
    String features = token.getMorph() == null ? "_" : token.getMorph().getValue();
    return String.join(
        " ",
        token.getCoveredText(),
        token.getLemmaValue(),
        token.getPos().getCoarseValue(),
        features);
  }
}
