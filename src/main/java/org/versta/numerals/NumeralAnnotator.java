package org.versta.numerals;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.versta.grammar.Mistake;
import org.versta.grammar.internal.text.CleanText;
import org.versta.internal.DocumentPart;
import org.versta.internal.Documents;
import org.versta.internal.Problems;
import org.versta.internal.VerstaAnnotator;
import org.versta.morphology.Normalizers;
import org.versta.numerals.internal.parsing.NumeralPassage;
import org.versta.numerals.internal.parsing.NumeralProofreader;
import org.versta.type.Numeral;

/**
 * Marks numbers in words, digits or both, and reports numerals whose words disagree. A document
 * that already has numerals is left as it is.
 */
@ResourceMetaData(name = "Versta Numeral Annotator")
@LanguageCapability({"ru", "be", "en", "de", "es", "fi"})
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    },
    outputs = {
      "org.versta.type.Numeral",
      "org.versta.type.Problem",
      "de.tudarmstadt.ukp.dkpro.core.api.anomaly.type.GrammarAnomaly",
      "de.tudarmstadt.ukp.dkpro.core.api.anomaly.type.SuggestedAction"
    })
public final class NumeralAnnotator extends VerstaAnnotator {
  @Override
  public void process(JCas document) throws AnalysisEngineProcessException {
    List<DocumentPart> parts = parts(document, Normalizers::of);
    Documents.requireSegments(document, "NumeralAnnotator");
    if (!Documents.has(document, Numeral.class)) {
      Problems.clear(document, NumeralProofreader.CATEGORY);
      parts.forEach(this::annotate);
    }
  }

  private void annotate(DocumentPart part) {
    JCas document = part.document();
    Numerals numerals = Numerals.of(part.language(), files());
    CleanText clean = part.clean();
    NumeralTags tagged = new NumeralTags(document);
    IntPredicate tags = offset -> tagged.beginAt(clean.sourceBegin(offset));
    for (Sentence sentence : document.getAnnotationIndex(Sentence.class)) {
      if (part.holds(sentence)) {
        int begin = clean.offset(sentence.getBegin());
        int end = clean.offset(sentence.getEnd());
        for (FoundNumeral found :
            numerals.find(new NumeralPassage(clean.text(), begin, end, tags))) {
          NumeralLayer.write(document, NumeralOffsets.inSource(clean, found));
          Mistake mistake = found.mistake();
          if (mistake != null) {
            part.report(mistake);
          }
        }
      }
    }
  }
}
