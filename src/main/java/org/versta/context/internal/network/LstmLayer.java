package org.versta.context.internal.network;

/** One layer of a long short-term memory, with PyTorch's gates: input, forget, cell, output. */
final class LstmLayer {
  /** Beyond this the fraction in {@link #tanh} passes 1. */
  private static final float SATURATION = 4.97f;

  /** What the layer gives after a word, and what it remembers. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record State(float[] output, float[] memory) {}

  private final DenseLayer input;
  private final DenseLayer recurrent;
  private final int units;

  /** A sigmoid is a tanh of half the sum, so one loop serves all four gates. */
  private final float[] gateScales;

  LstmLayer(DenseLayer input, DenseLayer recurrent, int units) {
    this.input = input;
    this.recurrent = recurrent;
    this.units = units;
    gateScales = new float[4 * units];
    for (int at = 0; at < gateScales.length; at++) {
      gateScales[at] = at / units == 2 ? 1 : 0.5f;
    }
  }

  State start() {
    return new State(new float[units], new float[units]);
  }

  /** The multiply-adds for one word. */
  int size() {
    return input.size() + recurrent.size();
  }

  /** What each input adds to the gates, whatever the state. */
  float[][] project(float[][] inputs) {
    return input.applyToEach(inputs);
  }

  /**
   * Takes several sequences side by side, the longest first, and gives the state after each step.
   * Their steps follow each other in both arrays; the projected inputs are used up.
   */
  State[] run(State[] starts, int[] lengths, float[][] projected) {
    State[] states = new State[projected.length];
    State[] last = starts.clone();
    float[][] gates = new float[starts.length][];
    float[][] outputs = new float[starts.length][];
    for (int step = 0; step < lengths[0]; step++) {
      int count = 0;
      for (int at = step; count < lengths.length && step < lengths[count]; at += lengths[count++]) {
        gates[count] = projected[at];
        outputs[count] = last[count].output;
      }
      recurrent.addToEach(gates, outputs, count);
      for (int index = 0, at = step; index < count; at += lengths[index++]) {
        last[index] = next(last[index], gates[index]);
        states[at] = last[index];
      }
    }
    return states;
  }

  private State next(State before, float[] gates) {
    for (int at = 0; at < gates.length; at++) {
      gates[at] *= gateScales[at];
    }
    tanh(gates);
    float[] memory = new float[units];
    for (int unit = 0; unit < units; unit++) {
      memory[unit] =
          sigmoid(gates[unit]) * gates[2 * units + unit]
              + sigmoid(gates[units + unit]) * before.memory[unit];
    }
    float[] output = memory.clone();
    tanh(output);
    for (int unit = 0; unit < units; unit++) {
      output[unit] *= sigmoid(gates[3 * units + unit]);
    }
    return new State(output, memory);
  }

  private static float sigmoid(float tanhOfHalf) {
    return 0.5f * tanhOfHalf + 0.5f;
  }

  /** Lambert's continued fraction, within 10^-4: the JDK's tanh would cost as much as the rest. */
  private static void tanh(float[] values) {
    for (int at = 0; at < values.length; at++) {
      values[at] = Math.max(-SATURATION, Math.min(SATURATION, values[at]));
    }
    for (int at = 0; at < values.length; at++) {
      float x = values[at];
      float square = x * x;
      values[at] =
          x
              * (135135 + square * (17325 + square * (378 + square)))
              / (135135 + square * (62370 + square * (3150 + square * 28)));
    }
  }
}
