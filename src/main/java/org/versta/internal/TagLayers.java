package org.versta.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADP;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADV;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_AUX;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_CONJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_DET;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_INTJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NOUN;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NUM;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PART;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PRON;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PROPN;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PUNCT;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_SCONJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_SYM;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_VERB;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_X;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.versta.grammar.Features;
import org.versta.grammar.PartOfSpeech;

/** Writes tags as DKPro's annotations: indexed, and linked from their token. */
public final class TagLayers {
  private static final String TAGGER = "org.versta.morphology.MorphologyTagger";

  private TagLayers() {}

  public static void addPartOfSpeech(JCas document, Token token, PartOfSpeech part) {
    POS pos = create(document, part, token.getBegin(), token.getEnd());
    pos.setPosValue(part.name());
    pos.setCoarseValue(part.name());
    pos.addToIndexes();
    token.setPos(pos);
  }

  public static void addLemma(JCas document, Token token, String value) {
    Lemma lemma = new Lemma(document, token.getBegin(), token.getEnd());
    lemma.setValue(value);
    lemma.addToIndexes();
    token.setLemma(lemma);
  }

  /**
   * Writes features as they are spelled, and fills each slot that one of them names, as DKPro's
   * CoNLL-U reader does: {@code VerbForm=Fin} fills {@code verbForm}.
   */
  public static void addFeatures(JCas document, Token token, String value) {
    addFeatures(document, token, value, Documents.features(value));
  }

  public static void addFeatures(JCas document, Token token, Features features) {
    addFeatures(document, token, features.toString(), features);
  }

  private static void addFeatures(JCas document, Token token, String value, Features features) {
    MorphologicalFeatures morph =
        new MorphologicalFeatures(document, token.getBegin(), token.getEnd());
    morph.setValue(value);
    FeatureSlots.fill(morph, features);
    morph.addToIndexes();
    token.setMorph(morph);
  }

  /** Whether any token has a part of speech, a lemma or features. */
  public static boolean hasAny(JCas document) {
    return Documents.has(document, POS.class)
        || Documents.has(document, Lemma.class)
        || Documents.has(document, MorphologicalFeatures.class);
  }

  /** Records, in DKPro's way, that Versta wrote all the tags. It lies on the first token. */
  public static void claim(JCas document) {
    Token first = document.select(Token.class).nullOK().get();
    if (first != null && hasAny(document)) {
      TagsetDescription tagset = new TagsetDescription(document, first.getBegin(), first.getEnd());
      tagset.setLayer(POS.class.getName());
      tagset.setName("ud");
      tagset.setComponentName(TAGGER);
      tagset.addToIndexes();
    }
  }

  /** Whether Versta wrote all the tags, and no other tagger has run since. */
  public static boolean areOwn(JCas document) {
    List<String> taggers =
        document
            .select(TagsetDescription.class)
            .filter(tagset -> POS.class.getName().equals(tagset.getLayer()))
            .map(tagset -> String.valueOf(tagset.getComponentName()))
            .distinct()
            .toList();
    return taggers.equals(List.of(TAGGER))
        && document.getAnnotationIndex(POS.class).size()
            <= document.getAnnotationIndex(Token.class).size();
  }

  private static POS create(JCas document, PartOfSpeech part, int begin, int end) {
    return switch (part) {
      case ADJ -> new POS_ADJ(document, begin, end);
      case ADP -> new POS_ADP(document, begin, end);
      case ADV -> new POS_ADV(document, begin, end);
      case AUX -> new POS_AUX(document, begin, end);
      case CCONJ -> new POS_CONJ(document, begin, end);
      case DET -> new POS_DET(document, begin, end);
      case INTJ -> new POS_INTJ(document, begin, end);
      case NOUN -> new POS_NOUN(document, begin, end);
      case NUM -> new POS_NUM(document, begin, end);
      case PART -> new POS_PART(document, begin, end);
      case PRON -> new POS_PRON(document, begin, end);
      case PROPN -> new POS_PROPN(document, begin, end);
      case PUNCT -> new POS_PUNCT(document, begin, end);
      case SCONJ -> new POS_SCONJ(document, begin, end);
      case SYM -> new POS_SYM(document, begin, end);
      case VERB -> new POS_VERB(document, begin, end);
      case X -> new POS_X(document, begin, end);
    };
  }
}
