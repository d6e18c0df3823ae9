package org.versta.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.versta.grammar.Case;
import org.versta.grammar.Category;
import org.versta.grammar.Gender;
import org.versta.grammar.Language;
import org.versta.io.InputException;
import org.versta.io.internal.cas.SerialGuard;
import org.versta.models.ModelException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code versta} command. */
@Command(
    name = "versta",
    description =
        "Annotates Russian and Belarusian text: tokens, morphology, numerals, measurements and agreement.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nExample:%n  versta annotate examples/texts -o out")
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          AnnotateCommand.class,
          CheckCommand.class,
          SearchCommand.class,
          VerbalizeCommand.class,
          ServeCommand.class,
          NumeralCommand.class,
          InflectCommand.class,
          MarkovCommand.class,
          RulesCommand.class,
          TrainCommand.class,
          LexiconCommand.class,
          EvaluateCommand.class);

  private final Console console;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main(Console console) {
    this.console = console;
  }

  public static void main(String[] arguments) {
    configureJava();
    System.exit(run(arguments, System.in, new FileOutputStream(FileDescriptor.out), System.err));
  }

  static void configureJava() {
    SerialGuard.request();
    // By default picocli looks in every jar for Groovy, and loads the classes of SQL and of time.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
  }

  /** Runs a command on these streams, and gives its exit status. */
  static int run(String[] arguments, InputStream in, OutputStream out, OutputStream err) {
    Main main = new Main(new Console(in, out, err));
    int status = main.commandLine(arguments).execute(arguments);
    try {
      main.console.out().flush();
    } catch (StandardOutput.Failure e) {
      return status == ExitCode.OK ? main.report(e) : status;
    }
    return status;
  }

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show stack traces with errors.")
  void setDebug(boolean debug) {
    if (debug) {
      console.enableDebug();
    }
  }

  Console console() {
    return console;
  }

  private CommandLine commandLine(String[] arguments) {
    CommandLine line = new CommandLine(this);
    // Reading a command's options takes time, so only those that may be called are read.
    List<String> words = List.of(arguments);
    for (Class<?> type : candidates(words)) {
      Command command = type.getAnnotation(Command.class);
      if (words.contains(command.name())) {
        line.addSubcommand(type);
      } else {
        CommandSpec outline = CommandSpec.create().name(command.name());
        outline.usageMessage().description(command.description());
        line.addSubcommand(command.name(), outline);
      }
    }
    String release = Main.class.getPackage().getImplementationVersion();
    line.getCommandSpec().version("Versta " + Objects.requireNonNullElse(release, "(unpackaged)"));
    line.registerConverter(Language.class, new NameConverter<>(Language::of));
    line.registerConverter(
        Case.class, new NameConverter<>(name -> Category.require(Case.values(), name)));
    line.registerConverter(
        Gender.class, new NameConverter<>(name -> Category.require(Gender.values(), name)));
    return line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler(new Failures())
        .setExecutionExceptionHandler(new Failures());
  }

  /** The command that the first word names; else all, for the help and for hints. */
  private static List<Class<?>> candidates(List<String> words) {
    for (Class<?> type : COMMANDS) {
      if (words.indexOf(type.getAnnotation(Command.class).name()) == 0) {
        return List.of(type);
      }
    }
    return COMMANDS;
  }

  /**
   * A lambda for one of picocli's interfaces would keep that interface out of the class archive.
   */
  private final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
    @Override
    public int handleParseException(ParameterException error, String[] arguments) {
      return refuse(error);
    }

    @Override
    public int handleExecutionException(Exception error, CommandLine command, ParseResult parsed) {
      return report(error);
    }
  }

  private int refuse(ParameterException error) {
    String command = error.getCommandLine().getCommandSpec().qualifiedName();
    console.error(command + ": " + reason(error) + " (see '" + command + " --help')", error);
    return ExitCode.USAGE;
  }

  private static String reason(ParameterException error) {
    if (!(error instanceof UnmatchedArgumentException stray) || stray.getUnmatched().isEmpty()) {
      return String.valueOf(error.getMessage());
    }
    String typed = stray.getUnmatched().get(0);
    CommandSpec command = error.getCommandLine().getCommandSpec();
    boolean option = typed.startsWith("-");
    if (!option && command.subcommands().isEmpty()) {
      return String.valueOf(error.getMessage());
    }
    Set<String> names = option ? command.optionsMap().keySet() : command.subcommands().keySet();
    return "unknown %s '%s'%s"
        .formatted(
            option ? "option" : "command",
            typed,
            Hints.nearest(typed.split("=", 2)[0], names)
                .map(name -> ": did you mean '" + name + "'?")
                .orElse(""));
  }

  private int report(Exception error) {
    ModelException model = ExceptionUtils.throwableOfType(error, ModelException.class);
    Throwable cause =
        error instanceof UncheckedIOException ? ExceptionUtils.getRootCause(error) : error;
    if (model != null) {
      console.error(InputException.causeOf(model), error);
      return ExitCode.USAGE;
    } else if (error instanceof StandardOutput.Failure failure) {
      if (failure.isClosedPipe()) {
        return ExitCode.OK;
      }
      console.error("stdout: cannot be written: " + failure.getMessage(), error);
    } else if (cause instanceof FileSystemException file) {
      console.error(file.getFile() + ": " + InputException.causeOf(file), error);
    } else if (cause instanceof IOException || cause instanceof IllegalArgumentException) {
      console.error(InputException.causeOf(cause), error);
    } else {
      console.error(
          "internal error, --debug shows where: " + ExceptionUtils.getRootCauseMessage(error),
          error);
    }
    return ExitCode.SOFTWARE;
  }
}
