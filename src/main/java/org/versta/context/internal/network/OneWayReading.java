package org.versta.context.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.versta.context.internal.network.LstmPair.Step;
import org.versta.context.internal.words.EncodedWord;

/** Two LSTM layers on their way through a sentence. They read only as far as they are asked to. */
public final class OneWayReading {
  private final LstmPair layers;
  private final IntFunction<EncodedWord> words;

  /** Place 0 has the states before the first word, and each word adds one. */
  private final List<Step> steps;

  private int wanted;

  /** The words are numbered in the order of reading. */
  OneWayReading(LstmPair layers, IntFunction<EncodedWord> words) {
    this(layers, words, List.of(layers.edge()));
  }

  private OneWayReading(LstmPair layers, IntFunction<EncodedWord> words, List<Step> known) {
    this.layers = layers;
    this.words = words;
    steps = new ArrayList<>(known);
  }

  /** Notes that so many words will have to be read. */
  public void expect(int count) {
    wanted = Math.max(wanted, count);
  }

  /** Reads what is expected of some readings of one direction and model, several at a time. */
  public static void catchUp(List<OneWayReading> readings) {
    List<OneWayReading> behind = new ArrayList<>(readings);
    behind.removeIf(reading -> reading.unread() <= 0);
    behind.sort((one, other) -> other.unread() - one.unread());
    for (int from = 0; from < behind.size(); from += DenseLayer.VECTORS_AT_ONCE) {
      read(behind.subList(from, Math.min(behind.size(), from + DenseLayer.VECTORS_AT_ONCE)));
    }
  }

  /** What is known after so many words. */
  public float[] after(int count) {
    if (count >= steps.size()) {
      expect(count);
      read(List.of(this));
    }
    return steps.get(count).upper().output();
  }

  /** A reading that shares this one's first words, and goes on with others. */
  public OneWayReading keeping(int count, IntFunction<EncodedWord> others) {
    return new OneWayReading(layers, others, steps.subList(0, Math.min(steps.size(), count + 1)));
  }

  private int unread() {
    return wanted + 1 - steps.size();
  }

  private static void read(List<OneWayReading> longestFirst) {
    Step[] starts = new Step[longestFirst.size()];
    int[] lengths = new int[starts.length];
    List<EncodedWord> words = new ArrayList<>();
    for (int index = 0; index < starts.length; index++) {
      OneWayReading reading = longestFirst.get(index);
      int done = reading.steps.size() - 1;
      starts[index] = reading.steps.get(done);
      lengths[index] = reading.unread();
      for (int at = done; at < reading.wanted; at++) {
        words.add(reading.words.apply(at));
      }
    }
    List<Step> all = Arrays.asList(longestFirst.get(0).layers.read(starts, lengths, words));
    for (int index = 0, at = 0; index < starts.length; at += lengths[index++]) {
      longestFirst.get(index).steps.addAll(all.subList(at, at + lengths[index]));
    }
  }
}
