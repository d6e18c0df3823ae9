package org.versta.morphology;

import java.util.Arrays;
import java.util.List;
import org.versta.grammar.Features;
import org.versta.grammar.PartOfSpeech;
import org.versta.morphology.Tag.Kind;

/** A token's readings with all that the sequence model needs to know of it. Immutable. */
@SuppressWarnings("EnumOrdinal") // A model's version fixes the order of the enums.
final class Entry {
  /** Every reading, the likeliest first. */
  final List<Analysis> readings;

  /** The tags of the first readings: those likely enough to be weighed in a sentence. */
  final Tag[] tags;

  /** Their scores, before the sentence has its say. */
  final int[] scores;

  final Spelled.Shape shape;
  final int identity;
  final int ending;

  /** The likeliest reading's tag, and what it takes if it is a verb. */
  final Tag top;

  final int valency;
  final int lemma;

  /** A bit for each kind and each case that the word may well have. */
  final int kinds;

  final int cases;

  /** A bit for each kind among {@link #tags}. */
  final int allKinds;

  /** Whether every reading is one that its neighbours may agree across. */
  final boolean isLink;

  Entry(
      Spelled.Shape shape,
      int identity,
      int ending,
      List<Analysis> readings,
      Tag[] tags,
      int[] scores) {
    this.shape = shape;
    this.identity = identity;
    this.ending = ending;
    this.readings = readings;
    this.tags = tags;
    this.scores = scores;
    Analysis first = readings.get(0);
    this.top = tags[0];
    this.valency = first.valency().ordinal();
    this.lemma = shape.isWord() ? IntTable.hash(first.lemma()) : identity;
    int kindBits = 0;
    int caseBits = 0;
    int all = 0;
    boolean link = true;
    for (int at = 0; at < tags.length; at++) {
      Kind kind = tags[at].kind();
      all |= 1 << kind.ordinal();
      link &= kind.isLink();
      if (readings.get(at).probability() * 20 >= first.probability()) {
        kindBits |= 1 << kind.ordinal();
        caseBits |= 1 << tags[at].inCase();
      }
    }
    this.kinds = kindBits;
    this.cases = caseBits;
    this.allKinds = all;
    this.isLink = link;
  }

  /** What stands before and after a sentence. */
  static Entry edge() {
    List<Analysis> mark = List.of(new Analysis("", PartOfSpeech.PUNCT, Features.NONE));
    return new Entry(Spelled.Shape.PUNCTUATION, -1, -1, mark, new Tag[] {Tag.EDGE}, new int[1]);
  }

  /** The entry with some of its readings; those that were set aside compete only if all were. */
  Entry narrowedTo(List<Analysis> kept) {
    boolean anyWeighed = readings.indexOf(kept.get(0)) < tags.length;
    Tag[] keptTags = new Tag[Ranker.MAX_WEIGHED];
    int[] keptScores = new int[keptTags.length];
    int count = 0;
    for (Analysis reading : kept) {
      int place = readings.indexOf(reading);
      if (count < keptTags.length && (place < tags.length || !anyWeighed)) {
        keptTags[count] = Tag.of(reading);
        keptScores[count++] = anyWeighed ? scores[place] : 0;
      }
    }
    return new Entry(shape, identity, ending, kept, Arrays.copyOf(keptTags, count), keptScores);
  }

  Kind kind() {
    return top.kind();
  }
}
