package org.versta.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;
import org.versta.grammar.Spelling;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;

/** Tells a text's language from its script and weighted clues, in bounded time. */
public final class LanguageDetector {
  private static final int WINDOWS = 4;
  private static final int WINDOW_CHARS = 600;
  private static final int MIN_FOREIGN_LEAD = 6;

  private final List<Candidate> candidates = new ArrayList<>();
  private final Node clues = new Node();

  /**
   * What a text seems to be.
   *
   * @param language the supported language that fits best
   * @param unsupported the name of a language that fits clearly better, if there is one
   */
  public record Guess(Language language, @Nullable String unsupported) {}

  private record Candidate(
      String code, boolean cyrillic, String name, @Nullable Language supported) {}

  private LanguageDetector(ModelFiles models) {
    List<ModelLine> lines = models.lines("languages/clues.txt");
    for (ModelLine line : lines) {
      List<String> words = line.words();
      if (words.size() < 3 || (words.get(0).equals("script") && words.size() < 4)) {
        throw line.error("expected 'script LANGUAGE SCRIPT NAME' or 'LANGUAGE WEIGHT CLUE…'");
      } else if (words.get(0).equals("script")) {
        String code = words.get(1);
        Language supported =
            Arrays.stream(Language.values())
                .filter(l -> l.code().equals(code))
                .findAny()
                .orElse(null);
        String name = String.join(" ", words.subList(3, words.size()));
        candidates.add(new Candidate(code, words.get(2).equals("cyrillic"), name, supported));
      }
    }
    List<String> codes = candidates.stream().map(Candidate::code).toList();
    for (ModelLine line : lines) {
      List<String> words = line.words();
      int candidate = codes.indexOf(words.get(0));
      if (candidate >= 0) {
        int weight = line.read(() -> Integer.parseInt(words.get(1)));
        words.subList(2, words.size()).forEach(clue -> clues.add(clue, candidate, weight));
      } else if (!words.get(0).equals("script")) {
        throw line.error("no 'script' line declares '" + words.get(0) + "'");
      }
    }
  }

  public static LanguageDetector of(ModelFiles models) {
    return models.shared(LanguageDetector.class, "", () -> new LanguageDetector(models));
  }

  /** The likeliest language; Russian where there is nothing to judge by. */
  public Guess detect(String text) {
    char[] sample = sample(text);
    int cyrillic = 0;
    int latin = 0;
    int other = 0;
    int[] scores = new int[candidates.size()];
    for (int begin = 0; begin < sample.length; begin++) {
      char letter = sample[begin];
      if (Spelling.isCyrillic(letter)) {
        cyrillic++;
      } else if (letter > 0x2FF) {
        other++;
      } else if (letter != '_') {
        latin++;
      }
      Node node = clues;
      for (int at = begin; at < sample.length && (node = node.next(sample[at])) != null; at++) {
        for (int pair = 0; pair < node.votes.length; pair += 2) {
          scores[node.votes[pair]] += node.votes[pair + 1];
        }
      }
    }
    if (other > 2 + cyrillic + latin) {
      return new Guess(Language.RUSSIAN, "a language in another script");
    }
    // Russian text is full of Latin names, links and symbols, and Latin text has no Cyrillic ones.
    return best(scores, 4 * cyrillic >= latin || (latin < 4 && cyrillic == 0));
  }

  private Guess best(int[] scores, boolean cyrillic) {
    Language language = Language.RUSSIAN;
    String foreign = null;
    int top = -1;
    int foreignTop = 0;
    for (int index = 0; index < scores.length; index++) {
      Candidate candidate = candidates.get(index);
      Language supported = candidate.supported();
      if (candidate.cyrillic() != cyrillic) {
        continue;
      }
      if (supported != null && scores[index] > top) {
        top = scores[index];
        language = supported;
      } else if (supported == null && scores[index] > foreignTop) {
        foreignTop = scores[index];
        foreign = candidate.name();
      }
    }
    return new Guess(language, foreignTop >= top + top / 10 + MIN_FOREIGN_LEAD ? foreign : null);
  }

  /** Windows spread over the text, in lower case, with {@code _} between words. */
  private static char[] sample(String text) {
    String chosen = text;
    if (text.length() > WINDOWS * WINDOW_CHARS) {
      StringBuilder windows = new StringBuilder();
      for (int window = 0; window < WINDOWS; window++) {
        int begin = text.length() / WINDOWS * window;
        windows.append(text, begin, begin + WINDOW_CHARS).append(' ');
      }
      chosen = windows.toString();
    }
    chosen = Normalizer.normalize(chosen, Normalizer.Form.NFC);
    char[] sample = new char[chosen.length() + 2];
    int length = 0;
    sample[length++] = '_';
    for (int at = 0; at <= chosen.length(); at++) {
      char c = at < chosen.length() ? chosen.charAt(at) : ' ';
      if (Character.isLetter(c) || c == '¿' || c == '¡') {
        sample[length++] = Character.toLowerCase(c);
      } else if (sample[length - 1] != '_' && c != 0x301 && !Spelling.isInvisible(c)) {
        sample[length++] = '_';
      }
    }
    return Arrays.copyOf(sample, length);
  }

  /** A node of the trie of clues. */
  private static final class Node {
    private final List<Node> children = new ArrayList<>();
    private String letters = "";

    /** Pairs of candidate and weight. */
    private int[] votes = {};

    @Nullable Node next(char letter) {
      int index = letters.indexOf(letter);
      return index < 0 ? null : children.get(index);
    }

    void add(String clue, int candidate, int weight) {
      if (clue.isEmpty()) {
        votes = Arrays.copyOf(votes, votes.length + 2);
        votes[votes.length - 2] = candidate;
        votes[votes.length - 1] = weight;
        return;
      }
      if (letters.indexOf(clue.charAt(0)) < 0) {
        letters = letters.concat(clue.substring(0, 1));
        children.add(new Node());
      }
      children.get(letters.indexOf(clue.charAt(0))).add(clue.substring(1), candidate, weight);
    }
  }
}
