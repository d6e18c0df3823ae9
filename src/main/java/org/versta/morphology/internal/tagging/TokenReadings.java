package org.versta.morphology.internal.tagging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.versta.grammar.Features;
import org.versta.grammar.PartOfSpeech;
import org.versta.internal.WordCache;
import org.versta.morphology.Analysis;
import org.versta.morphology.internal.guessing.SpelledToken;
import org.versta.morphology.internal.guessing.Tag;
import org.versta.morphology.internal.guessing.Tag.Kind;
import org.versta.morphology.internal.lexicon.IntTable;

/**
 * A token's readings with all that the sequence model needs to know of it, in few objects, since
 * the time of tagging goes to fetching them from memory. Immutable.
 */
@SuppressWarnings("EnumOrdinal")
public // A model's version fixes the order of the enums.
final class TokenReadings implements WordCache.Keyed {
  private static final int STATE_BITS = 10;
  private static final int QUOTE = IntTable.hash("\"");
  private static final PartOfSpeech[] PARTS = PartOfSpeech.values();
  private static final Analysis.Valency[] VALENCIES = Analysis.Valency.values();

  /** What stands before and after a sentence. */
  public static final TokenReadings EDGE =
      new TokenReadings(
          0,
          SpelledToken.Shape.PUNCTUATION,
          -1,
          -1,
          List.of(new Analysis("", PartOfSpeech.PUNCT, Features.NONE)),
          new int[] {choice(Tag.of(PartOfSpeech.PUNCT, Features.NONE), 0)});

  private final long key;

  /** The lemma and the features of each reading, the likeliest first. */
  private final Object[] texts;

  /** The number of readings that are likely enough to be weighed in a sentence. */
  public final int width;

  /**
   * The state of each of those with its score before the sentence has its say; then, for every
   * reading, its small fields and its probability.
   */
  private final int[] numbers;

  final SpelledToken.Shape shape;
  final int identity;
  final int ending;

  /** The likeliest reading's tag, kind, valency and lemma. */
  final Tag top;

  final Kind kind;
  final int valency;
  final int lemma;

  /** A bit for each kind and each case that the word may well have. */
  final int kinds;

  final int cases;

  final boolean hasOneKind;

  /** Whether the token lies in a gap of the chain: its neighbours may agree across any reading. */
  public final boolean isInGap;

  /** The token's kind, but the very mark for punctuation. */
  final int mark;

  /** Whether it may stand before the head of a phrase. */
  final boolean isModifier;

  final boolean isPredicate;
  final boolean endsClause;

  TokenReadings(
      long key,
      SpelledToken.Shape shape,
      int identity,
      int ending,
      List<Analysis> readings,
      int[] choices) {
    this(key, shape, identity, ending, texts(readings), numbers(readings, choices));
  }

  /** Takes over the arrays. */
  TokenReadings(
      long key, SpelledToken.Shape shape, int identity, int ending, Object[] texts, int[] numbers) {
    this.key = key;
    this.shape = shape;
    this.identity = identity;
    this.ending = ending;
    this.width = numbers.length - texts.length;
    this.texts = texts;
    this.numbers = numbers;
    this.top = tag(0);
    this.kind = top.kind();
    this.valency = (numbers[width] & 0xFF) >> 1;
    this.lemma = shape.isWord() ? IntTable.hash((String) texts[0]) : identity;
    int kindBits = 0;
    int caseBits = 0;
    boolean oneKind = true;
    boolean inGap = true;
    for (int at = 0; at < width; at++) {
      Tag tag = tag(at);
      oneKind &= tag.kind() == kind;
      inGap &= tag.kind().isInGap();
      if (probability(at) * 20 >= probability(0)) {
        kindBits |= 1 << tag.kind().ordinal();
        caseBits |= 1 << tag.inCase();
      }
    }
    this.kinds = kindBits;
    this.cases = caseBits;
    this.hasOneKind = oneKind;
    this.isInGap = inGap;
    this.mark = kind == Kind.PUNCTUATION ? identity : kind.ordinal();
    this.isModifier = kind.modifies() || identity == QUOTE;
    this.isPredicate = kind.isPredicate();
    this.endsClause = kind == Kind.SUBORDINATOR || (kind == Kind.PUNCTUATION && identity != QUOTE);
  }

  private static Object[] texts(List<Analysis> readings) {
    Object[] texts = new Object[2 * readings.size()];
    for (int at = 0; at < readings.size(); at++) {
      texts[2 * at] = readings.get(at).lemma();
      texts[2 * at + 1] = readings.get(at).features();
    }
    return texts;
  }

  private static int[] numbers(List<Analysis> readings, int[] choices) {
    int[] numbers = Arrays.copyOf(choices, choices.length + 2 * readings.size());
    for (int at = 0; at < readings.size(); at++) {
      numbers[choices.length + 2 * at] = smallFields(readings.get(at));
      numbers[choices.length + 2 * at + 1] =
          Float.floatToRawIntBits(readings.get(at).probability());
    }
    return numbers;
  }

  /** A reading's part of speech, valency and whether it is a guess, in one number. */
  static int smallFields(Analysis reading) {
    return reading.partOfSpeech().ordinal() << 8
        | reading.valency().ordinal() << 1
        | (reading.guessed() ? 1 : 0);
  }

  static int choice(Tag tag, int score) {
    return score << STATE_BITS | tag.state();
  }

  @Override
  public long key() {
    return key;
  }

  /** Every reading, the likeliest first. */
  public List<Analysis> readings() {
    Analysis[] readings = new Analysis[texts.length / 2];
    for (int at = 0; at < readings.length; at++) {
      readings[at] = reading(at);
    }
    return Collections.unmodifiableList(Arrays.asList(readings));
  }

  public Analysis reading(int index) {
    int fields = numbers[width + 2 * index];
    return new Analysis(
        (String) texts[2 * index],
        PARTS[fields >> 8],
        (Features) texts[2 * index + 1],
        (fields & 1) != 0,
        VALENCIES[(fields & 0xFF) >> 1],
        probability(index));
  }

  private float probability(int index) {
    return Float.intBitsToFloat(numbers[width + 2 * index + 1]);
  }

  /** A number of no meaning, for which both arrays must come from memory. */
  int fetch() {
    return numbers.length + texts.length;
  }

  int choice(int index) {
    return numbers[index];
  }

  int state(int index) {
    return numbers[index] & ((1 << STATE_BITS) - 1);
  }

  public Tag tag(int index) {
    return Tag.ofState(state(index));
  }

  public int score(int index) {
    return numbers[index] >> STATE_BITS;
  }

  /** The same readings, which their neighbours see as those of another word and lemma. */
  public TokenReadings seenAs(String word, String otherLemma) {
    List<Analysis> readings = new ArrayList<>(readings());
    readings.set(0, readings.get(0).withLemma(otherLemma));
    return new TokenReadings(
        key, shape, IntTable.hash(word), ending, readings, Arrays.copyOf(numbers, width));
  }

  /** The entry with some of its readings; those that were set aside compete only if all were. */
  public TokenReadings narrowedTo(List<Analysis> kept) {
    List<Analysis> readings = readings();
    boolean anyWeighed = readings.indexOf(kept.get(0)) < width;
    int[] narrowed = new int[Ranker.MAX_WEIGHED];
    int count = 0;
    for (Analysis reading : kept) {
      int place = readings.indexOf(reading);
      if (count < narrowed.length && (place < width || !anyWeighed)) {
        narrowed[count++] = anyWeighed ? numbers[place] : choice(Tag.of(reading), 0);
      }
    }
    return new TokenReadings(key, shape, identity, ending, kept, Arrays.copyOf(narrowed, count));
  }
}
