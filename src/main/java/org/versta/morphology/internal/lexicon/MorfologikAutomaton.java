package org.versta.morphology.internal.lexicon;

import java.io.IOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import morfologik.fsa.ByteSequenceIterator;
import morfologik.fsa.FSA;
import morfologik.stemming.Dictionary;
import org.versta.models.ModelException;

/**
 * A Morfologik dictionary in a one-byte encoding, walked by node. Words that inflect alike end in
 * the same node, so a caller can decode what lies behind a node once for all of them.
 */
public final class MorfologikAutomaton {
  /** The node of a string that the dictionary lacks. */
  public static final int NONE = 0;

  private static final int FIRST_STEPS = 3;
  private static final int LETTERS = 'я' - 'а' + 1;

  private final FSA fsa;
  private final Charset charset;
  private final byte[] codes = new byte[0x500];

  /** The nodes after three letters, where arcs are many and slow to scan; filled on demand. */
  private final int[] afterStart = new int[LETTERS * LETTERS * LETTERS];

  public MorfologikAutomaton(String resource) {
    URL location = MorfologikAutomaton.class.getResource(resource);
    if (location == null) {
      throw new ModelException(resource, "not on the class path: add org.languagetool:language-ru");
    }
    try {
      Dictionary dictionary = Dictionary.read(location);
      fsa = dictionary.fsa;
      charset = Charset.forName(dictionary.metadata.getEncoding());
    } catch (IOException e) {
      throw new ModelException(resource, "cannot be read: " + e.getMessage(), e);
    }
    for (int code = 1; code < 256; code++) {
      char letter = new String(new byte[] {(byte) code}, charset).charAt(0);
      if (letter < codes.length) {
        codes[letter] = (byte) code;
      }
    }
  }

  /** The forms in a dictionary of any encoding that begin with a prefix. */
  static Set<String> forms(Dictionary dictionary, String prefix) {
    Charset encoding = Charset.forName(dictionary.metadata.getEncoding());
    FSA fsa = dictionary.fsa;
    int node = fsa.getRootNode();
    byte[] start = prefix.getBytes(encoding);
    for (byte label : start) {
      int arc = fsa.getArc(node, label);
      if (arc == 0 || fsa.isArcTerminal(arc)) {
        return Set.of();
      }
      node = fsa.getEndNode(arc);
    }
    Set<String> forms = new LinkedHashSet<>();
    for (ByteBuffer rest : fsa.getSequences(node)) {
      String entry = text(rest, encoding);
      int end = entry.indexOf(dictionary.metadata.getSeparatorAsChar());
      forms.add(prefix + entry.substring(0, Math.max(end, 0)));
    }
    return forms;
  }

  /** The node after a text and one more character, or {@link #NONE}. */
  public int find(String text, char last) {
    int node = fsa.getRootNode();
    int at = 0;
    int start = text.length() >= FIRST_STEPS ? start(text) : -1;
    if (start >= 0) {
      if (afterStart[start] == NONE) {
        afterStart[start] = step(step(step(node, text.charAt(0)), text.charAt(1)), text.charAt(2));
      }
      node = afterStart[start];
      at = FIRST_STEPS;
    }
    for (; at < text.length() && node != NONE; at++) {
      node = step(node, text.charAt(at));
    }
    return step(node, last);
  }

  /** A number for the first letters of a text; -1 unless they are all from а to я. */
  private static int start(String text) {
    int start = 0;
    for (int at = 0; at < FIRST_STEPS; at++) {
      int letter = text.charAt(at) - 'а';
      if (letter < 0 || letter >= LETTERS) {
        return -1;
      }
      start = start * LETTERS + letter;
    }
    return start;
  }

  /** Everything that can follow a node. */
  public List<String> completions(int node) {
    List<String> found = new ArrayList<>();
    for (ByteSequenceIterator all = new ByteSequenceIterator(fsa, node); all.hasNext(); ) {
      found.add(text(all.next(), charset));
    }
    return found;
  }

  private static String text(ByteBuffer bytes, Charset encoding) {
    return new String(bytes.array(), bytes.arrayOffset(), bytes.remaining(), encoding);
  }

  private byte code(char letter) {
    return letter < codes.length ? codes[letter] : 0;
  }

  private int step(int node, char letter) {
    int arc = node == NONE ? 0 : fsa.getArc(node, code(letter));
    return arc == 0 || fsa.isArcTerminal(arc) ? NONE : fsa.getEndNode(arc);
  }
}
