package org.versta.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.jspecify.annotations.Nullable;
import org.versta.corpus.CorpusRun;
import org.versta.corpus.Job;
import org.versta.corpus.Summary;
import org.versta.io.InputDocument;
import org.versta.io.InputFormat;
import org.versta.io.InputSettings;
import org.versta.io.Source;
import org.versta.io.Sources;
import org.versta.io.TypeSystems;
import org.versta.io.internal.cas.StoredTypes;
import org.versta.pipeline.EnginePlan;
import org.versta.pipeline.Layer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that reads documents, and the run that they describe. */
final class InputOptions {
  /** The help text of a command's own list of paths. */
  static final String PATHS = "Files, folders, or - for standard input.";

  private static final int MAX_THREADS = 1024;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private ModelOptions models;

  private InputFormat format = InputFormat.AUTO;
  private @Nullable Charset encoding;
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description = InputFormat.NAMES + "; each may be gzipped.")
  void setFormat(String name) {
    try {
      format = InputFormat.of(name);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), "--input-format: " + e.getMessage(), e);
    }
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "auto (default), or the inputs' encoding, such as windows-1251.")
  void setEncoding(String name) {
    try {
      encoding = name.equalsIgnoreCase("auto") ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), "unknown encoding '" + name + "'", e);
    }
  }

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many documents to annotate at once; all cores by default.")
  void setThreads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new ParameterException(spec.commandLine(), "--threads takes 1 to " + MAX_THREADS);
    }
    threads = count;
  }

  ModelOptions models() {
    return models;
  }

  InputSettings settings() {
    return new InputSettings(format, encoding, models.language(), models.files());
  }

  List<Source> sources(List<String> paths, @Nullable Path outputFolder) {
    return Sources.list(paths, Console.of(spec).in(), outputFolder);
  }

  /** The engines for these layers, on the user's models. */
  EnginePlan pipeline(Set<Layer> layers) {
    return EnginePlan.of(layers, null, models.folder(), Map.of());
  }

  CorpusRun newRun(EnginePlan engine, List<Source> sources) throws ResourceInitializationException {
    TypeSystemDescription own = StoredTypes.onClassPath();
    TypeSystemDescription types = TypeSystems.withTypesOf(sources, own, Console.of(spec)::message);
    return new CorpusRun(engine, types, settings(), threads);
  }

  /**
   * Annotates the inputs and reports those that fail.
   *
   * @param extract takes a result from each document, on any thread
   * @param deliver gets the results in input order, on this thread
   */
  <R> Summary run(
      List<String> paths,
      EnginePlan engine,
      BiFunction<InputDocument, JCas, R> extract,
      Consumer<R> deliver)
      throws IOException, ResourceInitializationException {
    List<Source> sources = sources(paths, null);
    Job<R> job =
        new Job<>() {
          @Override
          public R process(InputDocument input, JCas document) {
            return extract.apply(input, document);
          }

          @Override
          public void accept(InputDocument input, R result) {
            deliver.accept(result);
          }
        };
    try (RunReport report = RunReport.quiet(Console.of(spec))) {
      return newRun(engine, sources).run(sources, job, report);
    }
  }
}
