package org.versta.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.versta.markov.Alphabet;
import org.versta.markov.Scheme;
import org.versta.markov.Tape;
import org.versta.models.ModelException;
import org.versta.models.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a Markov scheme on a string. */
@Command(
    name = "markov",
    description = "Runs a normal or generalised Markov algorithm on a string of symbols.",
    footer =
        "%nExamples:%n  versta markov reverse-generalised 123 --trace"
            + "%n  versta markov numerals/model/integer-to-model 'Z4 Z0 Z7'")
final class MarkovCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "SCHEME",
      description =
          "A scheme file, or the name of one under models/, such as reverse, reverse-generalised"
              + " or reverse-modified.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "INPUT",
      description = "The symbols, with or without spaces between them.")
  private String input;

  @Option(
      names = "--trace",
      description = "Before the result, show each step: its number, line, substitution and string.")
  private boolean trace;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Give up after this many substitutions (default: ${DEFAULT-VALUE}).")
  private long maxSteps = Scheme.DEFAULT_STEP_LIMIT;

  @Option(
      names = "--models",
      paramLabel = "DIR",
      description = "A folder of your own model files, laid out like models/.")
  private @Nullable Path folder;

  @Override
  public Integer call() {
    if (maxSteps < 1) {
      throw new ParameterException(spec.commandLine(), "--max-steps must be at least 1");
    }
    Console console = Console.of(spec);
    PrintWriter out = console.out();
    Alphabet alphabet = new Alphabet();
    Scheme scheme = scheme(folder == null ? ModelFiles.shipped() : ModelFiles.in(folder), alphabet);
    Tape tape = alphabet.tape(input);
    if (trace) {
      out.println("0\t\t\t" + tape);
    }
    try {
      scheme.run(tape, maxSteps, trace ? step -> print(step, tape, out) : null);
    } catch (ModelException e) {
      // The scheme is sound as a file; it is this input that it does not apply to.
      console.error(String.valueOf(e.getMessage()), e);
      return ExitCode.SOFTWARE;
    }
    // The result is spaced as the input was.
    out.println(input.strip().contains(" ") ? tape : tape.toString().replace(" ", ""));
    return ExitCode.OK;
  }

  private static void print(Scheme.Step step, Tape tape, PrintWriter out) {
    String line = "line " + step.line().number();
    out.println(
        tape.substitutions() + "\t" + line + "\t" + step.substitution() + "\t" + step.tape());
  }

  private Scheme scheme(ModelFiles models, Alphabet alphabet) {
    if (!Files.isRegularFile(file)) {
      String path = file.toString().replace('\\', '/').replaceFirst("^models/", "");
      String name = path.endsWith(".markov") ? path : path + ".markov";
      for (String shipped : List.of(name, "markov/" + name)) {
        if (models.exists(shipped)) {
          return Scheme.load(shipped, models, alphabet);
        }
      }
    }
    return Scheme.load(file, models, alphabet);
  }
}
