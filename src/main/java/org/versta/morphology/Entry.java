package org.versta.morphology;

import java.util.Arrays;
import java.util.List;
import org.versta.grammar.Features;
import org.versta.grammar.PartOfSpeech;
import org.versta.morphology.Tag.Kind;

/**
 * A token's readings with all that the sequence model needs to know of it, in few objects, since
 * the time of tagging goes to fetching them from memory. Immutable.
 */
@SuppressWarnings("EnumOrdinal") // A model's version fixes the order of the enums.
final class Entry {
  private static final int STATE_BITS = 10;

  /** What stands before and after a sentence. */
  static final Entry EDGE =
      new Entry(
          0,
          Spelled.Shape.PUNCTUATION,
          -1,
          -1,
          List.of(new Analysis("", PartOfSpeech.PUNCT, Features.NONE)),
          new int[] {choice(Tag.of(PartOfSpeech.PUNCT, Features.NONE), 0)});

  /** The token's key in the {@link EntryCache}. */
  final long key;

  /** Every reading, the likeliest first. */
  final List<Analysis> readings;

  /** The number of readings that are likely enough to be weighed in a sentence. */
  final int width;

  /** The state of each of those, and its score before the sentence has its say. */
  private final int[] choices;

  final Spelled.Shape shape;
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

  /** Whether every reading is one that its neighbours may agree across. */
  final boolean isLink;

  Entry(
      long key,
      Spelled.Shape shape,
      int identity,
      int ending,
      List<Analysis> readings,
      int[] choices) {
    this.key = key;
    this.shape = shape;
    this.identity = identity;
    this.ending = ending;
    this.readings = readings;
    this.choices = choices;
    this.width = choices.length;
    Analysis first = readings.get(0);
    this.top = tag(0);
    this.kind = top.kind();
    this.valency = first.valency().ordinal();
    this.lemma = shape.isWord() ? IntTable.hash(first.lemma()) : identity;
    int kindBits = 0;
    int caseBits = 0;
    boolean oneKind = true;
    boolean link = true;
    for (int at = 0; at < width; at++) {
      Tag tag = tag(at);
      oneKind &= tag.kind() == kind;
      link &= tag.kind().isLink();
      if (readings.get(at).probability() * 20 >= first.probability()) {
        kindBits |= 1 << tag.kind().ordinal();
        caseBits |= 1 << tag.inCase();
      }
    }
    this.kinds = kindBits;
    this.cases = caseBits;
    this.hasOneKind = oneKind;
    this.isLink = link;
  }

  static int choice(Tag tag, int score) {
    return score << STATE_BITS | tag.state();
  }

  int state(int index) {
    return choices[index] & ((1 << STATE_BITS) - 1);
  }

  Tag tag(int index) {
    return Tag.ofState(state(index));
  }

  int score(int index) {
    return choices[index] >> STATE_BITS;
  }

  /** The entry with some of its readings; those that were set aside compete only if all were. */
  Entry narrowedTo(List<Analysis> kept) {
    boolean anyWeighed = readings.indexOf(kept.get(0)) < width;
    int[] narrowed = new int[Ranker.MAX_WEIGHED];
    int count = 0;
    for (Analysis reading : kept) {
      int place = readings.indexOf(reading);
      if (count < narrowed.length && (place < width || !anyWeighed)) {
        narrowed[count++] = anyWeighed ? choices[place] : choice(Tag.of(reading), 0);
      }
    }
    return new Entry(key, shape, identity, ending, kept, Arrays.copyOf(narrowed, count));
  }
}
