package org.versta.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.versta.models.ModelException;
import org.versta.models.ModelFiles;
import org.versta.morphology.rules.RuleProgram;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a scheme or a function of the morphology rule language on a word. */
@Command(
    name = "run",
    description =
        "Runs a morphology rule on a word, and prints each output with the name of its list.",
    footer =
        "%nExamples:%n  versta rules run morphology/ru/adjectives.rules тихий"
            + "%n  versta rules run morphology/be/adjectives.rules малады --stress 1 --trace")
final class RulesRunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A rule file, or the name of one under models/.")
  private Path file;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "WORD",
      description = "The word, and any other arguments of the rule.")
  private List<String> arguments;

  @Option(
      names = "--rule",
      paramLabel = "NAME",
      description = "The scheme or function to run; by default the file's last.")
  private @Nullable String rule;

  @Option(
      names = "--stress",
      paramLabel = "N",
      description =
          "1 if the ending is stressed, 0 (default) if not; for a word without an ending,"
              + " the stressed vowel's number from the end.")
  private int stress;

  @Option(names = "--trace", description = "Show each step on stderr.")
  private boolean trace;

  @Option(
      names = "--models",
      paramLabel = "DIR",
      description = "A folder of your own model files, laid out like models/.")
  private @Nullable Path folder;

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    RuleProgram program = program(folder == null ? ModelFiles.shipped() : ModelFiles.in(folder));
    String name = rule != null ? rule : program.mainRule().orElse(null);
    if (name == null) {
      throw new ModelException(file.toString(), "defines no scheme or function");
    }
    List<RuleProgram.Output> outputs = run(program, name, console);
    PrintWriter out = console.out();
    for (RuleProgram.Output output : outputs) {
      out.println(output.value() + (output.list().isEmpty() ? "" : "\t" + output.list()));
    }
    if (outputs.isEmpty()) {
      console.message("'" + name + "' gave no output for " + String.join(" ", arguments));
    }
    return ExitCode.OK;
  }

  private RuleProgram program(ModelFiles models) {
    String shipped = file.toString().replace('\\', '/').replaceFirst("^models/", "");
    if (!Files.exists(file) && shipped.endsWith(".rules") && models.exists(shipped)) {
      return RuleProgram.load(shipped, models);
    }
    return RuleProgram.compile(file.toString(), ModelFiles.read(file), models);
  }

  private List<RuleProgram.Output> run(RuleProgram program, String name, Console console) {
    if (stress < 0) {
      throw new ParameterException(spec.commandLine(), "--stress cannot be negative");
    }
    String[] words = arguments.toArray(String[]::new);
    try {
      return trace
          ? program.trace(name, stress, console.err()::println, words)
          : program.run(name, stress, words);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }
}
