package org.versta.morphology.internal.guessing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Features;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.models.ModelLine;
import org.versta.morphology.Analysis;
import org.versta.morphology.WordForm;
import org.versta.morphology.internal.guessing.CandidateReading.Source;
import org.versta.morphology.internal.lexicon.Paradigms;
import org.versta.morphology.internal.lexicon.WordLexicon;

/** Reads and inflects a new word by the known parts between its hyphens: ru/compounds.txt. */
final class HyphenatedWords {
  private final WordLexicon lexicon;

  /** For a first half, whether it declines; one that is not here does if it names a being. */
  private final Map<String, Boolean> declining = new HashMap<>();

  private final List<String> joints = new ArrayList<>();
  private final List<String> surnameEndings = new ArrayList<>();

  HyphenatedWords(WordLexicon lexicon, List<ModelLine> lines) {
    this.lexicon = lexicon;
    for (ModelLine line : lines) {
      List<String> words = line.words();
      String kind = words.size() > 2 && words.get(1).equals(":") ? words.get(0) : "";
      if (!List.of("declines", "stays", "joins", "surname").contains(kind)) {
        throw line.error("expected declines, stays, joins or surname, a colon and words");
      }
      for (String word : words.subList(2, words.size())) {
        if (kind.equals("joins")) {
          joints.add("-" + word + "-");
        } else if (kind.equals("surname")) {
          surnameEndings.add(word);
        } else {
          declining.putIfAbsent(word, kind.equals("declines"));
        }
      }
    }
  }

  /** Where the part that never changes begins in a name like «Ростов-на-Дону», or -1. */
  int joint(String word) {
    for (String joint : word.indexOf('-') < 0 ? List.<String>of() : joints) {
      if (word.indexOf(joint) > 0) {
        return word.indexOf(joint);
      }
    }
    return -1;
  }

  /** Hands over the readings, and tells whether they make a guess by ending needless. */
  boolean analyse(String word, boolean capitalised, Guesser.Sink sink) {
    int hyphen = word.lastIndexOf('-');
    if (hyphen <= 0 || hyphen == word.length() - 1) {
      return false;
    }
    String head = word.substring(0, hyphen);
    List<Analysis> firsts = listed(lexicon, head, capitalised);
    List<Analysis> lasts = listed(lexicon, word.substring(hyphen + 1), capitalised);
    boolean inflected = firsts.stream().noneMatch(first -> isLemma(first, head));
    boolean found = false;
    for (Analysis last : lasts) {
      for (Analysis first : firsts) {
        if (declineTogether(first, last)
            && (inflected || declining.getOrDefault(first.lemma(), false))) {
          // The first half gives its gender to the whole: «музей-усадьба открыт».
          sink.add(first.asGuess(first.lemma() + "-" + last.lemma()), Source.HYPHENATED, 2);
          found = true;
        }
      }
    }
    for (Analysis last : found ? List.<Analysis>of() : lasts) {
      sink.add(last.asGuess(head + "-" + last.lemma()), Source.HYPHENATED, 1);
      found |= last.partOfSpeech() == PartOfSpeech.ADJ && last.features().grammaticalCase() != null;
    }
    return found;
  }

  /** The forms of a lemma with a hyphen; none when its parts are not known. */
  List<WordForm> paradigm(Analysis word, Function<Analysis, List<WordForm>> ofPart) {
    String lemma = word.lemma();
    int joint = joint(lemma);
    if (joint > 0) {
      return ofPart.apply(word.withLemma(lemma.substring(0, joint))).stream()
          .map(form -> new WordForm(form.text() + lemma.substring(joint), form.features()))
          .toList();
    }
    int hyphen = lemma.lastIndexOf('-');
    if (hyphen <= 0 || hyphen == lemma.length() - 1) {
      return List.of();
    }
    String head = lemma.substring(0, hyphen);
    String tail = lemma.substring(hyphen + 1);
    if (isDoubleSurname(word)) {
      Analysis surname = word.withLemma(head);
      Analysis second = word.withLemma(tail);
      return together(ofPart.apply(surname), second, ofPart.apply(second));
    }
    Analysis first = Paradigms.family(word.partOfSpeech()) == PartOfSpeech.NOUN ? noun(head) : null;
    if (first != null
        && declining.getOrDefault(
            head, word.partOfSpeech() == PartOfSpeech.NOUN && first.features().isAnimate())) {
      Analysis last = Objects.requireNonNullElse(noun(tail), word.withLemma(tail));
      List<WordForm> forms = together(lexicon.paradigm(first), last, ofPart.apply(last));
      if (!forms.isEmpty()) {
        return forms;
      }
    }
    return Guesser.attach(head + "-", lexicon.paradigm(word.withLemma(tail)));
  }

  /** Whether a name has a part that declines before its last one. */
  boolean declinesInside(Analysis word) {
    return joint(word.lemma()) > 0 || isDoubleSurname(word);
  }

  /** Both halves of «Салтыков-Щедрин» decline, as the first is a surname too. */
  private boolean isDoubleSurname(Analysis word) {
    String head = word.lemma().substring(0, Math.max(word.lemma().lastIndexOf('-'), 0));
    return word.partOfSpeech() == PartOfSpeech.PROPN
        && word.features().isAnimate()
        && surnameEndings.stream().anyMatch(head::endsWith);
  }

  private static List<WordForm> together(
      List<WordForm> firsts, Analysis last, List<WordForm> lasts) {
    List<WordForm> forms = new ArrayList<>();
    for (WordForm form : firsts) {
      Features place = form.features().without("Gender").without("Animacy");
      Paradigms.closest(lasts, last.features(), place).stream()
          .limit(1)
          .forEach(text -> forms.add(new WordForm(form.text() + "-" + text, form.features())));
    }
    return forms;
  }

  /** The noun whose lemma this is, or null. */
  private @Nullable Analysis noun(String lemma) {
    for (Analysis reading : listed(lexicon, lemma, false)) {
      if (reading.partOfSpeech() == PartOfSpeech.NOUN && isLemma(reading, lemma)) {
        return reading;
      }
    }
    return null;
  }

  private static boolean isLemma(Analysis reading, String word) {
    return Spelling.withoutYo(reading.lemma()).equals(Spelling.withoutYo(word));
  }

  /** Both halves decline in «врача-терапевта», but only the second in «бизнес-плана». */
  private static boolean declineTogether(Analysis first, Analysis last) {
    return first.partOfSpeech() == PartOfSpeech.NOUN
        && last.partOfSpeech() == PartOfSpeech.NOUN
        && first.features().grammaticalCase() == last.features().grammaticalCase()
        && first.features().number() == last.features().number();
  }

  /** The readings that a dictionary gives. */
  static List<Analysis> listed(WordLexicon lexicon, String word, boolean capitalised) {
    List<Analysis> readings = new ArrayList<>(lexicon.readings(word, capitalised));
    readings.removeIf(Analysis::guessed);
    return readings;
  }
}
