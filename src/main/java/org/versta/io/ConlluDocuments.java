package org.versta.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Groups the sentences of a CoNLL-U file into documents: at {@code # newdoc}, and by size. */
final class ConlluDocuments implements DocumentReader {
  static final int MAX_ROWS = 100_000;

  private final Source source;
  private final TextInput input;
  private final ConlluParser parser;
  private @Nullable ConlluSentence ahead;
  private long count;

  ConlluDocuments(Source source, TextInput input) {
    this.source = source;
    this.input = input;
    this.parser = new ConlluParser(source.label(), input);
  }

  @Override
  public @Nullable InputDocument next() throws InputException {
    ConlluSentence next = count == 0 ? parser.next() : ahead;
    if (count++ > 0 && next == null) {
      return null;
    }
    String id = next == null ? null : next.comment("newdoc id");
    List<ConlluSentence> sentences = new ArrayList<>();
    for (int rows = 0; next != null && rows < MAX_ROWS && (rows == 0 || !next.startsDocument()); ) {
      sentences.add(next);
      rows += next.rows().size();
      next = parser.next();
    }
    ahead = next;
    long number = count == 1 && next == null ? 0 : count;
    if (id == null) {
      id = number == 0 ? source.name() : source.name() + ":" + sentences.get(0).line();
    }
    return new ConlluDocument(source, id, number, sentences);
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
