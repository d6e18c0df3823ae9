package org.versta.morphology.internal.guessing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.versta.grammar.FeatureMemo;
import org.versta.grammar.Features;
import org.versta.grammar.Language;
import org.versta.grammar.PartOfSpeech;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;
import org.versta.morphology.Adjectives;
import org.versta.morphology.Analysis;
import org.versta.morphology.WordForm;
import org.versta.morphology.internal.guessing.CandidateReading.Source;
import org.versta.morphology.internal.lexicon.WordLexicon;

/** Reads and inflects a new word by its hyphenated part, by its prefix or by its ending. */
final class Guesser {
  private static final int SHORTEST_BASE = 4;

  /** A known word this long at the end of a new one is hardly there by chance. */
  private static final int SHORTEST_COMPOUND_BASE = 7;

  private static final FeatureMemo<Features> POSITIVE =
      new FeatureMemo<>(Features.parse("Degree=Pos")::with);

  /** Takes the guesses. */
  interface Sink {
    void add(Analysis reading, Source source, int strength);
  }

  private final WordLexicon lexicon;
  private final HyphenatedWords hyphenated;
  private final Language language;
  private final ModelFiles files;

  /** By their first letters. */
  private final Map<Character, List<String>> prefixes = new HashMap<>();

  private final List<String> particles = new ArrayList<>();

  Guesser(WordLexicon lexicon, HyphenatedWords hyphenated, Language language, ModelFiles files) {
    this.hyphenated = hyphenated;
    this.lexicon = lexicon;
    this.language = language;
    this.files = files;
    for (ModelLine line : files.lines("morphology/" + language.code() + "/affixes.txt")) {
      for (String affix : line.words()) {
        if (affix.length() < 2 || affix.startsWith("-") == affix.endsWith("-")) {
          throw line.error("'" + affix + "' is neither a prefix (анти-) nor a particle (-таки)");
        }
        if (affix.startsWith("-")) {
          particles.add(affix);
        } else {
          prefixes
              .computeIfAbsent(affix.charAt(0), letter -> new ArrayList<>())
              .add(affix.substring(0, affix.length() - 1));
        }
      }
    }
  }

  /** The readings of the longest ending that training has seen often enough. */
  static void byEnding(String word, boolean name, LearnedReadings endings, Sink sink) {
    for (int length = Math.min(LearnedVocabulary.LONGEST_ENDING, word.length() - 1);
        length > 0;
        length--) {
      int key = LearnedVocabulary.endingKey(word, length, name);
      if (endings.has(key)) {
        endings.apply(
            key, word, true, (reading, strength) -> sink.add(reading, Source.ENDING, strength));
        return;
      }
    }
  }

  /** The word before a particle, as in «скажи-ка», unless the lexicon has the two as one word. */
  String withoutParticle(String word) {
    int hyphen = word.lastIndexOf('-');
    boolean attached =
        hyphen > 0
            && particles.contains(word.substring(hyphen))
            && !lexicon.knows(word)
            && lexicon.knows(word.substring(0, hyphen));
    return attached ? word.substring(0, hyphen) : word;
  }

  void guess(String word, boolean capitalised, LearnedReadings endings, Sink sink) {
    if (hyphenated.analyse(word, capitalised, sink)) {
      return;
    }
    for (String prefix : prefixesLike(word)) {
      if (word.length() - prefix.length() >= SHORTEST_BASE && word.startsWith(prefix)) {
        for (Analysis base :
            HyphenatedWords.listed(lexicon, word.substring(prefix.length()), false)) {
          if (isOpenClass(base.partOfSpeech())) {
            sink.add(base.asGuess(prefix + base.lemma()), Source.PREFIXED, 0);
          }
        }
      }
    }
    // The Belarusian lexicon has guessed already, and from many more words than a treebank has.
    if (language == Language.RUSSIAN) {
      byEnding(word, false, endings, new AdjectiveCheck(word, sink));
    }
  }

  /** The forms of a word that the lexicon lacks; none when nothing is like it. */
  List<WordForm> paradigm(Analysis word, Function<Analysis, List<WordForm>> ofPart) {
    String lemma = word.lemma();
    List<WordForm> ofParts = hyphenated.paradigm(word, ofPart);
    if (!ofParts.isEmpty()) {
      return ofParts;
    }
    for (int cut = 1; cut < lemma.length(); cut++) {
      String head = lemma.substring(0, cut);
      int rest = lemma.length() - cut;
      if (rest >= SHORTEST_COMPOUND_BASE
          || (rest >= SHORTEST_BASE && prefixesLike(head).contains(head))) {
        List<WordForm> base = lexicon.paradigm(word.withLemma(lemma.substring(cut)));
        if (!base.isEmpty()) {
          return attach(head, base);
        }
      }
    }
    if (word.partOfSpeech() == PartOfSpeech.ADJ) {
      return Adjectives.of(language, files).paradigm(lemma, lemma.endsWith("ой")).stream()
          .map(form -> new WordForm(form.text(), form.features()))
          .toList();
    }
    return files
        .shared(Analogies.class, language, () -> new Analogies(lexicon, language, files))
        .paradigm(word);
  }

  private List<String> prefixesLike(String word) {
    return prefixes.getOrDefault(word.charAt(0), List.of());
  }

  static List<WordForm> attach(String head, List<WordForm> forms) {
    return forms.stream().map(f -> new WordForm(head + f.text(), f.features())).toList();
  }

  private static boolean isOpenClass(PartOfSpeech part) {
    return switch (part) {
      case NOUN, ADJ, VERB, ADV -> true;
      default -> false;
    };
  }

  /**
   * The learned endings offer only the likelier readings. When the likeliest is an adjective's, the
   * adjective rules add the rest; they are too slow to ask about every new word.
   */
  private final class AdjectiveCheck implements Sink {
    private final String word;
    private final Sink sink;
    private boolean first = true;

    AdjectiveCheck(String word, Sink sink) {
      this.word = word;
      this.sink = sink;
    }

    @Override
    public void add(Analysis reading, Source source, int strength) {
      if (first && reading.partOfSpeech() == PartOfSpeech.ADJ) {
        for (Adjectives.Form form :
            Adjectives.of(language, files).analyse(word, reading.lemma()::equals)) {
          sink.add(
              reading.withTags(PartOfSpeech.ADJ, POSITIVE.get(form.features())),
              Source.ADJECTIVE_RULES,
              strength);
        }
      }
      first = false;
      sink.add(reading, source, strength);
    }
  }
}
