package org.versta.context.internal.network;

/** A matrix with a bias. Its loops run along whole arrays, which the JVM turns into vector code. */
final class DenseLayer {
  /** So many outputs and four rows just fit in the processor's first cache. */
  static final int VECTORS_AT_ONCE = 8;

  private static final int ROWS_AT_ONCE = 4;

  /** For each input, its weight in every output. */
  private final float[][] rows;

  private final float[] bias;

  DenseLayer(float[][] rows, float[] bias) {
    this.rows = rows;
    this.bias = bias;
  }

  /** The multiply-adds for one input. */
  int size() {
    return rows.length * bias.length;
  }

  /** Inputs of zero cost nothing, so sparse features and rectified units are cheap. */
  float[] apply(float[] input) {
    float[] output = bias.clone();
    int[] waiting = new int[ROWS_AT_ONCE];
    int count = 0;
    for (int row = 0; row < rows.length; row++) {
      if (input[row] != 0) {
        waiting[count++] = row;
        if (count == ROWS_AT_ONCE) {
          addFour(output, input, waiting[0], waiting[1], waiting[2], waiting[3]);
          count = 0;
        }
      }
    }
    for (int index = 0; index < count; index++) {
      add(output, rows[waiting[index]], input[waiting[index]]);
    }
    return output;
  }

  float[][] applyToEach(float[][] inputs) {
    float[][] outputs = new float[inputs.length][bias.length];
    addToEach(outputs, inputs, inputs.length);
    return outputs;
  }

  /**
   * Adds the result for each of the first so many inputs to its output. A row is fetched once for
   * several inputs, and no result depends on which those are.
   */
  void addToEach(float[][] outputs, float[][] inputs, int count) {
    for (int from = 0; from < count; from += VECTORS_AT_ONCE) {
      int to = Math.min(count, from + VECTORS_AT_ONCE);
      for (int index = from; index < to; index++) {
        add(outputs[index], bias, 1);
      }
      for (int row = 0; row < rows.length; row += ROWS_AT_ONCE) {
        for (int index = from; index < to; index++) {
          addRows(outputs[index], inputs[index], row);
        }
      }
    }
  }

  private void addRows(float[] output, float[] input, int first) {
    if (first + ROWS_AT_ONCE <= rows.length) {
      addFour(output, input, first, first + 1, first + 2, first + 3);
    } else {
      for (int row = first; row < rows.length; row++) {
        add(output, rows[row], input[row]);
      }
    }
  }

  private void addFour(float[] output, float[] input, int one, int two, int three, int four) {
    float[] first = rows[one];
    float[] second = rows[two];
    float[] third = rows[three];
    float[] fourth = rows[four];
    float a = input[one];
    float b = input[two];
    float c = input[three];
    float d = input[four];
    for (int at = 0; at < output.length; at++) {
      output[at] += (a * first[at] + b * second[at]) + (c * third[at] + d * fourth[at]);
    }
  }

  private static void add(float[] output, float[] row, float factor) {
    for (int at = 0; at < output.length; at++) {
      output[at] += factor * row[at];
    }
  }
}
