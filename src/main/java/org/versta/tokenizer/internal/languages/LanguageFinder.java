package org.versta.tokenizer.internal.languages;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.versta.grammar.Language;
import org.versta.grammar.internal.text.CleanText;
import org.versta.grammar.internal.text.LineEnds;
import org.versta.grammar.internal.text.TextNormalizer;
import org.versta.internal.LanguageMap;
import org.versta.internal.LanguageStretch;
import org.versta.models.ModelFiles;
import org.versta.tokenizer.Segmenter;
import org.versta.tokenizer.Segments;
import org.versta.tokenizer.internal.languages.LanguageClues.Candidate;

/**
 * Gives each sentence a language, so that the sum of their clues is highest after a price for each
 * change of language (the Viterbi algorithm). A change is cheap between paragraphs and dear inside
 * one, and a sentence with few clues takes the language of its neighbours. Time is linear.
 */
public final class LanguageFinder {
  private static final double CHANGE_BETWEEN_PARAGRAPHS = 2.5;
  private static final double CHANGE_IN_PARAGRAPH = 6;

  /** A language that Versta does not read wins only by a clear margin. */
  private static final double UNSUPPORTED_SHARE = 0.9;

  private static final double UNSUPPORTED_START = 5;
  private static final double UNSUPPORTED_CHANGE = 10;

  /** Code and lists of names in a Cyrillic text have so many clues a letter by chance. */
  private static final double CHANCE_CLUES = 0.2;

  /** Any text in a script is evidence against the other scripts, though it has no clue. */
  private static final double LETTER_WEIGHT = 0.1;

  private final ModelFiles models;
  private final LanguageClues clues;

  private LanguageFinder(ModelFiles models) {
    this.models = models;
    this.clues = new LanguageClues(models);
  }

  public static LanguageFinder of(ModelFiles models) {
    return models.shared(LanguageFinder.class, "", () -> new LanguageFinder(models));
  }

  /**
   * Gives a document the language of most of its text, and marks the stretches in other languages.
   *
   * @return what {@link #prevailing} gives
   */
  public LanguageStretch mark(JCas document) {
    String text = Objects.requireNonNullElse(document.getDocumentText(), "");
    List<Span> given = new ArrayList<>();
    for (Sentence sentence : document.getAnnotationIndex(Sentence.class)) {
      given.add(new Span(sentence.getBegin(), sentence.getEnd()));
    }
    List<LanguageStretch> stretches = given.isEmpty() ? find(text) : find(text, given);
    LanguageStretch main = prevailing(stretches);
    LanguageMap.write(document, main.language(), stretches);
    return main;
  }

  /** The text as stretches of whole sentences in one language. */
  public List<LanguageStretch> find(String text) {
    Segments segments = RecentSegments.leave(Segmenter.of(Language.RUSSIAN, models), text);
    List<Span> sentences = new ArrayList<>(segments.sentenceCount());
    for (int index = 0; index < segments.sentenceCount(); index++) {
      sentences.add(new Span(segments.sentenceBegin(index), segments.sentenceEnd(index)));
    }
    return find(text, sentences);
  }

  /**
   * An empty stretch in the language that most of the text is in; Russian where there is no text.
   */
  public static LanguageStretch prevailing(List<LanguageStretch> stretches) {
    Map<LanguageStretch, Long> lengths = new LinkedHashMap<>();
    for (LanguageStretch stretch : stretches) {
      lengths.merge(stretch.at(0, 0), (long) stretch.end() - stretch.begin(), Long::sum);
    }
    return lengths.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(new LanguageStretch(0, 0, Language.RUSSIAN, null));
  }

  private record Span(int begin, int end) {}

  private List<LanguageStretch> find(String text, List<Span> sentences) {
    CleanText clean = new TextNormalizer(Language.RUSSIAN).clean(text, TextNormalizer.Depth.WORDS);
    int[] chosen = choose(clean, sentences);
    List<LanguageStretch> stretches = new ArrayList<>();
    for (int first = 0, last = 0; last < chosen.length; last++) {
      if (last + 1 == chosen.length || chosen[last + 1] != chosen[last]) {
        Span span = new Span(sentences.get(first).begin(), sentences.get(last).end());
        stretches.add(stretch(clean, span, clues.candidates().get(chosen[last])));
        first = last + 1;
      }
    }
    return stretches;
  }

  /** An unsupported language is read as the supported one of its script that fits best. */
  private LanguageStretch stretch(CleanText clean, Span span, Candidate found) {
    Language language = found.supported();
    if (language != null) {
      return new LanguageStretch(span.begin(), span.end(), language, null);
    }
    int[] scores = clues.scores(clean.text(), clean.offset(span.begin()), clean.offset(span.end()));
    language = Language.RUSSIAN;
    for (int index = 0, top = -1; index < scores.length; index++) {
      Candidate other = clues.candidates().get(index);
      if (other.script() == found.script() && other.supported() != null && scores[index] > top) {
        top = scores[index];
        language = other.supported();
      }
    }
    return new LanguageStretch(span.begin(), span.end(), language, found.name());
  }

  /** The number of each sentence's candidate. */
  private int[] choose(CleanText clean, List<Span> sentences) {
    String text = clean.text();
    List<Candidate> candidates = clues.candidates();
    WritingSystem usual = LetterCounts.of(text, 0, text.length()).script();
    double[] totals = new double[candidates.size()];
    for (int index = 0; index < totals.length; index++) {
      Candidate candidate = candidates.get(index);
      totals[index] -= candidate.supported() == null ? UNSUPPORTED_START : 0;
      totals[index] -= candidate.script() == usual ? 0 : CHANGE_BETWEEN_PARAGRAPHS;
    }
    int[] leaders = new int[sentences.size()];
    BitSet changes = new BitSet();
    for (int sentence = 0, previousEnd = 0; sentence < leaders.length; sentence++) {
      int begin = clean.offset(sentences.get(sentence).begin());
      int end = clean.offset(sentences.get(sentence).end());
      boolean newLine = LineEnds.count(text, /* begin= */ previousEnd, /* end= */ begin) > 0;
      leaders[sentence] = highest(totals);
      double changed =
          totals[leaders[sentence]] - (newLine ? CHANGE_BETWEEN_PARAGRAPHS : CHANGE_IN_PARAGRAPH);
      for (int index = 0; sentence > 0 && index < totals.length; index++) {
        double total =
            changed - (candidates.get(index).supported() == null ? UNSUPPORTED_CHANGE : 0);
        if (total > totals[index]) {
          totals[index] = total;
          changes.set(sentence * totals.length + index);
        }
      }
      addEvidence(text, begin, end, usual, totals);
      previousEnd = end;
    }
    int[] chosen = new int[leaders.length];
    for (int sentence = chosen.length - 1, index = highest(totals); sentence >= 0; sentence--) {
      chosen[sentence] = index;
      index = changes.get(sentence * totals.length + index) ? leaders[sentence] : index;
    }
    return chosen;
  }

  private void addEvidence(String text, int begin, int end, WritingSystem usual, double[] totals) {
    LetterCounts letters = LetterCounts.of(text, begin, end);
    WritingSystem script = letters.script();
    int[] scores = clues.scores(text, begin, end);
    double perLetter =
        switch (script) {
          case CYRILLIC -> LETTER_WEIGHT;
          case LATIN -> usual == script ? LETTER_WEIGHT : -CHANCE_CLUES;
          case OTHER -> 2;
        };
    for (int index = 0; index < totals.length; index++) {
      Candidate candidate = clues.candidates().get(index);
      if (candidate.script() == script) {
        double share = candidate.supported() == null ? UNSUPPORTED_SHARE : 1;
        totals[index] += share * scores[index] + perLetter * letters.total();
      }
    }
  }

  private static int highest(double[] totals) {
    int best = 0;
    for (int index = 1; index < totals.length; index++) {
      best = totals[index] > totals[best] ? index : best;
    }
    return best;
  }
}
