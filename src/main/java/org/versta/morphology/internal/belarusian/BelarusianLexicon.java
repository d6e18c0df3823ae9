package org.versta.morphology.internal.belarusian;

import java.util.ArrayList;
import java.util.List;
import org.versta.grammar.PartOfSpeech;
import org.versta.models.ModelFiles;
import org.versta.morphology.Analysis;
import org.versta.morphology.WordForm;
import org.versta.morphology.internal.lexicon.Paradigms;
import org.versta.morphology.internal.lexicon.TaggedForm;
import org.versta.morphology.internal.lexicon.WordLexicon;
import org.versta.morphology.internal.lexicon.WordList;

/** Belarusian words: those written out under models/, then the open classes, in either spelling. */
public final class BelarusianLexicon implements WordLexicon {
  public static final String DICTIONARY = FormList.RESOURCE;

  /** No word is longer; this bounds the work on a run of letters. */
  private static final int MAX_LENGTH = 64;

  /** The count of a word that the training text lacks. That text is small, so roots are taken. */
  private static final double UNSEEN = 0.25;

  private final WordList words;
  private final WordList abbreviations;
  private final OpenClasses openClasses;
  private final ClassicalSpelling classical;

  private final LexemeModel model;

  public BelarusianLexicon(ModelFiles files) {
    this(files, LexemeModel.load(files));
  }

  public BelarusianLexicon(ModelFiles files, LexemeModel model) {
    this.model = model;
    words = new WordList(files.lines("morphology/be/words.txt"));
    abbreviations = new WordList(files.lines("morphology/be/abbreviations.txt"));
    openClasses = new OpenClasses(files, model);
    classical =
        new ClassicalSpelling(
            files.lines("morphology/be/classical.txt"),
            files.lines("morphology/be/soft-signs.txt"));
  }

  @Override
  public List<Analysis> readings(String word, boolean capitalised) {
    if (word.isEmpty() || word.length() > MAX_LENGTH) {
      return List.of();
    }
    String written = withInitialU(word);
    String official = official(written, capitalised);
    List<Analysis> found =
        new ArrayList<>(official.equals(written) ? List.of() : words.readings(written));
    for (Analysis reading : officialReadings(official, capitalised)) {
      // The treebanks spell the lemma of a preposition officially, whatever the text does.
      boolean keep = official.equals(written) || reading.partOfSpeech() == PartOfSpeech.ADP;
      String lemma = reading.lemma();
      found.add(keep ? reading : reading.withLemma(classical.restore(lemma, official, written)));
    }
    return found;
  }

  @Override
  public boolean knows(String word) {
    return !word.isEmpty()
        && word.length() <= MAX_LENGTH
        && isListed(official(withInitialU(word), true), true);
  }

  @Override
  public List<WordForm> paradigm(Analysis word) {
    if (word.lemma().isEmpty() || word.lemma().length() > MAX_LENGTH) {
      return List.of();
    }
    String written = withInitialU(word.lemma());
    String official = official(written, word.partOfSpeech() == PartOfSpeech.PROPN);
    List<WordForm> forms = Paradigms.ofSameWord(words.cells(official), word);
    if (forms.isEmpty()) {
      forms = openClasses.paradigm(word.withLemma(official));
    }
    List<WordForm> restored = new ArrayList<>(forms.size());
    for (WordForm form : forms) {
      String text = classical.restore(form.text(), official, written);
      restored.add(new WordForm(text, form.features()));
    }
    return restored;
  }

  private List<Analysis> officialReadings(String word, boolean capitalised) {
    List<Analysis> found = new ArrayList<>(words.readings(word));
    found.addAll(abbreviations.readings(word));
    for (Analysis reading : openClasses.readings(word, capitalised, found.isEmpty())) {
      if (!isWrittenOut(reading)) {
        found.add(reading);
      }
    }
    return byFrequency(found);
  }

  /** The readings, likeliest first, each with its odds against the first as the probability. */
  private List<Analysis> byFrequency(List<Analysis> readings) {
    readings.replaceAll(
        one ->
            one.withProbability(one.probability() * (float) Math.sqrt(UNSEEN + model.count(one))));
    readings.sort((one, other) -> Float.compare(other.probability(), one.probability()));
    float best = readings.isEmpty() ? 1 : readings.get(0).probability();
    readings.replaceAll(one -> one.withProbability(one.probability() / best));
    return readings;
  }

  /** A word of words.txt has all of its forms there, so the classes have nothing to add. */
  private boolean isWrittenOut(Analysis reading) {
    for (TaggedForm cell : words.cells(reading.lemma())) {
      if (Paradigms.family(cell.reading().partOfSpeech()) == reading.partOfSpeech()) {
        return true;
      }
    }
    return false;
  }

  /** The spelling under which to look a word up. */
  private String official(String word, boolean capitalised) {
    if (isListed(word, capitalised)) {
      return word;
    }
    String hard = classical.withoutSoftening(word);
    if (!isListed(hard, capitalised)) {
      for (String spelling : classical.loanSpellings(hard)) {
        if (isListed(spelling, capitalised)) {
          return spelling;
        }
      }
    }
    return hard;
  }

  private boolean isListed(String word, boolean capitalised) {
    return !words.readings(word).isEmpty() || openClasses.isListed(word, capitalised);
  }

  /** After a vowel, a word's first у is written ў. */
  private static String withInitialU(String word) {
    return word.charAt(0) == 'ў' ? "у".concat(word.substring(1)) : word;
  }
}
