package org.versta.morphology.internal.guessing;

import java.util.ArrayList;
import java.util.List;
import org.versta.grammar.Features;
import org.versta.grammar.Language;
import org.versta.grammar.PartOfSpeech;
import org.versta.models.ModelFiles;
import org.versta.morphology.Analysis;
import org.versta.morphology.WordForm;
import org.versta.morphology.internal.belarusian.BelarusianLexicon;
import org.versta.morphology.internal.guessing.CandidateReading.Source;
import org.versta.morphology.internal.guessing.SpelledToken.Shape;
import org.versta.morphology.internal.lexicon.UserDictionary;
import org.versta.morphology.internal.lexicon.WordLexicon;
import org.versta.morphology.internal.russian.RussianLexicon;

/**
 * Gathers every reading that a token may have: from dictionaries, from training and by guessing.
 */
public final class CandidateReadings {
  /** The resources from other jars that decide a word's readings. */
  public static final List<String> DICTIONARIES =
      List.of(RussianLexicon.DICTIONARY, BelarusianLexicon.DICTIONARY);

  private static final Features ABBREVIATION = Features.parse("Abbr=Yes");
  private static final Features FOREIGN = Features.parse("Foreign=Yes");
  private static final Features CARDINAL = Features.parse("NumType=Card");
  private static final Features ORDINAL = Features.parse("NumType=Ord");
  private static final int LAST_RANK = 4;

  private final Language language;
  private final WordLexicon lexicon;
  private final HyphenatedWords hyphenated;
  private final Guesser guesser;
  private final DeclensionPatterns patterns;

  public CandidateReadings(Language language, ModelFiles files) {
    this.language = language;
    lexicon = UserDictionary.over(shipped(language, files), language, files);
    hyphenated =
        new HyphenatedWords(
            lexicon, files.lines("morphology/" + language.code() + "/compounds.txt"));
    guesser = new Guesser(lexicon, hyphenated, language, files);
    patterns =
        new DeclensionPatterns(files.lines("morphology/" + language.code() + "/patterns.txt"));
  }

  private static WordLexicon shipped(Language language, ModelFiles files) {
    return switch (language) {
      case RUSSIAN -> new RussianLexicon(files);
      case BELARUSIAN -> new BelarusianLexicon(files);
      default -> throw new IllegalArgumentException("no morphology for " + language.displayName());
    };
  }

  public WordLexicon lexicon() {
    return lexicon;
  }

  /** The readings with lemmas in lower case, without repeats; never empty. */
  public List<CandidateReading> of(SpelledToken word, LearnedVocabulary vocabulary) {
    Found found = new Found();
    String normal = word.normal();
    int joint = word.shape().isWord() && word.isCapitalised() ? hyphenated.joint(normal) : -1;
    if (joint > 0 && !lexicon.knows(normal)) {
      addPlace(normal.substring(0, joint), normal.substring(joint), vocabulary, found);
      if (!found.list.isEmpty()) {
        return found.list;
      }
    }
    if (word.shape().isWord() || word.shape() == Shape.CODE) {
      addListed(word, found);
    }
    vocabulary
        .words()
        .apply(LearnedVocabulary.wordKey(normal, false), normal, false, found::addSeen);
    if (word.isCapitalised()) {
      vocabulary
          .words()
          .apply(LearnedVocabulary.wordKey(normal, true), normal, false, found::addSeen);
    }
    if (word.shape().isWord()) {
      addGuesses(word, vocabulary, found);
    }
    addByShape(word, found);
    if (found.list.isEmpty()) {
      found.add(new Analysis(normal, PartOfSpeech.X, Features.NONE, true), Source.SHAPE, 0);
    }
    return found.list;
  }

  /** The forms of a reading whose lemma is in lower case. */
  public List<WordForm> paradigm(Analysis word) {
    List<WordForm> forms = lexicon.paradigm(word);
    if (!forms.isEmpty() || word.features().has("Abbr", "Yes")) {
      return forms;
    }
    forms = hyphenated.declinesInside(word) ? List.of() : patterns.paradigm(word);
    return forms.isEmpty() ? guesser.paradigm(word, this::paradigm) : forms;
  }

  /** In «Ростов-на-Дону» the first part declines as any place's name. */
  private void addPlace(String first, String rest, LearnedVocabulary vocabulary, Found found) {
    for (CandidateReading part : of(new SpelledToken(first, first, Shape.CAPITAL), vocabulary)) {
      Analysis reading = part.reading();
      if (reading.partOfSpeech() == PartOfSpeech.PROPN && !reading.features().isAnimate()) {
        found.add(reading.asGuess(reading.lemma() + rest), part.source(), part.strength());
      }
    }
  }

  private void addListed(SpelledToken word, Found found) {
    if (word.shape() == Shape.DIGITS_AND_WORD) {
      patterns.analyse(word.normal(), 1, reading -> found.addIf(PartOfSpeech.ADJ, reading));
      found.listed = !found.list.isEmpty();
      return;
    }
    if (word.shape() == Shape.CODE && !lexicon.knows(word.normal())) {
      return;
    }
    List<Analysis> readings =
        lexicon.readings(guesser.withoutParticle(word.normal()), word.isCapitalised());
    int rank = -1;
    String lemma = "";
    for (Analysis reading : readings) {
      rank += reading.lemma().equals(lemma) ? 0 : 1;
      lemma = reading.lemma();
      Source source = reading.guessed() ? Source.LEXICON_GUESS : Source.LEXICON;
      found.add(reading, source, Math.min(rank, LAST_RANK));
      found.listed |= !reading.guessed();
      found.named |= !reading.guessed() && reading.partOfSpeech() == PartOfSpeech.PROPN;
    }
    if (word.isCapitalised()) {
      for (Analysis reading : readings) {
        if (reading.partOfSpeech() == PartOfSpeech.NOUN) {
          Analysis name = reading.withTags(PartOfSpeech.PROPN, reading.features());
          found.add(name, Source.CAPITALISED_NOUN, reading.guessed() ? 1 : 0);
        }
      }
    }
  }

  private void addGuesses(SpelledToken word, LearnedVocabulary vocabulary, Found found) {
    String normal = word.normal();
    if (word.shape() == Shape.INITIAL || normal.endsWith(".")) {
      return;
    }
    if (!found.listed) {
      guesser.guess(normal, word.isCapitalised(), vocabulary.endings(), found::add);
    } else if (language == Language.RUSSIAN && isOnlyShortAdjective(found.list)) {
      Guesser.byEnding(normal, false, vocabulary.endings(), found::add);
    }
    boolean mayBeName =
        found.listed ? word.shape() == Shape.CAPITAL && !found.named : word.isCapitalised();
    if (mayBeName) {
      Guesser.byEnding(normal, true, vocabulary.endings(), found::add);
      patterns.analyse(normal, 2, reading -> found.addIf(PartOfSpeech.PROPN, reading));
    }
  }

  /** Dictionaries make short forms that nobody uses, and these hide new nouns: «лайков». */
  private static boolean isOnlyShortAdjective(List<CandidateReading> listed) {
    return listed.size() == 1 && listed.get(0).tag().kind() == Tag.Kind.SHORT_ADJECTIVE;
  }

  private void addByShape(SpelledToken word, Found found) {
    String text = word.normal();
    switch (word.shape()) {
      case NUMBER -> {
        found.addPlain(text, PartOfSpeech.NUM, CARDINAL);
        // The Belarusian treebank allows no NumType on an adjective.
        found.addPlain(
            text, PartOfSpeech.ADJ, language == Language.RUSSIAN ? ORDINAL : Features.NONE);
      }
      case ROMAN -> {
        addStandIn("i", text, found);
        found.addPlain(text, PartOfSpeech.X, FOREIGN);
      }
      case FOREIGN, CODE -> {
        if (!found.listed) {
          found.addPlain(text, PartOfSpeech.X, FOREIGN);
          found.addPlain(text, PartOfSpeech.PROPN, FOREIGN);
        }
      }
      case MENTION -> found.addPlain(text, PartOfSpeech.PROPN, Features.NONE);
      case ADDRESS -> found.addPlain(text, PartOfSpeech.X, Features.NONE);
      case PUNCTUATION -> found.addPlain(text, PartOfSpeech.PUNCT, Features.NONE);
      case SYMBOL -> found.addPlain(text, PartOfSpeech.SYM, Features.NONE);
      case INITIAL -> found.addPlain(initial(text), PartOfSpeech.PROPN, ABBREVIATION);
      default -> {
        int before = found.list.size();
        if (!found.listed && word.shape() == Shape.UPPER && !text.endsWith(".")) {
          addStandIn("a", text, found);
        }
        if (!found.listed
            && found.list.size() == before
            && (text.endsWith(".") || word.shape() == Shape.UPPER)) {
          found.addPlain(text, PartOfSpeech.NOUN, ABBREVIATION);
          if (word.isCapitalised()) {
            found.addPlain(text, PartOfSpeech.PROPN, ABBREVIATION);
          }
        }
      }
    }
  }

  /** Adds the readings that the patterns give a Latin letter which stands for a class of words. */
  private void addStandIn(String letter, String text, Found found) {
    patterns.analyse(letter, 1, reading -> found.add(reading.withLemma(text), Source.SHAPE, 0));
  }

  /** The Russian treebanks drop the stop from the lemma of an initial; the Belarusian keeps it. */
  private String initial(String text) {
    return language == Language.RUSSIAN ? text.replace(".", "") : text;
  }

  /** The readings so far. Of two that the model could not tell apart, the first stays. */
  private static final class Found {
    final List<CandidateReading> list = new ArrayList<>();
    boolean listed;
    boolean named;

    /** A bit for each state so far, modulo 64. */
    private long states;

    void add(Analysis reading, Source source, int strength) {
      Tag tag = Tag.of(reading);
      boolean mayRepeat = (states & 1L << tag.state()) != 0;
      states |= 1L << tag.state();
      for (int at = 0; mayRepeat && at < list.size(); at++) {
        CandidateReading other = list.get(at);
        if (other.tag().state() != tag.state()) {
          continue;
        }
        boolean alike =
            source == other.source()
                ? reading.features().equals(other.reading().features())
                : reading.features().gender() == other.reading().features().gender();
        if (alike
            && reading.lemma().equals(other.reading().lemma())
            && (source != Source.LEXICON || reading.valency() == other.reading().valency())) {
          if (source == Source.SEEN && other.source() != Source.LEXICON) {
            list.set(at, new CandidateReading(reading, tag, source, strength));
          }
          return;
        }
      }
      list.add(new CandidateReading(reading, tag, source, strength));
    }

    void addSeen(Analysis reading, int strength) {
      add(reading, Source.SEEN, strength);
    }

    void addIf(PartOfSpeech part, Analysis reading) {
      if (reading.partOfSpeech() == part) {
        add(reading, Source.PATTERN, 0);
      }
    }

    void addPlain(String lemma, PartOfSpeech part, Features features) {
      boolean guessed =
          part == PartOfSpeech.X || features.equals(ABBREVIATION) || features.equals(FOREIGN);
      add(new Analysis(lemma, part, features, guessed), Source.SHAPE, 0);
    }
  }
}
