package org.versta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.versta.corpus.Summary;
import org.versta.grammar.Language;
import org.versta.pipeline.Layer;
import org.versta.tokenizer.RuleUsage;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows a linguist which token rules some texts use, and where rules are missing. */
@Command(
    name = "tokens",
    description =
        "Counts the uses of each token rule, and shows the shapes of chunks that no rule matches.",
    footer = {
      "%nExamples:%n  versta rules tokens examples/texts",
      "  versta rules tokens --rule first-token examples/texts",
      "  versta rules tokens --frequencies corpus > my-models/tokenizer/frequencies.tsv"
    })
final class RulesTokensCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;

  @Parameters(arity = "1..*", paramLabel = "PATH", description = InputOptions.PATHS)
  private List<String> paths = List.of();

  @Option(
      names = "--rule",
      paramLabel = "NAME",
      description = "Show the shapes of this rule's chunks instead of the unmatched ones.")
  private @Nullable String rule;

  @Option(
      names = "--shapes",
      paramLabel = "N",
      description = "How many shapes to show; 30 by default.")
  private int shapeLimit = 30;

  @Option(
      names = "--frequencies",
      description = "Print only the counts, in the format of tokenizer/frequencies.tsv.")
  private boolean frequenciesOnly;

  private record Text(String content, Language language) {}

  @Override
  public Integer call() throws IOException, ResourceInitializationException {
    if (shapeLimit < 0) {
      throw new ParameterException(spec.commandLine(), "--shapes takes 0 or more");
    }
    RuleUsage usage = newUsage();
    Summary summary =
        input.run(
            paths,
            input.pipeline(Set.of(Layer.TOKENS)),
            (source, document) ->
                new Text(document.getDocumentText(), Language.of(document.getDocumentLanguage())),
            text -> usage.add(text.content(), text.language()));
    PrintWriter out = Console.of(spec).out();
    if (frequenciesOnly) {
      usage.rules().forEach(used -> out.print(used.name() + "\t" + used.count() + "\n"));
    } else {
      printRules(usage.rules(), out);
      printShapes(usage.shapes(), out);
    }
    return summary.failures() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private RuleUsage newUsage() {
    try {
      return new RuleUsage(input.models().files(), rule);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  private static void printRules(List<RuleUsage.Rule> rules, PrintWriter out) {
    long total = Math.max(1, rules.stream().mapToLong(RuleUsage.Rule::count).sum());
    out.printf("%10s %7s  %s%n", "uses", "share", "rule");
    for (RuleUsage.Rule used : rules) {
      double share = 100.0 * used.count() / total;
      out.printf(Locale.ROOT, "%10d %6.2f%%  %s%n", used.count(), share, used.name());
    }
  }

  private void printShapes(List<RuleUsage.Shape> shapes, PrintWriter out) {
    long total = shapes.stream().mapToLong(RuleUsage.Shape::count).sum();
    out.println();
    out.println((rule == null ? "Unmatched chunks: " : "Chunks of " + rule + ": ") + total);
    for (RuleUsage.Shape shape : shapes.subList(0, Math.min(shapeLimit, shapes.size()))) {
      out.printf(Locale.ROOT, "%10d  %-20s %s%n", shape.count(), shape.pattern(), shape.example());
    }
  }
}
