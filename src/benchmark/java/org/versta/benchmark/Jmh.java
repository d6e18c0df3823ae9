package org.versta.benchmark;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks of a class, each in a JVM of its own and all with the same settings. */
final class Jmh {
  private static final int ROUNDS = 2;

  private Jmh() {}

  /**
   * The seconds of an operation, by the parameter's value or else the method's name: the median
   * within a JVM, and the better of two JVMs. The classes take turns, so that a slow minute of the
   * machine does not fall on one side alone.
   */
  static Map<String, Double> seconds(Class<?>... benchmarks) throws RunnerException {
    Map<String, Double> best = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Class<?> benchmark : benchmarks) {
        medians(benchmark).forEach((name, seconds) -> best.merge(name, seconds, Math::min));
      }
    }
    return best;
  }

  private static Map<String, Double> medians(Class<?> benchmark) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include("\\." + benchmark.getSimpleName() + "\\.")
            .mode(Mode.SingleShotTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .jvmArgs(
                "-Xms3g",
                "-Xmx3g",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-XX:+AlwaysPreTouch",
                "-XX:+UseParallelGC",
                "-Dfile.encoding=UTF-8",
                "-D" + Corpus.PROPERTY + "=" + Corpus.folder())
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<String, Double> medians = new LinkedHashMap<>();
    for (RunResult result : new Runner(options).run()) {
      BenchmarkParams params = result.getParams();
      String name =
          params.getParamsKeys().stream()
              .map(params::getParam)
              .findFirst()
              .orElse(result.getPrimaryResult().getLabel());
      medians.put(name, result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return medians;
  }
}
