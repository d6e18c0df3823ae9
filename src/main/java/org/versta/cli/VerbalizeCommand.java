package org.versta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.uima.resource.ResourceInitializationException;
import org.versta.pipeline.Layer;
import org.versta.verbalizer.Verbalizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints texts with their numbers and units in words. */
@Command(
    name = "verbalize",
    description = "Prints the text with numbers and units in words, line for line.",
    footer = {"%nExample:", "  echo 'До города 5 км.' | versta verbalize -"})
final class VerbalizeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;

  @Parameters(arity = "1..*", paramLabel = "PATH", description = InputOptions.PATHS)
  private List<String> paths;

  @Override
  public Integer call() throws IOException, ResourceInitializationException {
    PrintWriter out = Console.of(spec).out();
    return input
                .run(
                    paths,
                    input.pipeline(Set.of(Layer.SPOKEN)),
                    (origin, document) -> Verbalizer.spokenText(document),
                    out::print)
                .failures()
            == 0
        ? 0
        : 1;
  }
}
