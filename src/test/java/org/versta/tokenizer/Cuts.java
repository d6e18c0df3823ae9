package org.versta.tokenizer;

import java.util.List;
import java.util.stream.IntStream;
import org.versta.grammar.Language;

/** Shows a text's segments as strings. */
final class Cuts {
  private Cuts() {}

  static List<String> tokens(Segmenter segmenter, String text) {
    Segments segments = segmenter.segment(text);
    return IntStream.range(0, segments.tokenCount())
        .mapToObj(token -> text.substring(segments.tokenBegin(token), segments.tokenEnd(token)))
        .toList();
  }

  static List<String> tokens(String language, String text) {
    return tokens(Segmenter.of(Language.of(language)), text);
  }

  static List<String> kinds(Segmenter segmenter, String text) {
    Segments segments = segmenter.segment(text);
    return IntStream.range(0, segments.tokenCount()).mapToObj(segments::tokenKind).toList();
  }

  static List<String> sentences(Segmenter segmenter, String text) {
    Segments segments = segmenter.segment(text);
    return IntStream.range(0, segments.sentenceCount())
        .mapToObj(each -> text.substring(segments.sentenceBegin(each), segments.sentenceEnd(each)))
        .toList();
  }

  static List<String> sentences(String language, String text) {
    return sentences(Segmenter.of(Language.of(language)), text);
  }
}
