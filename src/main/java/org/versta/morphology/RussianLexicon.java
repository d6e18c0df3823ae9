package org.versta.morphology;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.models.ModelFiles;
import org.versta.morphology.RussianDictionary.Cell;

/** Russian words: the dictionary, with the additions and corrections under models/. */
final class RussianLexicon implements Lexicon {
  private final RussianDictionary dictionary;
  private final WordList words;
  private final Corrections corrections;

  RussianLexicon(ModelFiles files) {
    dictionary = new RussianDictionary(files);
    words = new WordList(files.lines("morphology/ru/words.txt"));
    corrections = new Corrections(files.lines("morphology/ru/corrections.txt"));
  }

  @Override
  public List<Analysis> readings(String word, boolean capitalised) {
    List<Analysis> found = listed(word);
    if (!capitalised && found.stream().anyMatch(r -> r.partOfSpeech() != PartOfSpeech.PROPN)) {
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
    Set<String> spellings = new LinkedHashSet<>(List.of(word.lemma()));
    for (Analysis reading : dictionary.readings(word.lemma())) {
      if (Spelling.withoutYo(reading.lemma()).equals(word.lemma())) {
        spellings.add(reading.lemma());
      }
    }
    for (String lemma : spellings) {
      List<Cell> cells = new ArrayList<>(words.cells(lemma));
      for (Cell cell : dictionary.cells(lemma)) {
        List<Analysis> corrected = new ArrayList<>(1);
        corrections.apply(cell.reading(), corrected);
        corrected.forEach(reading -> cells.add(new Cell(cell.text(), reading)));
      }
      List<WordForm> forms = Inflection.ofSameWord(cells, word);
      if (!forms.isEmpty()) {
        return forms;
      }
    }
    return List.of();
  }

  private List<Analysis> listed(String word) {
    List<Analysis> found = new ArrayList<>(words.readings(word));
    for (Analysis reading : dictionary.readings(word)) {
      corrections.apply(reading, found);
    }
    return found;
  }
}
