package org.versta.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.versta.NotForNewUse;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;

/**
 * The cases that prepositions and other words govern: {@code grammar/ru/government.txt} and its
 * Belarusian twin, which every engine reads. Immutable and shared.
 */
@NotForNewUse
public final class Government {
  /** The cases of Russian and Belarusian, in the order of a paradigm. */
  public static final List<Case> CASES = List.of(Case.values()).subList(0, 6);

  /** What kind of word governs; the Russian file explains each. */
  public enum Kind {
    PREPOSITION,
    ADVERB,
    PHRASE,
    COMPARATIVE,
    VERB,
    NEGATED,
    NOUN,
    NAME
  }

  /**
   * One line of the file.
   *
   * @param phrases each as {@link #key} spells it
   * @param ofNumber the cases that a number takes, likeliest first
   * @param ofNoun the cases that any noun phrase may take
   * @param inanimateAccusative whether the accusative is that of things only: «по пояс»
   */
  public record Governor(
      Kind kind,
      List<String> phrases,
      List<Case> ofNumber,
      Set<Case> ofNoun,
      boolean inanimateAccusative) {

    public static Governor parse(ModelLine line) {
      List<String> fields = line.fields('|', 3);
      List<Case> ofNumber = new ArrayList<>();
      Set<Case> ofNoun = EnumSet.noneOf(Case.class);
      boolean inanimate = false;
      for (String code : spaced(fields.get(1))) {
        boolean marked = code.endsWith(".num") || code.endsWith("acc.inan");
        String name = marked ? code.substring(0, code.lastIndexOf('.')) : code;
        Case governed = line.read(() -> Case.of(name));
        if (!CASES.contains(governed)) {
          throw line.error("the cases are nom, gen, dat, acc, ins and loc");
        }
        ofNumber.add(governed);
        inanimate |= code.endsWith(".inan");
        if (!code.endsWith(".num")) {
          ofNoun.add(governed);
        }
      }
      return new Governor(
          line.read(() -> kindNamed(fields.get(0))),
          phrasesIn(fields.get(2), line),
          List.copyOf(ofNumber),
          Collections.unmodifiableSet(ofNoun),
          inanimate);
    }
  }

  private final Map<String, Governor> prepositions;

  private Government(List<ModelLine> lines) {
    Map<String, Governor> found = new LinkedHashMap<>();
    for (ModelLine line : lines) {
      Governor governor = Governor.parse(line);
      if (governor.kind() == Kind.PREPOSITION || governor.kind() == Kind.ADVERB) {
        governor.phrases().forEach(phrase -> found.putIfAbsent(phrase, governor));
      }
    }
    found.values().removeIf(governor -> governor.ofNoun().isEmpty());
    prepositions = Collections.unmodifiableMap(found);
  }

  public static Government of(Language language, ModelFiles files) {
    return files.shared(
        Government.class, language, () -> new Government(files.lines(fileName(language))));
  }

  public static String fileName(Language language) {
    return "grammar/" + language.code() + "/government.txt";
  }

  /** Every preposition that a noun phrase may follow, by its words' keys joined with spaces. */
  public Map<String, Governor> prepositions() {
    return prepositions;
  }

  /** The preposition with this normalised spelling, if there is one. */
  public @Nullable Governor preposition(String normal) {
    return prepositions.get(key(normal));
  }

  /** A word as the tables spell it: е for ё, у for a first ў, and no abbreviation's full stop. */
  public static String key(String normal) {
    String key = Spelling.withoutYo(normal);
    if (key.startsWith("ў")) {
      key = "у" + key.substring(1);
    }
    return key.length() > 1 && key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
  }

  /** The phrases that stand between commas in a field, as keys. */
  public static List<String> phrasesIn(String field, ModelLine line) {
    List<String> phrases = new ArrayList<>();
    for (String phrase : field.split(",", -1)) {
      if (phrase.isBlank()) {
        throw line.error("a phrase is empty");
      }
      List<String> words = spaced(phrase.strip());
      words.replaceAll(Government::key);
      phrases.add(String.join(" ", words));
    }
    return List.copyOf(phrases);
  }

  private static Kind kindNamed(String name) {
    for (Kind kind : Kind.values()) {
      if (kind.name().toLowerCase(Locale.ROOT).equals(name)) {
        return kind;
      }
    }
    throw new IllegalArgumentException("unknown kind '" + name + "'");
  }

  /** The pieces between runs of spaces. A pattern would be compiled again for each phrase. */
  private static List<String> spaced(String text) {
    List<String> pieces = new ArrayList<>();
    for (String piece : text.split(" ", -1)) {
      if (!piece.isEmpty() || text.isEmpty()) {
        pieces.add(piece);
      }
    }
    return pieces;
  }
}
