package org.versta.morphology.internal.russian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.versta.grammar.Features;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.models.ModelFiles;
import org.versta.morphology.Analysis;
import org.versta.morphology.WordForm;
import org.versta.morphology.internal.lexicon.Paradigms;
import org.versta.morphology.internal.lexicon.TaggedForm;
import org.versta.morphology.internal.lexicon.WordLexicon;
import org.versta.morphology.internal.lexicon.WordList;

/** Russian words: the dictionary, with the additions and corrections under models/. */
public final class RussianLexicon implements WordLexicon {
  public static final String DICTIONARY = RussianDictionary.FOLDER + "russian.dict";

  private static final Features POSITIVE = Features.parse("Degree=Pos");
  private static final Features COMPARATIVE = Features.parse("Degree=Cmp");

  private final RussianDictionary dictionary;
  private final WordList words;
  private final DictionaryCorrections corrections;
  private final LemmaEndings lemmaEndings;
  private final List<String> rareForms = new ArrayList<>();

  public RussianLexicon(ModelFiles files) {
    dictionary = new RussianDictionary(files);
    words = new WordList(files.lines("morphology/ru/words.txt"));
    corrections = new DictionaryCorrections(files.lines("morphology/ru/corrections.txt"));
    lemmaEndings = new LemmaEndings(files.lines("morphology/ru/lemmas.txt"));
    files.lines("morphology/ru/variants.txt").forEach(line -> rareForms.addAll(line.words()));
  }

  /** A word in lower case is no name, unless it can be nothing else; then it is but a guess. */
  @Override
  public List<Analysis> readings(String word, boolean capitalised) {
    List<Analysis> found = listed(word);
    int names = 0;
    for (Analysis reading : found) {
      names += reading.partOfSpeech() == PartOfSpeech.PROPN ? 1 : 0;
    }
    if (!capitalised && names == found.size()) {
      found.replaceAll(reading -> reading.asGuess(reading.lemma()));
    } else if (!capitalised && names > 0) {
      found.removeIf(reading -> reading.partOfSpeech() == PartOfSpeech.PROPN);
    }
    return found;
  }

  @Override
  public boolean knows(String word) {
    return !listed(word).isEmpty();
  }

  @Override
  public List<WordForm> paradigm(Analysis word) {
    Set<String> headwords = new LinkedHashSet<>(List.of(word.lemma()));
    for (Analysis reading : dictionary.readings(word.lemma())) {
      if (isOf(word, lemmaEndings.apply(word.lemma(), reading))) {
        headwords.add(reading.lemma());
      }
    }
    for (String headword : headwords) {
      List<TaggedForm> cells = new ArrayList<>(words.cells(headword));
      for (TaggedForm cell : dictionary.cells(headword)) {
        List<Analysis> corrected = new ArrayList<>(1);
        corrections.apply(cell.reading(), corrected);
        for (Analysis reading : corrected) {
          if (isOf(word, reading) || isOf(word, lemmaEndings.apply(cell.text(), reading))) {
            cells.add(new TaggedForm(cell.text(), reading));
          }
        }
      }
      if (!cells.stream().allMatch(RussianLexicon::isShortened)) {
        cells.removeIf(RussianLexicon::isShortened);
      }
      cells.sort(Comparator.comparing(this::isRare));
      List<WordForm> forms = Paradigms.ofSameWord(cells, word);
      if (!forms.isEmpty()) {
        return forms;
      }
    }
    return List.of();
  }

  private static boolean isShortened(TaggedForm cell) {
    return cell.reading().features().has("Abbr", "Yes");
  }

  private boolean isRare(TaggedForm cell) {
    for (String form : rareForms) {
      boolean ending = form.startsWith("~");
      int length = form.length() - 1;
      if (ending
          ? cell.text().regionMatches(cell.text().length() - length, form, 1, length)
          : cell.text().equals(form)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOf(Analysis word, Analysis reading) {
    return Spelling.withoutYo(reading.lemma()).equals(Spelling.withoutYo(word.lemma()));
  }

  private List<Analysis> listed(String word) {
    List<Analysis> found = new ArrayList<>(words.readings(word));
    List<Analysis> readings = dictionary.readings(word);
    if (readings.isEmpty() && word.indexOf('ё') >= 0) {
      readings = dictionary.readings(Spelling.withoutYo(word));
    }
    for (Analysis reading : readings) {
      corrections.apply(lemmaEndings.apply(word, reading), found);
      if (reading.features().equals(COMPARATIVE)) {
        found.add(new Analysis(adverb(reading.lemma(), word), PartOfSpeech.ADV, COMPARATIVE));
      }
    }
    if (lacksAdverb(word, found)) {
      found.add(new Analysis(word, PartOfSpeech.ADV, POSITIVE, true));
    }
    return found;
  }

  /** Any short adjective in -о, -е or -ски makes an adverb, though the dictionary lists few. */
  private static boolean lacksAdverb(String word, List<Analysis> readings) {
    if (!word.endsWith("о") && !word.endsWith("е") && !word.endsWith("ски")) {
      return false;
    }
    boolean isShort = false;
    for (Analysis reading : readings) {
      if (reading.partOfSpeech() == PartOfSpeech.ADV) {
        return false;
      }
      isShort |=
          reading.partOfSpeech() == PartOfSpeech.ADJ && reading.features().has("Variant", "Short");
    }
    return isShort;
  }

  /** The dictionary has a comparative only under its adjective, though it is an adverb's too. */
  private String adverb(String adjective, String comparative) {
    String adverb = adjective.substring(0, Math.max(adjective.length() - 2, 0)) + "о";
    return dictionary.readings(adverb).isEmpty() ? comparative : adverb;
  }
}
