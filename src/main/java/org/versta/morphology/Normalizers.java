package org.versta.morphology;

import org.versta.NotForNewUse;
import org.versta.grammar.Language;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.grammar.internal.text.TextNormalizer;
import org.versta.models.ModelFiles;
import org.versta.tokenizer.internal.tokens.BoundaryWords;

/**
 * The normaliser with its dictionaries, which load only when a word is hyphenated or in capitals.
 */
@NotForNewUse
public final class Normalizers {
  private static final int LONGEST_ACRONYM = 4;

  private Normalizers() {}

  public static TextNormalizer of(Language language, ModelFiles files) {
    return files.shared(TextNormalizer.class, language, () -> create(language, files));
  }

  private static TextNormalizer create(Language language, ModelFiles files) {
    return new TextNormalizer(
        language,
        word -> language.isCyrillic() && Morphology.of(language, files).knows(word),
        word -> BoundaryWords.of(language, files).isConjunction(word),
        word -> language.isCyrillic() ? usualCase(word, Morphology.of(language, files)) : word);
  }

  static String usualCase(String capitals, Morphology morphology) {
    String lower = Spelling.lowerCase(capitals);
    if (capitals.length() == 1) {
      return lower;
    }
    String titled = capitals.charAt(0) + lower.substring(1);
    if (!morphology.knows(lower)) {
      return capitals.length() <= LONGEST_ACRONYM ? capitals : titled;
    }
    Analysis likeliest = morphology.analyses(titled).get(0);
    if (likeliest.partOfSpeech() != PartOfSpeech.PROPN) {
      return lower;
    }
    boolean acronym =
        likeliest.features().has("Abbr", "Yes") || capitals.length() < LONGEST_ACRONYM;
    return acronym ? capitals : titled;
  }
}
