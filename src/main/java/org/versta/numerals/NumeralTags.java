package org.versta.numerals;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.versta.grammar.PartOfSpeech;
import org.versta.internal.Documents;

/** The tokens that a tagger took for numerals. Few words are asked about, so each is looked up. */
final class NumeralTags {
  private final JCas document;
  private final List<Token> tokens = new ArrayList<>();

  NumeralTags(JCas document) {
    this.document = document;
  }

  /** Whether such a token begins at an offset. */
  boolean beginAt(int offset) {
    if (tokens.isEmpty()) {
      document.getAnnotationIndex(Token.class).forEach(tokens::add);
    }
    int first = 0;
    for (int limit = tokens.size(); first < limit; ) {
      int middle = (first + limit) >>> 1;
      if (tokens.get(middle).getBegin() < offset) {
        first = middle + 1;
      } else {
        limit = middle;
      }
    }
    for (int at = first; at < tokens.size() && tokens.get(at).getBegin() == offset; at++) {
      if (PartOfSpeech.NUM.name().equals(Documents.tag(tokens.get(at)))) {
        return true;
      }
    }
    return false;
  }
}
