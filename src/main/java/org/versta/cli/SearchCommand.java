package org.versta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.ResourceInitializationException;
import org.versta.corpus.Summary;
import org.versta.io.InputDocument;
import org.versta.pipeline.Layer;
import org.versta.search.Concordance;
import org.versta.search.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a concordance of units or measurements. */
@Command(
    name = "search",
    description = "Prints each unit or measurement that answers a query, in its context.",
    preprocessor = SearchCommand.NegativeQuery.class,
    footer = {
      "%nExamples:",
      "  versta search '1..5 км' examples/texts",
      "  versta search '<ABBREVIATION+Musp>' out",
      "  versta search '-30..-10 °C' weather.txt"
    })
final class SearchCommand implements Callable<Integer> {
  private static final int MAX_WIDTH = 1000;

  /** Room for a line and a column, so that the hits of one file stand under each other. */
  private static final int POSITION_WIDTH = ":9999:999:".length();

  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;

  @Parameters(
      index = "0",
      paramLabel = "QUERY",
      description =
          "Tags ('<NOUN+Mump>', '<MUEXPR>'), a kind of quantity (length), a unit (км/ч) or an amount ('1..5 км', '>100 km/h').")
  private String text;

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = InputOptions.PATHS)
  private List<String> paths;

  @Option(
      names = "--width",
      paramLabel = "N",
      description = "How many characters to show on each side of a hit; 40 by default.")
  private int width = 40;

  /** Keeps '-5..0 °C' from being taken for an option, by giving it a true minus sign. */
  static final class NegativeQuery implements IParameterPreprocessor {
    private static final Pattern AMOUNT = Pattern.compile("-\\d.*\\D.*");

    @Override
    @SuppressWarnings("JdkObsolete") // The stack is picocli's.
    public boolean preprocess(
        Stack<String> arguments, CommandSpec command, ArgSpec argument, Map<String, Object> info) {
      // The first argument is on top.
      for (int at = arguments.size() - 1; at >= 0 && !arguments.get(at).equals("--"); at--) {
        if (AMOUNT.matcher(arguments.get(at)).matches()) {
          arguments.set(at, "−" + arguments.get(at).substring(1));
          break;
        }
      }
      return false;
    }
  }

  @Override
  public Integer call() throws IOException, ResourceInitializationException {
    if (width < 0 || width > MAX_WIDTH) {
      throw new ParameterException(spec.commandLine(), "--width takes 0 to " + MAX_WIDTH);
    }
    Query query = query();
    PrintWriter out = Console.of(spec).out();
    Summary summary =
        input.run(
            paths,
            input.pipeline(Set.of(Layer.MEASUREMENTS)),
            (origin, document) -> lines(query, origin, document),
            lines -> lines.forEach(out::println));
    return summary.failures() == 0 ? 0 : 1;
  }

  private Query query() {
    try {
      return Query.parse(text, input.models().files());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  private List<String> lines(Query query, InputDocument origin, JCas document) {
    String content = document.getDocumentText();
    int column = origin.source().label().length() + POSITION_WIDTH;
    List<String> lines = new ArrayList<>();
    for (Annotation hit : query.find(document)) {
      String place = origin.place(content, hit.getBegin()) + ":";
      String padding = " ".repeat(Math.max(0, column - place.length()) + 1);
      lines.add(place + padding + Concordance.line(content, hit.getBegin(), hit.getEnd(), width));
    }
    return lines;
  }
}
