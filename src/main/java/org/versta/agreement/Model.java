package org.versta.agreement;

import java.util.List;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;
import org.versta.morphology.Morphology;

/** Everything that is read from the model files. */
record Model(
    Vocabulary vocabulary,
    List<Linker> linkers,
    Weights weights,
    Rules rules,
    Tables tables,
    Forms forms) {

  static Model load(ModelFiles files) {
    Morphology morphology = Morphology.of(Language.RUSSIAN, files);
    Lexicon lexicon = new Lexicon(files, Agreement.FOLDER);
    Weights weights =
        Weights.read(files.describe(AgreementTrainer.FILE), files.bytes(AgreementTrainer.FILE));
    return new Model(
        new Vocabulary(morphology, lexicon, weights.usage()),
        Linker.all(lexicon),
        weights,
        new Rules(files.lines(Agreement.FOLDER + "rules.txt")),
        new Tables(files.lines(Agreement.FOLDER + "tables.txt")),
        new Forms(morphology));
  }
}
