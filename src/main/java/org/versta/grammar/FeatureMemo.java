package org.versta.grammar;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.versta.NotForNewUse;

/**
 * Keeps what a function makes of each bundle of features, and finds it without hashing. Threads
 * share it without locks, so the results must be safe to share; a lost write costs a repeated call.
 */
@NotForNewUse
public final class FeatureMemo<T> {
  private final Function<Features, T> function;
  private @Nullable Object[] known = new Object[0];

  public FeatureMemo(Function<Features, T> function) {
    this.function = function;
  }

  @SuppressWarnings("unchecked") // Only the function's results are kept.
  public T get(Features features) {
    @Nullable Object[] values = known;
    int serial = features.serial();
    Object value = serial >= 0 && serial < values.length ? values[serial] : null;
    return value != null ? (T) value : compute(features);
  }

  private T compute(Features features) {
    T value = function.apply(features);
    int serial = features.serial();
    if (serial >= 0) {
      @Nullable Object[] values = known;
      values = serial < values.length ? values : Arrays.copyOf(values, 2 * serial + 1);
      values[serial] = value;
      known = values;
    }
    return value;
  }
}
