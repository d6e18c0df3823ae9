package org.versta.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.versta.agreement.AgreementTrainer;
import org.versta.grammar.Language;
import org.versta.io.Treebank;
import org.versta.morphology.TaggerTrainer;
import org.versta.morphology.TrainingText;
import org.versta.morphology.TrainingText.Role;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "train",
    description = "Trains the tagger on CoNLL-U files. The same files always give the same model.",
    footer = {
      "%nExample:",
      "  versta train --lang ru -o my-models mine.conllu --extra other.conllu.gz",
      "  versta annotate --models my-models text.txt"
    })
final class TrainCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ModelOptions models;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Treebanks whose conventions the tagger is to follow.")
  private List<Path> main;

  @Option(
      names = "--extra",
      paramLabel = "FILE",
      description = "A treebank that may tag some words differently. Repeat for more.")
  private List<Path> extra = new ArrayList<>();

  @Option(
      names = "--coarse",
      paramLabel = "FILE",
      description = "A corpus with MorphoRuEval's tags, such as OpenCorpora. Repeat for more.")
  private List<Path> coarse = new ArrayList<>();

  @Option(
      names = "--related",
      paramLabel = "FILE",
      description = "A treebank of the other language, Russian for Belarusian. Repeat for more.")
  private List<Path> related = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The model folder to write morphology/LANG/tagger.bin into.")
  private Path output;

  @Option(
      names = "--agreement",
      description =
          "Train the Russian agreement checker instead, on all the files alike, into agreement/ru/weights.bin.")
  private boolean agreement;

  @Override
  public Integer call() throws IOException {
    Language language = models.language();
    if (language == null || !language.isCyrillic()) {
      throw new ParameterException(spec.commandLine(), "give --lang ru or --lang be");
    }
    if (agreement && language != Language.RUSSIAN) {
      throw new ParameterException(spec.commandLine(), "agreement is checked in Russian only");
    }
    List<TrainingText> texts = new ArrayList<>();
    read(main, Role.MAIN, language, texts);
    read(extra, Role.EXTRA, language, texts);
    read(coarse, Role.COARSE, language, texts);
    read(related, Role.RELATED, TaggerTrainer.related(language), texts);
    Path file =
        output.resolve(agreement ? AgreementTrainer.FILE : TaggerTrainer.fileName(language));
    Files.createDirectories(file.getParent());
    Console console = Console.of(spec);
    byte[] model =
        agreement
            ? AgreementTrainer.train(
                texts.stream().flatMap(text -> text.sentences().stream()).toList(),
                models.files(),
                console::message)
            : TaggerTrainer.train(language, models.files(), texts, console::message);
    Path unfinished = Files.write(file.resolveSibling(file.getFileName() + ".part"), model);
    Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    console.message("wrote " + file + " (" + model.length + " bytes)");
    return ExitCode.OK;
  }

  private static void read(List<Path> files, Role role, Language language, List<TrainingText> texts)
      throws IOException {
    for (Path file : files) {
      texts.add(new TrainingText(Treebank.read(file, language), role));
    }
  }
}
