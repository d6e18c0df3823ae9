package org.versta.morphology.internal.russian;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Features;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;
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
  private final Set<String> rareForms = new HashSet<>();
  private final List<String> rareEndings = new ArrayList<>();

  /** Threads share it without locks; a lost write costs a repeated look-up. */
  private final @Nullable Cells[] recentCells = new Cells[256];

  private record Cells(String headword, String lemma, List<TaggedForm> forms) {}

  public RussianLexicon(ModelFiles files) {
    dictionary = new RussianDictionary(files);
    words = new WordList(files.lines("morphology/ru/words.txt"));
    corrections = new DictionaryCorrections(files.lines("morphology/ru/corrections.txt"));
    lemmaEndings = new LemmaEndings(files.lines("morphology/ru/lemmas.txt"));
    for (ModelLine line : files.lines("morphology/ru/variants.txt")) {
      for (String form : line.words()) {
        if (form.startsWith("~")) {
          rareEndings.add(form.substring(1));
        } else {
          rareForms.add(form);
        }
      }
    }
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
      if (isOf(Spelling.withoutYo(word.lemma()), lemmaEndings.apply(word.lemma(), reading))) {
        headwords.add(reading.lemma());
      }
    }
    for (String headword : headwords) {
      List<WordForm> forms = Paradigms.ofSameWord(cells(headword, word.lemma()), word);
      if (!forms.isEmpty()) {
        return forms;
      }
    }
    return List.of();
  }

  /** The checker asks about one word several times in a row. */
  private List<TaggedForm> cells(String headword, String lemma) {
    int slot = headword.hashCode() & (recentCells.length - 1);
    Cells known = recentCells[slot];
    if (known == null || !known.headword.equals(headword) || !known.lemma.equals(lemma)) {
      known = new Cells(headword, lemma, findCells(headword, Spelling.withoutYo(lemma)));
      recentCells[slot] = known;
    }
    return known.forms;
  }

  /** The forms under a headword of the dictionary that belong to a lemma, the rare ones last. */
  private List<TaggedForm> findCells(String headword, String plainLemma) {
    List<TaggedForm> cells = new ArrayList<>(words.cells(headword));
    List<Analysis> corrected = new ArrayList<>();
    for (TaggedForm cell : dictionary.cells(headword)) {
      corrected.clear();
      corrections.apply(cell.reading(), corrected);
      for (Analysis reading : corrected) {
        if (isOf(plainLemma, reading)
            || isOf(plainLemma, lemmaEndings.apply(cell.text(), reading))) {
          cells.add(new TaggedForm(cell.text(), reading));
        }
      }
    }
    if (!cells.stream().allMatch(RussianLexicon::isShortened)) {
      cells.removeIf(RussianLexicon::isShortened);
    }
    List<TaggedForm> usual = new ArrayList<>(cells.size());
    List<TaggedForm> rare = new ArrayList<>();
    for (TaggedForm cell : cells) {
      (isRare(cell.text()) ? rare : usual).add(cell);
    }
    usual.addAll(rare);
    return List.copyOf(usual);
  }

  private static boolean isShortened(TaggedForm cell) {
    return cell.reading().features().has("Abbr", "Yes");
  }

  private boolean isRare(String form) {
    for (String ending : rareEndings) {
      if (form.endsWith(ending)) {
        return true;
      }
    }
    return rareForms.contains(form);
  }

  private static boolean isOf(String plainLemma, Analysis reading) {
    return Spelling.withoutYo(reading.lemma()).equals(plainLemma);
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
