package org.versta.morphology;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.versta.grammar.Case;
import org.versta.grammar.Features;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.models.ModelLine;
import org.versta.morphology.RussianDictionary.Cell;

/** Words with their forms written out, as in ru/words.txt. */
final class WordList {
  private static final List<Case> CASES =
      List.copyOf(EnumSet.range(Case.NOMINATIVE, Case.LOCATIVE));

  private final Map<String, List<Analysis>> readingsByForm = new HashMap<>();
  private final Map<String, List<Cell>> cellsByLemma = new HashMap<>();

  WordList(List<ModelLine> lines) {
    for (ModelLine line : lines) {
      List<String> words = line.words();
      int colon = words.indexOf(":");
      if (colon < 2 || colon > 3 || colon == words.size() - 1) {
        throw line.error("expected a lemma, a part of speech, any features, a colon and forms");
      }
      PartOfSpeech part = line.read(() -> TagMap.partOfSpeech(words.get(1)));
      Features features = line.read(() -> Features.parse(colon == 3 ? words.get(2) : ""));
      List<String> forms = words.subList(colon + 1, words.size());
      boolean declined = features.has("Case", "*");
      if (declined && forms.size() != CASES.size()) {
        throw line.error("Case=* needs the forms of six cases, found " + forms.size());
      }
      for (int index = 0; index < forms.size(); index++) {
        Features cell = declined ? features.with(CASES.get(index)) : features;
        add(forms.get(index), words.get(0), part, TagMap.combinations(cell.asMap()));
      }
    }
  }

  List<Analysis> readings(String word) {
    return readingsByForm.getOrDefault(word, List.of());
  }

  Set<String> forms() {
    return readingsByForm.keySet();
  }

  List<Cell> cells(String lemma) {
    return cellsByLemma.getOrDefault(Spelling.withoutYo(lemma), List.of());
  }

  private void add(String variants, String lemma, PartOfSpeech part, List<Features> bundles) {
    for (String form : variants.equals("-") ? new String[0] : variants.split("/", -1)) {
      for (Features features : bundles) {
        Analysis reading = new Analysis(lemma.equals("=") ? form : lemma, part, features);
        append(readingsByForm, form, reading);
        if (form.indexOf('ё') >= 0) {
          append(readingsByForm, Spelling.withoutYo(form), reading);
        }
        append(cellsByLemma, Spelling.withoutYo(reading.lemma()), new Cell(form, reading));
      }
    }
  }

  private static <T> void append(Map<String, List<T>> lists, String key, T member) {
    lists.computeIfAbsent(key, unused -> new ArrayList<>(2)).add(member);
  }
}
