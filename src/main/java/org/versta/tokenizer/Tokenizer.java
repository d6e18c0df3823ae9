package org.versta.tokenizer;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.BitSet;
import java.util.Objects;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.CasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.segmentation.SegmenterBase;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.internal.text.CleanText;
import org.versta.grammar.internal.text.LineEnds;
import org.versta.grammar.internal.text.TextNormalizer;
import org.versta.internal.Documents;
import org.versta.internal.EngineSettings;
import org.versta.internal.LanguageMap;
import org.versta.internal.LanguageStretch;
import org.versta.tokenizer.internal.languages.LanguageFinder;
import org.versta.tokenizer.internal.languages.RecentSegments;
import org.versta.type.TokenKind;

/**
 * Marks tokens, their kinds and sentences. A layer that another tool has written is kept: its
 * tokens are grouped into sentences, or its sentences are cut into tokens. With the language {@code
 * auto} it first detects the languages of a document that declares none.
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
  @SuppressWarnings("unused") // It declares the parameter, which EngineSettings reads.
  private @Nullable String modelLocation;

  /** Whether to write a {@code TokenKind} over each token. */
  public static final String PARAM_WRITE_TOKEN_KIND = "writeTokenKind";

  @ConfigurationParameter(name = PARAM_WRITE_TOKEN_KIND, defaultValue = "true")
  private boolean writeTokenKind;

  private EngineSettings settings = EngineSettings.DEFAULT;

  /** Those of the document in hand, which all its zones share. */
  private @Nullable LanguageMap languages;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    settings = EngineSettings.of(context);
  }

  @Override
  public void process(JCas document) throws AnalysisEngineProcessException {
    String text = document.getDocumentText();
    boolean hasTokens = Documents.has(document, Token.class);
    boolean hasSentences = Documents.has(document, Sentence.class);
    if (settings.detects() && !LanguageMap.hasLanguage(document)) {
      LanguageFinder.of(settings.files()).mark(document);
    }
    if (text == null || (hasTokens && hasSentences)) {
      return;
    }
    languages = settings.languages(document);
    try {
      if (hasTokens) {
        groupTokens(document, text);
      } else if (hasSentences) {
        for (Sentence sentence : document.getAnnotationIndex(Sentence.class)) {
          int begin = sentence.getBegin();
          writeTokens(document, segmenter(begin).segment(sentence.getCoveredText()), begin);
        }
      } else {
        super.process(document);
      }
    } finally {
      languages = null;
    }
  }

  @Override
  protected void process(JCas document, String zone, int offset)
      throws AnalysisEngineProcessException {
    for (int begin = 0, end; begin < zone.length(); begin = end) {
      end = Math.min(zone.length(), languageAt(offset + begin).end() - offset);
      int shift = offset + begin;
      Segments segments = RecentSegments.take(segmenter(shift), zone.substring(begin, end));
      for (int index = 0; isWriteSentence() && index < segments.sentenceCount(); index++) {
        int first = shift + segments.sentenceBegin(index);
        new Sentence(document, first, shift + segments.sentenceEnd(index)).addToIndexes();
      }
      writeTokens(document, segments, shift);
    }
  }

  /** The spans need no trimming, so most bypass the slower {@code createToken}. */
  private void writeTokens(JCas document, Segments segments, int offset) {
    String text = document.getDocumentText();
    int count = isWriteToken() ? segments.tokenCount() : 0;
    int limit = count == 0 ? 0 : offset + segments.tokenEnd(count - 1);
    for (int token = 0, lineEnd = -1; token < count; token++) {
      int begin = offset + segments.tokenBegin(token);
      int end = offset + segments.tokenEnd(token);
      lineEnd = lineEnd < begin ? LineEnds.first(text, begin, limit) : lineEnd;
      if (lineEnd >= end) {
        new Token(document, begin, end).addToIndexes();
      } else {
        TextNormalizer normalizer = new TextNormalizer(languageAt(begin).language());
        CleanText word = normalizer.clean(text.substring(begin, end), TextNormalizer.Depth.LINES);
        createToken(document, word.text(), begin, end);
      }
      if (writeTokenKind) {
        TokenKind kind = new TokenKind(document, begin, end);
        kind.setValue(segments.tokenKind(token));
        kind.addToIndexes();
      }
    }
  }

  /** Ends a sentence wherever ours would end and the other tool's tokens allow it. */
  private void groupTokens(JCas document, String text) {
    BitSet ends = sentenceEnds(document, text);
    int begin = -1;
    int end = 0;
    int nextEnd = -1;
    for (Token token : document.getAnnotationIndex(Token.class)) {
      if (begin < 0) {
        begin = token.getBegin();
      } else if (nextEnd <= token.getBegin() && token.getBegin() >= end) {
        createSentence(document, begin, end);
        begin = token.getBegin();
      }
      if (nextEnd <= token.getBegin()) {
        nextEnd = ends.nextSetBit(token.getBegin() + 1);
      }
      end = Math.max(end, token.getEnd());
    }
    createSentence(document, begin, end);
  }

  /** Where our sentences would end, and the borders of the zones. */
  private BitSet sentenceEnds(JCas document, String text) {
    BitSet ends = new BitSet();
    for (int begin = 0; begin < text.length(); begin = languageAt(begin).end()) {
      Segments segments = segmenter(begin).segment(text.substring(begin, languageAt(begin).end()));
      for (int index = 0; index < segments.sentenceCount(); index++) {
        ends.set(begin + segments.sentenceEnd(index));
      }
    }
    for (String type : Objects.requireNonNullElse(getZoneTypes(), new String[0])) {
      CAS cas = document.getCas();
      for (AnnotationFS zone : CasUtil.select(cas, CasUtil.getType(cas, type))) {
        for (int border : limit(text, zone.getBegin(), zone.getEnd())) {
          ends.set(border);
        }
      }
    }
    ends.set(text.length() + 1);
    return ends;
  }

  private Segmenter segmenter(int offset) {
    return Segmenter.of(languageAt(offset).language(), settings.files());
  }

  private LanguageStretch languageAt(int offset) {
    return Objects.requireNonNull(languages).at(offset);
  }
}
