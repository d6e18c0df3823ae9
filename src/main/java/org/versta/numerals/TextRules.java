package org.versta.numerals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;

/** How a language writes numbers in running text: {@code numerals/<language>/text.txt}. */
final class TextRules {
  private static final int HALF_START = 3;

  /** The marks that may be a decimal separator. */
  final Set<String> decimalMarks = new HashSet<>();

  /** The marks that part digit groups even where they stand only once, as in English 1,000. */
  final Set<String> groupMarks = new HashSet<>();

  /** What stands between digits and their ending: «5-й». */
  final Set<String> endingMarks = new HashSet<>();

  /** Endings that need no mark: 5th. */
  final Set<String> bareEndings = new HashSet<>();

  /** Endings that are read as a cardinal's when they fit an ordinal too: «3-х». */
  final Set<String> cardinalEndings = new HashSet<>();

  /** What "half" is as a prefix, and the words that it halves. */
  final Map<String, List<String>> halves = new HashMap<>();

  /** Homonyms, which standing alone are numerals only in these contexts. */
  final Map<String, Context> only = new HashMap<>();

  /** Words that standing alone are no numerals in these contexts. */
  final Map<String, Context> never = new HashMap<>();

  /** Where a dot after digits makes them an ordinal. */
  Context ordinalDot = Context.NONE;

  /** Where any well-formed row of Roman digits is a numeral. */
  Context roman = Context.NONE;

  private String halfStart = "";

  TextRules(Language language, ModelFiles models) {
    for (ModelLine line : models.lines(String.join("/", "numerals", language.code(), "text.txt"))) {
      List<String> words = line.words();
      try {
        read(words.get(0), words.subList(1, words.size()));
      } catch (IllegalArgumentException e) {
        throw line.error(String.valueOf(e.getMessage()));
      }
    }
  }

  /** Whether a word begins with the first three letters of a prefix for "half". */
  boolean mayBeginHalf(Passage passage, int begin) {
    String start = halfStart;
    return start.length() == HALF_START
        && passage.at(begin + 2) == start.charAt(2)
        && passage.at(begin + 1) == start.charAt(1)
        && Character.toLowerCase(passage.at(begin)) == start.charAt(0);
  }

  private void read(String keyword, List<String> values) {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("'" + keyword + "' needs a value");
    }
    switch (keyword) {
      case "decimal-marks" -> decimalMarks.addAll(values);
      case "group-marks" -> groupMarks.addAll(values);
      case "ending-marks" -> endingMarks.addAll(values);
      case "bare-endings" -> bareEndings.addAll(values);
      case "cardinal-endings" -> cardinalEndings.addAll(values);
      case "ordinal-dot" -> ordinalDot = ordinalDot.with(values);
      case "roman" -> roman = roman.with(values);
      case "only" -> addContexts(only, values);
      case "never" -> addContexts(never, values);
      case "half" -> addHalves(values.get(0), values.subList(1, values.size()));
      default -> throw new IllegalArgumentException("unknown keyword '" + keyword + "'");
    }
  }

  private void addHalves(String prefix, List<String> words) {
    if (prefix.length() < HALF_START || !prefix.startsWith(halfStart)) {
      throw new IllegalArgumentException("all prefixes must begin with the same three letters");
    }
    halfStart = prefix.substring(0, HALF_START);
    List<String> patterns = halves.computeIfAbsent(prefix, key -> new ArrayList<>());
    for (String word : words) {
      patterns.add(Context.fold(word));
    }
  }

  private static void addContexts(Map<String, Context> contexts, List<String> values) {
    int words = 0;
    while (words < values.size() && !values.get(words).endsWith(":")) {
      words++;
    }
    for (String word : values.subList(0, words)) {
      String key = Context.fold(word);
      Context known = contexts.getOrDefault(key, Context.NONE);
      contexts.put(key, known.with(values.subList(words, values.size())));
    }
  }
}
