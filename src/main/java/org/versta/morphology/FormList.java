package org.versta.morphology;

import java.io.IOException;
import java.net.URL;
import morfologik.fsa.FSA;
import morfologik.stemming.Dictionary;
import org.versta.models.ModelException;

/**
 * GrammarDB's list of Belarusian word forms, which has no tags. It is walked by state, so that a
 * root is read once for all of its endings.
 */
final class FormList {
  /** The state after letters that no form begins with. */
  static final int NONE = 0;

  /** The state before the first letter. Every other state is an arc of the automaton. */
  static final int START = -1;

  private static final String RESOURCE = "/org/languagetool/resource/be/hunspell/be_BY.dict";

  private final FSA fsa;

  FormList() {
    URL location = FormList.class.getResource(RESOURCE);
    if (location == null) {
      throw new ModelException(
          RESOURCE,
          "not on the class path: add io.github.belarus:linguistics.grammardb.spell.languagetool");
    }
    try {
      fsa = Dictionary.read(location).fsa;
    } catch (IOException e) {
      throw new ModelException(RESOURCE, "cannot be read: " + e.getMessage(), e);
    }
  }

  boolean contains(String word) {
    return isWord(after(START, word));
  }

  boolean isWord(int state) {
    return state > NONE && fsa.isArcFinal(state);
  }

  int after(int state, String letters) {
    int reached = state;
    for (int at = 0; at < letters.length() && reached != NONE; at++) {
      reached = after(reached, letters.charAt(at));
    }
    return reached;
  }

  /** The list is in UTF-8, and none of its letters takes more than two bytes. */
  int after(int state, char letter) {
    if (letter < 0x80) {
      return afterByte(state, letter);
    }
    return letter < 0x800
        ? afterByte(afterByte(state, 0xC0 | (letter >> 6)), 0x80 | (letter & 0x3F))
        : NONE;
  }

  private int afterByte(int state, int code) {
    if (state == START) {
      return fsa.getArc(fsa.getRootNode(), (byte) code);
    }
    return state == NONE || fsa.isArcTerminal(state)
        ? NONE
        : fsa.getArc(fsa.getEndNode(state), (byte) code);
  }
}
