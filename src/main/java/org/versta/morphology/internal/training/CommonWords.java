package org.versta.morphology.internal.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.versta.grammar.Language;
import org.versta.grammar.Spelling;
import org.versta.morphology.internal.tagging.ReadingsStore;
import org.versta.morphology.internal.tagging.SentenceOpenings;
import org.versta.tokenizer.Segmenter;

/**
 * Lists the words that plain text uses more than once, for {@link ReadingsStore}. It takes a
 * language's code, reads the text from standard input and writes the list to standard output.
 */
public final class CommonWords {
  private static final Pattern WORD = Pattern.compile("\\p{IsCyrillic}+(?:[-']\\p{IsCyrillic}+)*");

  private CommonWords() {}

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8));
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    of(Language.of(arguments[0]), in.lines()).forEach(word -> out.append(word).append('\n'));
    out.flush();
  }

  static List<String> of(Language language, Stream<String> paragraphs) {
    Map<String, Integer> counts = new HashMap<>();
    paragraphs
        .flatMap(paragraph -> Segmenter.of(language).sentences(paragraph).stream())
        .forEach(
            sentence -> {
              for (int at = 0; at < sentence.size(); at++) {
                String word = Spelling.clean(sentence.get(at).text(), language);
                if (WORD.matcher(word).matches()) {
                  boolean opening = SentenceOpenings.isOpening(sentence, at);
                  counts.merge(opening ? ReadingsStore.OPENING + word : word, 1, Integer::sum);
                }
              }
            });
    counts.values().removeIf(count -> count == 1);
    return counts.keySet().stream().sorted().toList();
  }
}
