package org.versta.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks of a class, each in a JVM of its own and all with the same settings. */
final class Jmh {
  private static final int ROUNDS = 2;

  /** The quick form takes one JVM and few passes, and leaves out all but these variants. */
  private static final Map<Class<?>, Quick> QUICK =
      Map.of(
          PipelineBenchmark.class, new Quick(7, 3, "work", List.of("all", "tagger")),
          PickyBenchmark.class, new Quick(1, 1, "", List.of()),
          PeerBenchmark.class, new Quick(1, 1, "", List.of()),
          FormatBenchmark.class,
              new Quick(2, 1, "format", List.of("xmi", FormatBenchmark.STOCK_XMI)),
          SpanBenchmark.class, new Quick(80, 15, "", List.of()));

  private record Quick(int warmUps, int passes, String parameter, List<String> values) {}

  private Jmh() {}

  /** {@link #seconds} from one short run of each class. */
  static Map<String, Double> quickSeconds(Class<?>... benchmarks) throws RunnerException {
    Map<String, Double> times = new LinkedHashMap<>();
    for (Class<?> benchmark : benchmarks) {
      Quick quick = Objects.requireNonNull(QUICK.get(benchmark));
      ChainedOptionsBuilder options =
          options(benchmark).warmupIterations(quick.warmUps).measurementIterations(quick.passes);
      if (!quick.values.isEmpty()) {
        options = options.param(quick.parameter, quick.values.toArray(String[]::new));
      }
      times.putAll(medians(options.build()));
    }
    return times;
  }

  /**
   * The seconds of an operation, by the parameter's value or else the method's name: the median
   * within a JVM, and the better of two JVMs. The classes take turns, so that a slow minute of the
   * machine does not fall on one side alone.
   */
  static Map<String, Double> seconds(Class<?>... benchmarks) throws RunnerException {
    Map<String, Double> best = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Class<?> benchmark : benchmarks) {
        medians(options(benchmark).build())
            .forEach((name, seconds) -> best.merge(name, seconds, Math::min));
      }
    }
    return best;
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark) {
    return new OptionsBuilder()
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
        .verbosity(VerboseMode.SILENT);
  }

  private static Map<String, Double> medians(Options options) throws RunnerException {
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
