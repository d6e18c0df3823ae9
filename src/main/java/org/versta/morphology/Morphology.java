package org.versta.morphology;

import java.util.ArrayList;
import java.util.List;
import org.versta.grammar.Features;
import org.versta.grammar.Language;
import org.versta.grammar.Spelling;
import org.versta.grammar.Word;
import org.versta.grammar.internal.text.TextNormalizer;
import org.versta.models.ModelFiles;
import org.versta.morphology.internal.guessing.CandidateReadings;
import org.versta.morphology.internal.guessing.SpelledToken;
import org.versta.morphology.internal.lexicon.Paradigms;
import org.versta.morphology.internal.tagging.Decoder;
import org.versta.morphology.internal.tagging.HomonymCues;
import org.versta.morphology.internal.tagging.SentenceOpenings;
import org.versta.morphology.internal.tagging.SurnameChoice;
import org.versta.morphology.internal.tagging.TokenEntries;
import org.versta.morphology.internal.tagging.TokenReadings;
import org.versta.morphology.internal.tagging.WordRanking;

/** Analyses, tags and inflects Russian or Belarusian words. Instances are thread-safe. */
public final class Morphology {
  private final Language language;
  private final CandidateReadings candidates;
  private final Decoder decoder;
  private final HomonymCues homonyms;
  private final TextNormalizer normalizer;
  private final TokenEntries entries;

  private Morphology(Language language, ModelFiles files) {
    WordRanking ranking = new WordRanking(language, files);
    this.language = language;
    this.candidates = ranking.candidates();
    this.homonyms = new HomonymCues(language, files);
    this.normalizer =
        new TextNormalizer(
            language, this::knows, word -> false, word -> Normalizers.usualCase(word, this));
    this.decoder = new Decoder(ranking.weights());
    this.entries = new TokenEntries(language, files, ranking, normalizer);
  }

  /**
   * The morphology of Russian or Belarusian.
   *
   * @throws IllegalArgumentException for any other language
   */
  public static Morphology of(Language language) {
    return of(language, ModelFiles.shipped());
  }

  public static Morphology of(Language language, ModelFiles files) {
    return files.shared(Morphology.class, language, () -> new Morphology(language, files));
  }

  /**
   * Every reading of a word as it is written, the likeliest first; never empty. A capitalised word
   * is read as at the start of a sentence. Asking again about a recent word costs a table look-up.
   */
  public List<Analysis> analyses(String word) {
    boolean capital = !word.isEmpty() && Character.isUpperCase(word.charAt(0));
    return entries.of(new Word(word, 0, word.length(), language), capital).readings();
  }

  /** The readings that {@link #tag} chooses from for one word of a sentence. */
  public List<Analysis> analyses(List<Word> sentence, int index) {
    return entries.of(sentence.get(index), SentenceOpenings.isOpening(sentence, index)).readings();
  }

  /**
   * The readings of each of many words, as if it stood inside a sentence, where a capital letter
   * tells of a name. This is faster than asking about the words one by one.
   */
  public List<List<Analysis>> analysesOfEach(List<Word> words) {
    List<List<Analysis>> analyses = new ArrayList<>(words.size());
    for (TokenReadings entry : entries.of(List.of(words), (all, at) -> false).get(0)) {
      analyses.add(entry.readings());
    }
    return analyses;
  }

  /** Whether a dictionary has the word. */
  public boolean knows(String word) {
    return candidates.lexicon().knows(Spelling.normalize(word, language));
  }

  /** The words of a sentence, each with the reading that fits it best. */
  public List<Word> tag(List<Word> sentence) {
    List<Word> clean = cleaned(sentence);
    Analysis[] readings = choose(List.of(clean), entries(List.of(clean))).get(0);
    List<Word> tagged = new ArrayList<>(readings.length);
    for (int at = 0; at < readings.length; at++) {
      Analysis reading = readings[at];
      tagged.add(
          sentence.get(at).tagged(reading.lemma(), reading.partOfSpeech(), reading.features()));
    }
    return tagged;
  }

  /**
   * The forms that have these changes and are otherwise closest to the word, in lower case and the
   * usual one first; none when the word has no such form.
   */
  public List<String> inflect(Analysis word, Features changes) {
    return Paradigms.closest(paradigm(word), word.features(), changes);
  }

  /** Every form of a known or guessed word, in lower case; of two variants the usual one first. */
  public List<WordForm> paradigm(Analysis word) {
    String lemma = Spelling.normalize(word.lemma(), language);
    boolean isWord = !lemma.isEmpty() && lemma.length() <= SpelledToken.MAX_WORD_LENGTH;
    return isWord ? candidates.paradigm(word.withLemma(lemma)) : List.of();
  }

  /** The words as the engine reads them, if they follow each other in one document. */
  private List<Word> cleaned(List<Word> sentence) {
    for (int at = 1; at < sentence.size(); at++) {
      Word before = sentence.get(at - 1);
      Word word = sentence.get(at);
      if (word.begin() < before.end() || !word.document().equals(before.document())) {
        return sentence;
      }
    }
    return sentence.stream().map(normalizer.clean(sentence)::word).toList();
  }

  /** The entries of the words of some sentences. */
  List<TokenReadings[]> entries(List<List<Word>> sentences) {
    return entries.of(sentences, SentenceOpenings::isOpening);
  }

  /** The best reading of each word of some sentences. */
  List<Analysis[]> choose(List<List<Word>> sentences, List<TokenReadings[]> entries) {
    List<int[]> chosen = decoder.decode(entries);
    List<Analysis[]> readings = new ArrayList<>(sentences.size());
    for (int index = 0; index < sentences.size(); index++) {
      readings.add(readings(sentences.get(index), entries.get(index), chosen.get(index)));
    }
    return readings;
  }

  private Analysis[] readings(List<Word> words, TokenReadings[] sentence, int[] chosen) {
    Analysis[] readings = new Analysis[chosen.length];
    for (int at = 0; at < chosen.length; at++) {
      readings[at] = sentence[at].reading(chosen[at]);
    }
    homonyms.apply(words, sentence, readings);
    if (language == Language.RUSSIAN) {
      SurnameChoice.apply(sentence, readings);
    }
    return readings;
  }
}
