package org.versta.context.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Features;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;
import org.versta.morphology.WordForm;

/**
 * The forms among which a sentence chooses: those of a word's likeliest lexeme that differ from it
 * only in case, number, gender or person.
 *
 * <p>The lexeme is chosen out of context on purpose. The network then sees «стали» under «стать» in
 * the contexts of the noun too, and learns not to doubt it there.
 *
 * @param forms distinct plain spellings in the order of a grammar's table; the first names the word
 * @param written the place of the word itself among them
 */
public record Alternatives(List<String> forms, int written) {
  /** A paradigm with more spellings than this is cut. */
  public static final int MOST = 16;

  private static final List<String> KEPT = List.of("Tense", "Voice", "Degree");

  /** The alternatives of a plain word; null when it has no other form. */
  public static @Nullable Alternatives of(String word, Morphology morphology, WordEncoder encoder) {
    return word.length() < 2 || !Spelling.isCyrillic(word.charAt(word.length() - 1))
        ? null
        : of(word, likeliest(morphology.analyses(word)), morphology, encoder);
  }

  /** The alternatives of a plain word in one of its readings; null when it has no other form. */
  public static @Nullable Alternatives of(
      String word, Analysis reading, Morphology morphology, WordEncoder encoder) {
    FormClass formClass = FormClass.of(reading);
    if (formClass == FormClass.UNINFLECTED || Character.isDigit(word.charAt(0))) {
      return null;
    }
    String model = reading.partOfSpeech() == PartOfSpeech.PROPN ? word.substring(0, 1) : "";
    String own = Spelling.inCaseOf(model, Spelling.lowerCase(word));
    List<WordForm> cells = new ArrayList<>(morphology.paradigm(reading));
    cells.removeIf(
        cell ->
            FormClass.of(reading.partOfSpeech(), cell.features()) != formClass
                || !isSameSeries(formClass, reading.features(), cell.features()));
    cells.sort(Alternatives::inTableOrder);
    List<String> forms = new ArrayList<>();
    for (WordForm cell : cells) {
      String form = Spelling.inCaseOf(model, encoder.plain(cell.text()));
      if (!forms.contains(form) && forms.size() < MOST - 1) {
        forms.add(form);
      }
    }
    if (!forms.contains(own)) {
      forms.add(own);
    }
    return forms.size() < 2 ? null : new Alternatives(List.copyOf(forms), forms.indexOf(own));
  }

  /** The first reading of the lexeme and class that have the largest share together. */
  public static Analysis likeliest(List<Analysis> readings) {
    Analysis best = readings.get(0);
    float bestShare = 0;
    for (Analysis reading : readings) {
      float share = 0;
      for (Analysis other : readings) {
        boolean same =
            other.lemma().equals(reading.lemma()) && FormClass.of(other) == FormClass.of(reading);
        share += same ? other.probability() : 0;
      }
      if (share > bestShare) {
        best = reading;
        bestShare = share;
      }
    }
    return best;
  }

  private static int inTableOrder(WordForm one, WordForm other) {
    Features first = one.features();
    Features second = other.features();
    int order = compare(first.number(), second.number());
    order = order != 0 ? order : compare(first.gender(), second.gender());
    order = order != 0 ? order : compare(first.grammaticalCase(), second.grammaticalCase());
    return order != 0 ? order : second.person() - first.person();
  }

  /** A form without the category comes first. */
  private static <T extends Enum<T>> int compare(@Nullable T one, @Nullable T other) {
    return one == null || other == null
        ? Boolean.compare(one != null, other != null)
        : one.compareTo(other);
  }

  private static boolean isSameSeries(FormClass formClass, Features own, Features other) {
    boolean derived = formClass == FormClass.MODIFIER || formClass == FormClass.SHORT;
    for (String name : KEPT) {
      boolean compared = derived || name.equals("Tense");
      if (compared
          && own.get(name) != null
          && other.get(name) != null
          && !Objects.equals(own.get(name), other.get(name))) {
        return false;
      }
    }
    return true;
  }
}
