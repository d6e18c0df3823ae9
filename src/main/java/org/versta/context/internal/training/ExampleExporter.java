package org.versta.context.internal.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.versta.context.internal.words.Alternatives;
import org.versta.context.internal.words.WordEncoder;
import org.versta.grammar.Language;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Word;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;

/**
 * Turns text into questions for the trainer: which of its forms stands here? Every inflected word
 * is one. A number in words is another, among all its cardinal and ordinal forms, which is what the
 * verbalizer asks about digits.
 */
public final class ExampleExporter {
  /** Longer sentences are cut, so that batches stay wide. */
  private static final int MOST_TOKENS = 96;

  /** How many tokens on each side of a number are kept in a rewritten sentence. */
  private static final int NUMBER_REACH = 10;

  private record Question(int choice, int answer) {}

  private record KnownWord(
      int row,
      @Nullable Question form,
      @Nullable Question number,
      boolean numeral,
      boolean countable) {}

  private final Morphology morphology;
  private final WordEncoder encoder;
  private final ExampleTables tables;
  private final Map<String, Question> numbers = new HashMap<>();
  private final Map<String, KnownWord> known = new HashMap<>();

  /**
   * An exporter with no examples yet.
   *
   * @param numberForms for each number of one word, all its forms, the plain cardinal first
   */
  public ExampleExporter(Language language, Morphology morphology, List<List<String>> numberForms) {
    this.morphology = morphology;
    encoder = new WordEncoder(language, morphology);
    tables = new ExampleTables(encoder);
    for (List<String> spellings : numberForms) {
      List<String> forms = spellings.stream().map(encoder::plain).distinct().toList();
      int choice = tables.choice(forms);
      forms.forEach(form -> numbers.put(form, new Question(choice, forms.indexOf(form))));
    }
  }

  /** Writes the examples of a corpus into a folder, and tells how many they are. */
  public String export(TrainingCorpus corpus, Path folder) throws IOException {
    corpus.forEach(
        (sentence, heldOut) -> {
          List<KnownWord> words = sentence.stream().map(Word::text).map(this::known).toList();
          for (int from = 0; from < words.size(); from += MOST_TOKENS) {
            add(words.subList(from, Math.min(words.size(), from + MOST_TOKENS)), heldOut);
          }
        });
    tables.save(folder);
    return tables.summary();
  }

  private void add(List<KnownWord> words, boolean heldOut) {
    for (int at = 0; at < words.size(); at++) {
      KnownWord word = words.get(at);
      tables.addToken(word.row);
      ask(at, word.form);
      if (firstOfNumber(words, at) == at && endsNumber(words, at)) {
        ask(at, word.number);
      }
    }
    tables.endSentence(heldOut);
    for (int at = 0; at < words.size(); at++) {
      if (endsNumber(words, at)) {
        addAsDigits(words, at, heldOut);
      }
    }
  }

  /** The sentence as it is with digits: a number is one token, and a unit shows no case. */
  private void addAsDigits(List<KnownWord> words, int at, boolean heldOut) {
    int first = firstOfNumber(words, at);
    boolean counts = words.get(at).numeral && at + 1 < words.size() && words.get(at + 1).countable;
    if (first == at && !counts) {
      return;
    }
    List<KnownWord> kept = new ArrayList<>(words.subList(Math.max(0, first - NUMBER_REACH), first));
    ask(kept.size(), words.get(at).number);
    kept.addAll(words.subList(at, Math.min(words.size(), at + 1 + NUMBER_REACH)));
    if (counts) {
      kept.set(Math.min(first, NUMBER_REACH) + 1, known(WordEncoder.COUNTED_NOUN));
    }
    kept.forEach(word -> tables.addToken(word.row));
    tables.endSentence(heldOut);
  }

  private static boolean endsNumber(List<KnownWord> words, int at) {
    return words.get(at).number != null
        && (at + 1 == words.size() || words.get(at + 1).number == null);
  }

  private static int firstOfNumber(List<KnownWord> words, int last) {
    int first = last;
    while (first > 0 && words.get(first - 1).number != null && words.get(first - 1).numeral) {
      first--;
    }
    return first;
  }

  private void ask(int position, @Nullable Question question) {
    if (question != null) {
      tables.addQuestion(position, question.choice, question.answer);
    }
  }

  private KnownWord known(String text) {
    return known.computeIfAbsent(text, this::describe);
  }

  private KnownWord describe(String text) {
    String word = encoder.plain(text);
    Alternatives alternatives = Alternatives.of(word, morphology, encoder);
    List<Analysis> readings = morphology.analyses(word);
    Analysis reading = Alternatives.likeliest(readings);
    return new KnownWord(
        tables.word(word),
        alternatives == null
            ? null
            : new Question(tables.choice(alternatives.forms()), alternatives.written()),
        numbers.get(word.toLowerCase(Locale.ROOT)),
        readings.stream().anyMatch(any -> any.partOfSpeech() == PartOfSpeech.NUM),
        reading.partOfSpeech() == PartOfSpeech.NOUN && !reading.features().isAnimate());
  }
}
