package org.versta.morphology;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.TokenForm;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.versta.grammar.Spelling;
import org.versta.grammar.Word;
import org.versta.grammar.internal.text.LineEnds;
import org.versta.internal.DocumentPart;
import org.versta.internal.Documents;
import org.versta.internal.TagLayers;
import org.versta.internal.VerstaAnnotator;
import org.versta.morphology.internal.tagging.TokenReadings;
import org.versta.type.Reading;

/**
 * Gives each Russian or Belarusian token its lemma, part of speech and features. Tags that a token
 * already has are kept, and the missing ones are chosen in keeping with them.
 */
@ResourceMetaData(name = "Versta Morphology Tagger")
@LanguageCapability({"ru", "be"})
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures",
      "org.versta.type.Reading"
    })
public class MorphologyTagger extends VerstaAnnotator {
  /** Write parts of speech. */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  @ConfigurationParameter(name = PARAM_WRITE_POS, defaultValue = "true")
  private boolean writePos;

  /** Write lemmas. */
  public static final String PARAM_WRITE_LEMMA = ComponentParameters.PARAM_WRITE_LEMMA;

  @ConfigurationParameter(name = PARAM_WRITE_LEMMA, defaultValue = "true")
  private boolean writeLemma;

  /** Write morphological features, for the tokens that have any. */
  public static final String PARAM_WRITE_MORPH = ComponentParameters.PARAM_WRITE_MORPH;

  @ConfigurationParameter(name = PARAM_WRITE_MORPH, defaultValue = "true")
  private boolean writeMorph;

  /** Write the analyses that were not chosen, as {@code Reading} annotations. */
  public static final String PARAM_WRITE_READINGS = "writeReadings";

  @ConfigurationParameter(name = PARAM_WRITE_READINGS, defaultValue = "false")
  private boolean writeReadings;

  @Override
  public void process(JCas document) throws AnalysisEngineProcessException {
    boolean untagged = !TagLayers.hasAny(document);
    boolean withReadings = writeReadings && !Documents.has(document, Reading.class);
    for (DocumentPart part : parts(document, Normalizers::of)) {
      if (part.language().isCyrillic()) {
        Documents.requireSegments(document, "MorphologyTagger");
        part.forEachBatch(sentences -> tag(part, sentences, withReadings));
      }
    }
    if (untagged) {
      TagLayers.claim(document);
    }
  }

  private void tag(DocumentPart part, List<List<Token>> sentences, boolean readings) {
    JCas document = part.document();
    Morphology morphology = Morphology.of(part.language(), files());
    List<List<Word>> words = new ArrayList<>(sentences.size());
    for (List<Token> tokens : sentences) {
      words.add(words(part, tokens));
    }
    List<TokenReadings[]> entries = morphology.entries(words);
    List<TokenReadings[]> narrowed = new ArrayList<>(entries.size());
    for (int index = 0; index < entries.size(); index++) {
      narrowed.add(GivenTags.narrow(entries.get(index), sentences.get(index)));
    }
    List<Analysis[]> choices = morphology.choose(words, narrowed);
    for (int index = 0; index < entries.size(); index++) {
      List<Token> tokens = sentences.get(index);
      write(document, tokens, words.get(index), choices.get(index));
      for (int at = 0; readings && at < tokens.size(); at++) {
        addReadings(
            document, tokens.get(at), entries.get(index)[at].readings(), choices.get(index)[at]);
      }
    }
  }

  private static List<Word> words(DocumentPart part, List<Token> tokens) {
    List<Word> words = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      words.add(part.untagged(token));
    }
    return words;
  }

  private void write(JCas document, List<Token> tokens, List<Word> words, Analysis[] best) {
    for (int at = 0; at < best.length; at++) {
      restoreHyphen(tokens.get(at), words.get(at));
      write(document, tokens.get(at), best[at]);
    }
  }

  private void write(JCas document, Token token, Analysis reading) {
    if (writePos && token.getPos() == null) {
      TagLayers.addPartOfSpeech(document, token, reading.partOfSpeech());
    }
    if (writeLemma && token.getLemma() == null) {
      TagLayers.addLemma(document, token, reading.lemma());
    }
    if (writeMorph && token.getMorph() == null && !reading.features().isEmpty()) {
      TagLayers.addFeatures(document, token, reading.features());
    }
  }

  /** The tokenizer has no dictionary, and so gives «кто-⏎то» the form «ктото». */
  private static void restoreHyphen(Token token, Word word) {
    TokenForm form = token.getForm();
    if (form != null
        && form.getValue() != null
        && form.getValue().replace("-", "").equalsIgnoreCase(word.text().replace("-", ""))
        && LineEnds.count(token.getCoveredText(), 0, token.getEnd() - token.getBegin()) > 0) {
      form.setValue(Spelling.inCaseOf(form.getValue(), word.text()));
    }
  }

  /** Writes the readings other than the chosen one. */
  private static void addReadings(
      JCas document, Token token, List<Analysis> readings, Analysis chosen) {
    for (Analysis other : readings) {
      if (!other.equals(chosen)) {
        Reading reading = new Reading(document, token.getBegin(), token.getEnd());
        reading.setLemma(other.lemma());
        reading.setUpos(other.partOfSpeech().name());
        reading.setFeats(other.features().isEmpty() ? null : other.features().toString());
        reading.addToIndexes();
      }
    }
  }
}
