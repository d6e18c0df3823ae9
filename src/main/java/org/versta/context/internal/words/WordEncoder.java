package org.versta.context.internal.words;

import java.util.List;
import org.versta.grammar.Language;
import org.versta.grammar.Spelling;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;

/** Turns a spelling into numbers. Training and checking both go through here. */
public final class WordEncoder {
  /** Stands for a counted noun whose form is not shown, as that of «км» or «%». */
  public static final String COUNTED_NOUN = "<counted>";

  private static final int ENDING_LETTERS = 3;
  private static final int MOST_DIGITS = 5;

  private final Language language;
  private final Morphology morphology;

  public WordEncoder(Language language, Morphology morphology) {
    this.language = language;
    this.morphology = morphology;
  }

  /**
   * The word without what differs between writers: stress marks, the dots of a Russian ё, and the
   * breve of a Belarusian ў that opens it.
   */
  public String plain(String word) {
    String clean = Spelling.clean(word, language);
    if (language == Language.RUSSIAN) {
      return Spelling.withoutYo(clean);
    }
    return clean.startsWith("ў") ? "у" + clean.substring(1) : clean;
  }

  /** The numbers of a {@link #plain} word. */
  public EncodedWord encode(String word) {
    if (word.isEmpty() || word.equals(COUNTED_NOUN)) {
      return new EncodedWord(new byte[InputFeatures.COUNT], hash("form", word), 0, 0);
    }
    List<Analysis> readings = morphology.analyses(word);
    String form = Spelling.lowerCase(word);
    String lemma = Spelling.lowerCase(plain(readings.get(0).lemma()));
    String ending = form.substring(Math.max(0, form.length() - ENDING_LETTERS));
    char first = word.charAt(0);
    char last = form.charAt(form.length() - 1);
    if (Character.isDigit(first)) {
      lemma = countClass(form);
      form = digitShape(form);
      ending = Spelling.isCyrillic(last) ? ending.replaceAll("\\d", "0") : "0";
    } else if (Character.isLetter(first) && word.chars().noneMatch(c -> isCyrillic(c))) {
      form = form.matches("[ivx]+") && Character.isUpperCase(first) ? "<roman>" : "<latin>";
      lemma = "<latin>";
      ending = "";
    } else if (!Character.isLetter(first)) {
      lemma = markClass(first);
    }
    return new EncodedWord(
        InputFeatures.of(word, readings),
        hash("form", form),
        hash("lemma", lemma),
        hash("ending", ending));
  }

  private static boolean isCyrillic(int letter) {
    return Spelling.isCyrillic((char) letter);
  }

  /** The last digit's class, which decides the form of a counted noun. */
  private static String countClass(String digits) {
    char last = digits.charAt(digits.length() - 1);
    boolean teen = digits.length() > 1 && digits.charAt(digits.length() - 2) == '1';
    if (!Character.isDigit(last)) {
      return "<digits with letters>";
    }
    if (teen || last == '0' || last > '4') {
      return "<many>";
    }
    return last == '1' ? "<one>" : "<few>";
  }

  /** Tells years, small counts, decimals and clause numbers apart. */
  private static String digitShape(String digits) {
    if (digits.chars().allMatch(Character::isDigit)) {
      return "0".repeat(Math.min(digits.length(), MOST_DIGITS));
    }
    return digits.replaceAll("\\d+", "0").replaceAll("\\p{L}+", "a");
  }

  private static String markClass(char mark) {
    return switch (mark) {
      case '"', '«', '»', '„', '“', '”', '\'' -> "\"";
      case '-', '–', '—', '―', '−' -> "-";
      default -> String.valueOf(mark);
    };
  }

  /** FNV-1a: {@code String.hashCode} gives many short Cyrillic words one value. */
  private static int hash(String kind, String text) {
    String key = kind + "=" + text;
    int hash = 0x811C9DC5;
    for (int at = 0; at < key.length(); at++) {
      hash = (hash ^ key.charAt(at)) * 0x01000193;
    }
    return hash;
  }
}
