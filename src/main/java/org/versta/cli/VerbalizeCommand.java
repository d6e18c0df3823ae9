package org.versta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.versta.corpus.Summary;
import org.versta.grammar.Language;
import org.versta.internal.Documents;
import org.versta.internal.LanguageMap;
import org.versta.internal.LanguageStretch;
import org.versta.io.InputDocument;
import org.versta.io.InputException;
import org.versta.io.SourceText;
import org.versta.io.TextEdit;
import org.versta.pipeline.EnginePlan;
import org.versta.pipeline.Layer;
import org.versta.verbalizer.Verbalizer;
import org.versta.verbalizer.internal.digits.DigitConverter;
import org.versta.verbalizer.internal.passage.Replacement;
import org.versta.verbalizer.internal.passage.SpokenForms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints texts with their numbers and units in words, or transcripts with theirs in digits. */
@Command(
    name = "verbalize",
    description = "Prints the text with numbers and units in words, line for line.",
    footer = {
      "%nExamples:",
      "  echo 'До города около 5 км.' | versta verbalize -",
      "  echo 'двести сорок километров' | versta verbalize --to digits -"
    })
final class VerbalizeCommand implements Callable<Integer> {
  enum Target {
    WORDS,
    DIGITS
  }

  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;

  @Parameters(arity = "1..*", paramLabel = "PATH", description = InputOptions.PATHS)
  private List<String> paths;

  @Option(
      names = "--to",
      paramLabel = "FORM",
      description =
          "words (default; ru and be), or digits for a transcript in any of the six languages.")
  private Target target = Target.WORDS;

  @Option(
      names = "--full",
      description =
          "Leave only Cyrillic words and sentence punctuation: also read abbreviations, acronyms,"
              + " Latin words, signs and addresses.")
  private boolean full;

  /** Whether the last document ended inside a line. */
  private boolean inLine;

  /**
   * A document's new text; a part of a large file goes on where the one before it stopped.
   *
   * @param file the whole source with that text in it, if the source has markup
   */
  @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
  private record Result(String text, byte @Nullable [] file, boolean continues) {}

  @Override
  public Integer call() throws IOException, ResourceInitializationException {
    Language named = input.models().language();
    if (target == Target.WORDS && named != null && !named.isCyrillic()) {
      throw new ParameterException(spec.commandLine(), refusal(named));
    }
    if (full && target == Target.DIGITS) {
      throw new ParameterException(spec.commandLine(), "--full cannot be used with --to digits");
    }
    Layer layer = target == Target.WORDS ? Layer.SPOKEN : Layer.TOKENS;
    Map<String, Boolean> parameters = full ? Map.of(Verbalizer.PARAM_FULL, true) : Map.of();
    EnginePlan pipeline = EnginePlan.of(Set.of(layer), null, input.models().folder(), parameters);
    Summary summary = input.run(paths, pipeline, this::convert, this::print);
    return summary.failures() == 0 ? 0 : 1;
  }

  private Result convert(InputDocument origin, JCas document) {
    String text = document.getDocumentText();
    List<TextEdit> edits =
        Replacement.spaced(text, replacements(document)).stream()
            .map(said -> new TextEdit(said.begin(), said.end(), said.words()))
            .toList();
    boolean continues = origin.number() > 1 && origin.id().contains("#char=");
    SourceText source = origin.sourceText().filter(SourceText::isMarkup).orElse(null);
    if (source == null) {
      return new Result(TextEdit.apply(text, edits), null, continues);
    }
    try {
      return new Result(source.text(), source.encode(source.rewritten(edits)), continues);
    } catch (InputException e) {
      throw failure(InputException.causeOf(e).replace(origin.label() + ": ", ""));
    }
  }

  private List<Replacement> replacements(JCas document) {
    List<LanguageStretch> stretches = LanguageMap.of(document).stretches();
    if (target == Target.WORDS) {
      if (!stretches.isEmpty()
          && stretches.stream().noneMatch(stretch -> stretch.language().isCyrillic())) {
        throw failure(
            refusal(Language.of(document.getDocumentLanguage()))
                + "; if the text is in one of them, add --lang");
      }
      return SpokenForms.read(document);
    }
    List<Replacement> all = new ArrayList<>();
    for (LanguageStretch stretch : stretches) {
      int shift = stretch.begin();
      DigitConverter.of(stretch.language(), input.models().files())
          .replacements(document.getDocumentText().substring(shift, stretch.end()))
          .forEach(
              digits ->
                  all.add(
                      new Replacement(
                          shift + digits.begin(), shift + digits.end(), digits.words())));
    }
    return all;
  }

  private void print(Result result) {
    OutputStream out = Console.of(spec).bytes();
    try {
      if (inLine && !result.continues()) {
        out.write('\n');
      }
      out.write(result.file() != null ? result.file() : result.text().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    inLine = !result.text().isEmpty() && !result.text().endsWith("\n");
  }

  /** The run reports an engine's failure as the document's own, and goes on to the next. */
  private static RuntimeException failure(String cause) {
    return new IllegalStateException(Documents.failure(cause));
  }

  private static String refusal(Language language) {
    return "numbers are put into words in Russian and Belarusian, not in " + language.displayName();
  }
}
