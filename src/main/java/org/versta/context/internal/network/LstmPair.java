package org.versta.context.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.context.internal.network.LstmLayer.State;
import org.versta.context.internal.words.EncodedWord;

/** The two LSTM layers of one direction. It serves all threads. */
final class LstmPair {
  /** 2 MB of projections. */
  private static final int KEPT_WORDS = 1024;

  /** Both layers' states. */
  record Step(State lower, State upper) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Projection(EncodedWord word, float[] gates) {}

  private final LstmLayer lower;
  private final LstmLayer upper;
  private final WordInputs inputs;
  private final Step edge;

  /** What the commonest words add to the lower gates. A lost write costs a repeated product. */
  private final @Nullable Projection[] projections = new Projection[KEPT_WORDS];

  LstmPair(LstmLayer lower, LstmLayer upper, WordInputs inputs) {
    this.lower = lower;
    this.upper = upper;
    this.inputs = inputs;
    Step[] start = {new Step(lower.start(), upper.start())};
    edge = run(start, new int[] {1}, lower.project(new float[1][inputs.width()]))[0];
  }

  /** The states before a sentence's first word. */
  Step edge() {
    return edge;
  }

  int size() {
    return lower.size() + upper.size();
  }

  /** The states after each word of several sequences; see {@link LstmLayer#run}. */
  Step[] read(Step[] starts, int[] lengths, List<EncodedWord> words) {
    return run(starts, lengths, project(words));
  }

  /** One matrix at a time, so that it stays in the processor's cache. */
  private Step[] run(Step[] starts, int[] lengths, float[][] projected) {
    State[] lowerStarts = new State[starts.length];
    State[] upperStarts = new State[starts.length];
    for (int index = 0; index < starts.length; index++) {
      lowerStarts[index] = starts[index].lower;
      upperStarts[index] = starts[index].upper;
    }
    State[] below = lower.run(lowerStarts, lengths, projected);
    float[][] outputs = new float[below.length][];
    for (int at = 0; at < below.length; at++) {
      outputs[at] = below[at].output();
    }
    State[] above = upper.run(upperStarts, lengths, upper.project(outputs));
    Step[] steps = new Step[below.length];
    for (int at = 0; at < below.length; at++) {
      steps[at] = new Step(below[at], above[at]);
    }
    return steps;
  }

  private float[][] project(List<EncodedWord> words) {
    float[][] gates = new float[words.size()][];
    List<float[]> missing = new ArrayList<>();
    for (int at = 0; at < gates.length; at++) {
      Projection known = projections[slot(words.get(at))];
      if (known != null && known.word.isSame(words.get(at))) {
        gates[at] = known.gates.clone();
      } else {
        missing.add(inputs.of(words.get(at)));
      }
    }
    float[][] fresh = lower.project(missing.toArray(new float[0][]));
    for (int at = 0, next = 0; at < gates.length; at++) {
      if (gates[at] == null) {
        gates[at] = fresh[next++];
        if (inputs.isCommon(words.get(at))) {
          projections[slot(words.get(at))] = new Projection(words.get(at), gates[at].clone());
        }
      }
    }
    return gates;
  }

  private static int slot(EncodedWord word) {
    return word.form() & (KEPT_WORDS - 1);
  }
}
