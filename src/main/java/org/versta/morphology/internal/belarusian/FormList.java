package org.versta.morphology.internal.belarusian;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLongArray;
import morfologik.fsa.FSA;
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

  static final String RESOURCE = "/org/languagetool/resource/be/hunspell/be_BY.dict";

  private static final int CACHE_BITS = 16;

  /** A state is an offset into the automaton, which is under a megabyte. */
  private static final int STATE_BITS = 26;

  private final FSA fsa;

  /**
   * Recent steps: a state and a letter, then the next state. Words share their ends, so most hit.
   */
  private final AtomicLongArray steps = new AtomicLongArray(1 << CACHE_BITS);

  FormList() {
    try (InputStream in = FormList.class.getResourceAsStream(RESOURCE)) {
      if (in == null) {
        throw new ModelException(
            RESOURCE,
            "not on the class path: add io.github.belarus:linguistics.grammardb.spell.languagetool");
      }
      fsa = FSA.read(new ByteArrayInputStream(in.readAllBytes()));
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
    if (state == NONE || letter >= 0x800) {
      return NONE;
    }
    long key = ((state + 2L) << 11) | letter;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
    long step = steps.getOpaque(slot);
    if (step >>> STATE_BITS == key) {
      return (int) step & ((1 << STATE_BITS) - 1);
    }
    int next =
        letter < 0x80
            ? afterByte(state, letter)
            : afterByte(afterByte(state, 0xC0 | (letter >> 6)), 0x80 | (letter & 0x3F));
    steps.setOpaque(slot, (key << STATE_BITS) | next);
    return next;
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
