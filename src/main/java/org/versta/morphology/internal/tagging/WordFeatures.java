package org.versta.morphology.internal.tagging;

import static org.versta.morphology.internal.lexicon.IntTable.hash;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.versta.morphology.internal.guessing.CandidateReading;
import org.versta.morphology.internal.guessing.CandidateReading.Source;
import org.versta.morphology.internal.guessing.LearnedVocabulary;
import org.versta.morphology.internal.guessing.SpelledToken;
import org.versta.morphology.internal.guessing.Tag;
import org.versta.morphology.internal.lexicon.IntTable;

/** The features of a word's readings that do not depend on the sentence, as hashes. */
@SuppressWarnings("EnumOrdinal")
public // A model's version fixes the order of the enums.
final class WordFeatures {
  public static final int MAX_COUNT = 21;

  /** The letters of the ending that a word shows to its neighbours. */
  static final int SHORT_ENDING = 2;

  /** A lemma with a count of fewer binary digits is too rare for weights on each of its forms. */
  private static final int COMMON = 3;

  // What each feature looks at. The numbers seed the hashes, so a trained model depends on them.
  private static final int TAGS = 1;
  private static final int SOURCE_AND_LISTED_KINDS = 2;
  private static final int EVIDENCE_AND_FREQUENCY = 3;
  private static final int SOURCE_AND_FREQUENCY = 4;
  private static final int ENDING_AND_TAG = 5;
  private static final int WORD_AND_TAG = 6;
  private static final int LEMMA = 7;
  private static final int RIVAL_TAGS = 8;
  private static final int LEMMA_AND_CONCORD = 9;
  private static final int LAST_LETTER_AND_CHANGE = 10;
  private static final int LEMMA_ENDING = 11;
  private static final int LONG_ENDING_AND_CHANGE = 12;
  private static final int EVIDENCE_AND_KIND = 13;
  private static final int LEMMA_LENGTH = 14;
  private static final int LONG_ENDING_AND_KIND = 15;
  private static final int LEXICON_ODDS = 16;

  /** The lexicon's odds against a reading have a feature for each halving, up to this many. */
  private static final int HALVINGS = 7;

  private final SpelledToken word;
  private final IntTable lemmas;
  private final int identity;
  private final int ending;
  private final int longEnding;
  private final int shape;
  private final int listedStates;
  private final int listedKinds;

  // Readings of one lemma follow each other, and share its hash.
  private @Nullable String lastLemma;
  private int lemma;

  public WordFeatures(SpelledToken word, List<CandidateReading> candidates, IntTable lemmas) {
    this.word = word;
    this.lemmas = lemmas;
    this.identity = identity(word);
    this.ending = ending(SHORT_ENDING);
    this.longEnding = ending(4);
    this.shape = word.shape().ordinal();
    int states = 0;
    int kinds = 0;
    for (CandidateReading candidate : candidates) {
      if (candidate.source() == Source.LEXICON) {
        states += hash(candidate.tag().state(), 1);
        kinds |= 1 << candidate.tag().kind().ordinal();
      }
    }
    this.listedStates = states;
    this.listedKinds = kinds;
  }

  /** The word's hash. Numbers that behave alike, such as years, share one. */
  static int identity(SpelledToken word) {
    String text = word.normal();
    return switch (word.shape()) {
      case NUMBER -> hash(word.shape().ordinal(), numberClass(text));
      case FOREIGN -> hash(word.shape().ordinal(), text.equals(word.clean()) ? 1 : 0);
      case ROMAN, CODE, ADDRESS, MENTION -> hash(word.shape().ordinal(), 0);
      case PUNCTUATION -> hash(plainMark(text));
      default -> hash(text.startsWith("ў") ? "у".concat(text.substring(1)) : text);
    };
  }

  private static String plainMark(String text) {
    return switch (text) {
      case "«", "»", "“", "”", "„", "''", "'" -> "\"";
      case "–", "—", "--", "―" -> "-";
      case "…", ".." -> "...";
      default -> text;
    };
  }

  /** Tells years, days and the numbers that take a singular noun from the rest. */
  private static int numberClass(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!Character.isDigit(text.charAt(at))) {
        return text.charAt(at) * 8 + Math.min(at, 4);
      }
    }
    int length = text.length();
    char last = text.charAt(length - 1);
    if (length == 4 && text.charAt(0) <= '2' && !text.endsWith("000")) {
      return 0;
    }
    boolean teen = length > 1 && text.charAt(length - 2) == '1';
    int noun = teen || last == '0' || last > '4' ? 3 : last == '1' ? 1 : 2;
    boolean day = length == 1 || (length == 2 && text.compareTo("31") <= 0);
    return noun + (day ? 0 : 4);
  }

  public int identity() {
    return identity;
  }

  int ending() {
    return ending;
  }

  /** Writes a reading's features from a place on, and returns the place after them. */
  public int collect(CandidateReading candidate, int[] keys, int start) {
    Tag tag = candidate.tag();
    int kind = tag.kind().ordinal();
    int source = candidate.source().ordinal();
    int evidence = source * 8 + candidate.strength();
    String lemmaText = candidate.reading().lemma();
    if (!lemmaText.equals(lastLemma)) {
      lastLemma = lemmaText;
      lemma = hash(lemmaText);
    }
    int frequency = lemmas.get(LearnedVocabulary.lemmaKey(lemma, candidate.reading(), tag));
    int count = start;
    keys[count++] = hash(TAGS, kind, candidate.reading().features().hashCode());
    keys[count++] = hash(hash(SOURCE_AND_LISTED_KINDS, source, kind), shape, listedKinds);
    keys[count++] =
        hash(hash(EVIDENCE_AND_FREQUENCY, evidence, frequency), listedKinds == 0 ? 0 : 1);
    keys[count++] = hash(hash(SOURCE_AND_FREQUENCY, source, kind), shape, Math.min(frequency, 3));
    keys[count++] = hash(hash(ENDING_AND_TAG, ending), source, tag.state());
    if (frequency >= COMMON || !word.shape().isWord()) {
      keys[count++] = hash(WORD_AND_TAG, identity, tag.state());
      keys[count++] = hash(hash(LEMMA_AND_CONCORD, lemma), kind, tag.concord());
    }
    if (candidate.source().compareTo(Source.SEEN) <= 0) {
      keys[count++] = hash(hash(LEMMA, lemma), kind, word.isCapitalised() ? 1 : 0);
      keys[count++] = hash(RIVAL_TAGS, listedStates, tag.state());
    }
    if (candidate.source() != Source.LEXICON) {
      int length = lemmaText.length();
      int change = length - word.normal().length();
      int lemmaEnding = hash(lemmaText, length - 3, length);
      keys[count++] = hash(hash(LAST_LETTER_AND_CHANGE, ending(1)), change, tag.state());
      keys[count++] = hash(hash(LEMMA_ENDING, lemmaEnding), kind, tag.concord());
      keys[count++] = hash(hash(LONG_ENDING_AND_CHANGE, longEnding), change, kind);
      keys[count++] = hash(hash(EVIDENCE_AND_KIND, evidence), kind, listedKinds == 0 ? 0 : 1);
      keys[count++] = hash(hash(LEMMA_LENGTH, shape), kind, Math.min(length, 9));
    } else {
      keys[count++] = hash(hash(LONG_ENDING_AND_KIND, longEnding), kind, listedKinds);
    }
    float odds = candidate.reading().probability();
    for (int step = 1; step <= HALVINGS && odds * (1 << step) < 1.5f; step++) {
      keys[count++] = hash(LEXICON_ODDS, step);
    }
    return count;
  }

  /** The features for the lexicon's odds against a reading. */
  public static int[] lexiconOdds() {
    return IntStream.rangeClosed(1, HALVINGS).map(step -> hash(LEXICON_ODDS, step)).toArray();
  }

  private int ending(int length) {
    return ending(word, identity, length);
  }

  /** The hash of so many last letters of a word; its identity for any other token. */
  static int ending(SpelledToken word, int identity, int length) {
    String text = word.normal();
    return word.shape().isWord() ? hash(text, text.length() - length, text.length()) : identity;
  }
}
