package org.versta.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.FSIterator;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Features;
import org.versta.grammar.Language;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.grammar.Word;

/** Reads from a CAS what every engine needs: the layers that it builds on, and tokens as words. */
public final class Documents {
  private Documents() {}

  /** Fails unless a document with any text has tokens and sentences. */
  public static void requireSegments(JCas document, String engine)
      throws AnalysisEngineProcessException {
    if (!has(document, Token.class) || !has(document, Sentence.class)) {
      if (hasText(document)) {
        throw failure(
            engine
                + " needs Token and Sentence annotations: run Tokenizer or another segmenter first");
      }
    }
  }

  /** Fails unless a document with any text has tokens, sentences and parts of speech. */
  public static void requireTags(JCas document, String engine)
      throws AnalysisEngineProcessException {
    requireSegments(document, engine);
    if (has(document, Token.class) && !has(document, POS.class)) {
      throw failure(
          engine + " needs POS annotations: run MorphologyTagger or another tagger first");
    }
  }

  public static boolean has(JCas document, Class<? extends Annotation> type) {
    return document.getAnnotationIndex(type).size() > 0;
  }

  /** An exception whose message is exactly this text. */
  public static AnalysisEngineProcessException failure(String message) {
    return new EngineFailure(message);
  }

  /** Hands over the tokens of each sentence that has any, in one pass over both indexes. */
  public static void forEachTokenList(JCas document, Consumer<List<Token>> action) {
    FSIterator<Token> tokens = document.getAnnotationIndex(Token.class).iterator();
    for (Sentence sentence : document.getAnnotationIndex(Sentence.class)) {
      List<Token> inside = take(tokens, sentence.getBegin(), sentence.getEnd());
      if (!inside.isEmpty()) {
        action.accept(inside);
      }
    }
  }

  /** Moves past the tokens that begin before a limit, and gives those from an offset on. */
  private static List<Token> take(FSIterator<Token> tokens, int first, int limit) {
    List<Token> inside = new ArrayList<>(24);
    for (; tokens.isValid(); tokens.moveToNextNvc()) {
      Token token = tokens.getNvc();
      int begin = token.getBegin();
      if (begin >= limit) {
        break;
      }
      if (begin >= first && token.getEnd() > begin) {
        inside.add(token);
      }
    }
    return inside;
  }

  /** The token's Universal Dependencies tag; DKPro's CoNLL-U reader may leave it in either slot. */
  public static @Nullable String tag(Token token) {
    POS pos = token.getPos();
    if (pos == null) {
      return null;
    }
    String coarse = pos.getCoarseValue();
    return coarse != null ? coarse : pos.getPosValue();
  }

  /** A token of a text as a word, with whatever tags the CAS holds for it. */
  public static Word word(String text, Token token, Language language) {
    Lemma lemma = token.getLemma();
    return new Word(
        text,
        token.getBegin(),
        token.getEnd(),
        language,
        lemma == null ? null : lemma.getValue(),
        PartOfSpeech.of(tag(token)),
        features(token.getMorph()));
  }

  /** The features in Universal Dependencies notation; none for any other notation. */
  public static Features features(@Nullable MorphologicalFeatures morphology) {
    return features(morphology == null ? null : morphology.getValue());
  }

  static Features features(@Nullable String value) {
    try {
      return value == null ? Features.NONE : Features.parse(value);
    } catch (IllegalArgumentException e) {
      return Features.NONE;
    }
  }

  private static boolean hasText(JCas document) {
    String text = document.getDocumentText();
    return text != null && text.chars().anyMatch(c -> !Spelling.isBlank((char) c));
  }

  private static final class EngineFailure extends AnalysisEngineProcessException {
    private static final long serialVersionUID = 1L;
    private final String message;

    EngineFailure(String message) {
      this.message = message;
    }

    @Override
    public String getMessage() {
      return message;
    }

    @Override
    public String getLocalizedMessage() {
      return message;
    }
  }
}
