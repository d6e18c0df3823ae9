package org.versta.io;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.util.function.Consumer;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;

/**
 * A document that has been read but is not yet in a CAS: a file, a part of a large one, or a
 * record. One thread may read it and another load it.
 */
public abstract sealed class InputDocument permits PlainDocument, ConlluDocument, StoredDocument {
  private final Source source;
  private final String id;
  private final long number;
  private @Nullable LineIndex lines;

  InputDocument(Source source, String id, long number) {
    this.source = source;
    this.id = id;
    this.number = number;
  }

  public Source source() {
    return source;
  }

  public String id() {
    return id;
  }

  /** Its number among the documents of its source, from 1; 0 when it is the whole source. */
  public long number() {
    return number;
  }

  /** How messages name it: the file, and the line where it begins unless it is the whole file. */
  public String label() {
    return number == 0 ? source.label() : source.label() + ":" + firstLine();
  }

  /** About how many characters of text it holds. */
  public abstract long size();

  /**
   * Fills an empty CAS with the text, its language, its metadata and any layers it came with.
   *
   * @param warnings hears of a text that seems to be in an unsupported language
   */
  public final void load(JCas target, InputSettings settings, Consumer<String> warnings)
      throws InputException {
    fill(target);
    String tag = target.getDocumentLanguage();
    if (tag != null && !tag.isEmpty() && !tag.equals(CAS.DEFAULT_LANGUAGE_NAME)) {
      try {
        Language.of(tag);
      } catch (IllegalArgumentException e) {
        throw InputException.inRecord(label(), InputException.causeOf(e));
      }
    } else if (settings.language() != null) {
      target.setDocumentLanguage(settings.language().code());
    } else {
      LanguageDetector.Guess guess =
          LanguageDetector.of(settings.models()).detect(target.getDocumentText());
      target.setDocumentLanguage(guess.language().code());
      if (guess.unsupported() != null) {
        warnings.accept(
            "%s: warning: the text looks like %s, which Versta does not read; it is treated as %s"
                .formatted(label(), guess.unsupported(), guess.language().displayName()));
      }
    }
  }

  /** Releases a document that will not be loaded. */
  public void discard() throws IOException {}

  /** Where an offset in the loaded document's text lies in the source. */
  public final Place place(String text, int offset) {
    if (lines == null) {
      lines = new LineIndex(text);
    }
    int line = lines.line(offset);
    return place(text, offset, line, text.codePointCount(lines.begin(line), offset));
  }

  /** Maps a line and column of the text, both from 0, to the source. */
  Place place(String text, int offset, int line, int column) {
    return new Place(source.label(), line + 1L, column + 1L);
  }

  long firstLine() {
    return 1;
  }

  abstract void fill(JCas target) throws InputException;

  /** Writes DKPro's metadata, from which its writers make their file names. */
  final void describe(JCas target) {
    DocumentMetaData metadata = DocumentMetaData.create(target);
    String uri = source.uri();
    metadata.setDocumentId(id);
    metadata.setDocumentTitle(id);
    metadata.setCollectionId(Source.BASE_URI);
    metadata.setDocumentBaseUri(Source.BASE_URI);
    metadata.setDocumentUri(number == 0 ? uri : uri + ".d/" + number);
  }
}
