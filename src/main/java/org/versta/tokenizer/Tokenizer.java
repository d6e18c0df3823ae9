package org.versta.tokenizer;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.segmentation.SegmenterBase;
import org.jspecify.annotations.Nullable;
import org.versta.internal.Documents;
import org.versta.models.ModelFiles;
import org.versta.type.TokenKind;

/**
 * Marks tokens, their kinds and sentences. A layer that another tool has written is kept: its
 * tokens are grouped into sentences, or its sentences are cut into tokens.
 */
@ResourceMetaData(name = "Versta Tokenizer")
@LanguageCapability({"ru", "be", "en", "de", "es", "fi"})
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "org.versta.type.TokenKind"
    })
public final class Tokenizer extends SegmenterBase {
  /** A folder laid out like {@code models/}, whose files add to or replace the shipped ones. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** Whether to write a {@code TokenKind} over each token. */
  public static final String PARAM_WRITE_TOKEN_KIND = "writeTokenKind";

  @ConfigurationParameter(name = PARAM_WRITE_TOKEN_KIND, defaultValue = "true")
  private boolean writeTokenKind;

  private ModelFiles files = ModelFiles.shipped();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    files = ModelFiles.at(modelLocation);
  }

  @Override
  public void process(JCas document) throws AnalysisEngineProcessException {
    String text = document.getDocumentText();
    boolean hasTokens = Documents.has(document, Token.class);
    boolean hasSentences = Documents.has(document, Sentence.class);
    if (text == null || (hasTokens && hasSentences)) {
      return;
    }
    if (hasTokens) {
      groupTokens(document, text);
    } else if (hasSentences) {
      Segmenter segmenter = segmenter(document);
      for (Sentence sentence : document.getAnnotationIndex(Sentence.class)) {
        writeTokens(document, segmenter.segment(sentence.getCoveredText()), sentence.getBegin());
      }
    } else {
      super.process(document);
    }
  }

  @Override
  protected void process(JCas document, String zone, int offset)
      throws AnalysisEngineProcessException {
    Segments segments = segmenter(document).segment(zone);
    for (int sentence = 0; isWriteSentence() && sentence < segments.sentenceCount(); sentence++) {
      int begin = offset + segments.sentenceBegin(sentence);
      new Sentence(document, begin, offset + segments.sentenceEnd(sentence)).addToIndexes();
    }
    writeTokens(document, segments, offset);
  }

  /** The spans need no trimming, so this bypasses the slower {@code createToken}. */
  private void writeTokens(JCas document, Segments segments, int offset) {
    for (int token = 0; isWriteToken() && token < segments.tokenCount(); token++) {
      int begin = offset + segments.tokenBegin(token);
      int end = offset + segments.tokenEnd(token);
      new Token(document, begin, end).addToIndexes();
      if (writeTokenKind) {
        TokenKind kind = new TokenKind(document, begin, end);
        kind.setValue(segments.tokenKind(token));
        kind.addToIndexes();
      }
    }
  }

  /** Ends a sentence wherever ours would end and the other tool's tokens allow it. */
  private void groupTokens(JCas document, String text) throws AnalysisEngineProcessException {
    Segments segments = segmenter(document).segment(text);
    int sentence = 0;
    int begin = -1;
    int end = 0;
    for (Token token : document.getAnnotationIndex(Token.class)) {
      int before = sentence;
      while (sentence < segments.sentenceCount()
          && segments.sentenceEnd(sentence) <= token.getBegin()) {
        sentence++;
      }
      if (begin < 0) {
        begin = token.getBegin();
      } else if (sentence > before && token.getBegin() >= end) {
        createSentence(document, begin, end);
        begin = token.getBegin();
      }
      end = Math.max(end, token.getEnd());
    }
    createSentence(document, begin, end);
  }

  private Segmenter segmenter(JCas document) throws AnalysisEngineProcessException {
    return Segmenter.of(Documents.language(document, getLanguage(document)), files);
  }
}
