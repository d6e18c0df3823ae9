package org.versta.io.internal.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.uima.cas.FSIterator;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.versta.internal.Documents;
import org.versta.type.TokenKind;

/** Writes the objects of the tokens, which are most of a document's JSON, straight as bytes. */
final class JsonTokens {
  private static final int CAPACITY = 1 << 13;
  private static final int LONGEST_NUMBER = 11;
  private static final byte[] FIRST_BEGIN = ascii("{\"begin\":");
  private static final byte[] NEXT_BEGIN = ascii("},{\"begin\":");
  private static final byte[] END = ascii(",\"end\":");
  private static final byte[] KIND = ascii(",\"kind\":\"");
  private static final byte[] LEMMA = ascii(",\"lemma\":");
  private static final byte[] UPOS = ascii(",\"upos\":\"");
  private static final byte[] FEATS = ascii(",\"feats\":\"");

  private final JsonFactory factory;
  private final OutputStream out;
  private final byte[] buffer = new byte[CAPACITY];
  private int length;

  /** Tags are few and long, so each is escaped once. */
  private final Map<String, byte[]> escapedTags = new HashMap<>();

  /**
   * @param factory writes the lemmas that need escapes
   */
  JsonTokens(JsonFactory factory, OutputStream out) {
    this.factory = factory;
    this.out = out;
  }

  /** Writes what stands between the brackets of the array. */
  void write(JCas document) throws IOException {
    FSIterator<TokenKind> kinds = document.getAnnotationIndex(TokenKind.class).iterator();
    boolean first = true;
    for (Token token : document.getAnnotationIndex(Token.class)) {
      put(first ? FIRST_BEGIN : NEXT_BEGIN);
      write(token, kinds);
      first = false;
    }
    if (!first) {
      put('}');
    }
    drain();
  }

  private void write(Token token, FSIterator<TokenKind> kinds) throws IOException {
    int begin = token.getBegin();
    number(begin);
    put(END);
    number(token.getEnd());
    tag(KIND, kindAt(begin, kinds));
    lemma(token.getLemmaValue());
    tag(UPOS, Documents.tag(token));
    MorphologicalFeatures features = token.getMorph();
    tag(FEATS, features == null ? null : features.getValue());
  }

  private static @Nullable String kindAt(int begin, FSIterator<TokenKind> kinds) {
    for (; kinds.isValid(); kinds.moveToNextNvc()) {
      TokenKind kind = kinds.getNvc();
      int own = kind.getBegin();
      if (own >= begin) {
        return own == begin ? kind.getValue() : null;
      }
    }
    return null;
  }

  private void tag(byte[] opening, @Nullable String value) throws IOException {
    if (value != null && !value.isEmpty()) {
      byte[] escaped = escapedTags.get(value);
      if (escaped == null) {
        escaped = JsonStringEncoder.getInstance().quoteAsUTF8(value);
        escapedTags.put(value, escaped);
      }
      put(opening);
      put(escaped);
      put('"');
    }
  }

  private void lemma(@Nullable String value) throws IOException {
    if (value == null || value.isEmpty()) {
      return;
    }
    put(LEMMA);
    if (!putPlain(value)) {
      drain();
      try (JsonGenerator json = factory.createGenerator(out)) {
        json.writeString(value);
      }
    }
  }

  /** Writes a string in quotes, unless it is too long or has a character that needs an escape. */
  private boolean putPlain(String value) throws IOException {
    if (value.length() > (CAPACITY - 2) / 3) {
      return false;
    }
    reserve(3 * value.length() + 2);
    int filled = length;
    buffer[filled++] = '"';
    for (int at = 0; at < value.length(); at++) {
      char c = value.charAt(at);
      if (c >= 0x80 && c < 0x800) {
        buffer[filled++] = (byte) (0xC0 | (c >> 6));
        buffer[filled++] = (byte) (0x80 | (c & 0x3F));
      } else if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        return false;
      } else if (c < 0x80) {
        buffer[filled++] = (byte) c;
      } else {
        buffer[filled++] = (byte) (0xE0 | (c >> 12));
        buffer[filled++] = (byte) (0x80 | ((c >> 6) & 0x3F));
        buffer[filled++] = (byte) (0x80 | (c & 0x3F));
      }
    }
    buffer[filled++] = '"';
    length = filled;
    return true;
  }

  private void number(int value) throws IOException {
    reserve(LONGEST_NUMBER);
    length = NumberOutput.outputInt(value, buffer, length);
  }

  private void put(char ascii) throws IOException {
    reserve(1);
    buffer[length++] = (byte) ascii;
  }

  private void put(byte[] bytes) throws IOException {
    reserve(bytes.length);
    if (bytes.length > CAPACITY) {
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, length, bytes.length);
      length += bytes.length;
    }
  }

  private void reserve(int count) throws IOException {
    if (length + count > CAPACITY) {
      drain();
    }
  }

  private void drain() throws IOException {
    out.write(buffer, 0, length);
    length = 0;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }
}
