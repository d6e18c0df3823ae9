package org.versta.io;

import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** Text without layers: a text file, a part of one, or a JSON record. */
final class PlainDocument extends InputDocument {
  private final String text;
  private final @Nullable String language;
  private final long line;
  private final long column;
  private final boolean record;

  private PlainDocument(
      Source source,
      String id,
      long number,
      String text,
      @Nullable String language,
      Place start,
      boolean record) {
    super(source, id, number);
    this.text = text;
    this.language = language;
    this.line = start.line();
    this.column = start.column();
    this.record = record;
  }

  static PlainDocument text(Source source, String id, long number, String text, Place start) {
    return new PlainDocument(source, id, number, text, null, start, false);
  }

  static PlainDocument record(
      Source source, String id, long line, String text, @Nullable String language) {
    Place start = new Place(source.label(), line, 1);
    return new PlainDocument(source, id, line, text, language, start, true);
  }

  @Override
  public long size() {
    return text.length();
  }

  @Override
  long firstLine() {
    return line;
  }

  @Override
  void fill(JCas target) {
    describe(target);
    target.setDocumentText(text);
    if (language != null) {
      target.setDocumentLanguage(language);
    }
  }

  /** A record is one line of its file, so its column counts through the whole text. */
  @Override
  Place place(String loaded, int offset, int innerLine, int innerColumn) {
    return record
        ? new Place(source().label(), line, loaded.codePointCount(0, offset) + 1L)
        : new Place(
            source().label(), line + innerLine, innerColumn + (innerLine == 0 ? column : 1));
  }
}
