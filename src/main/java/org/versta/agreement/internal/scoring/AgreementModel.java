package org.versta.agreement.internal.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.versta.agreement.internal.links.Link;
import org.versta.agreement.internal.links.Linker;
import org.versta.agreement.internal.phrases.ForeignText;
import org.versta.agreement.internal.phrases.NumberTables;
import org.versta.agreement.internal.phrases.Outline;
import org.versta.agreement.internal.readings.AgreementLexicon;
import org.versta.agreement.internal.readings.SiblingForms;
import org.versta.agreement.internal.readings.WordProfiles;
import org.versta.context.ContextModel;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;
import org.versta.morphology.Morphology;

/** Everything that is read from one language's model files. */
public record AgreementModel(
    ModelFiles files,
    WordProfiles profiles,
    List<Linker> linkers,
    AgreementWeights weights,
    AgreementRules rules,
    NumberTables tables,
    SiblingForms forms) {

  public static AgreementModel load(Language language, ModelFiles files) {
    return load(language, files, AgreementWeights.load(language, files));
  }

  public static AgreementModel load(Language language, ModelFiles files, AgreementWeights weights) {
    Morphology morphology = Morphology.of(language, files);
    AgreementLexicon lexicon = new AgreementLexicon(language, files);
    return new AgreementModel(
        files,
        new WordProfiles(morphology, lexicon, weights.usage()),
        Linker.all(lexicon),
        weights,
        new AgreementRules(ownThenRussian("rules.txt", language, files)),
        new NumberTables(ownThenRussian("tables.txt", language, files)),
        new SiblingForms(language, morphology));
  }

  /** The rules and the tables name no words, so the Russian lines serve after a language's own. */
  private static List<ModelLine> ownThenRussian(String name, Language language, ModelFiles files) {
    String own = AgreementLexicon.folder(language) + name;
    List<ModelLine> lines = new ArrayList<>();
    if (language != Language.RUSSIAN && files.exists(own)) {
      lines.addAll(files.lines(own));
    }
    lines.addAll(files.lines(AgreementLexicon.folder(Language.RUSSIAN) + name));
    return lines;
  }

  /** The rule that a disagreeing link breaks; none where the text around it is foreign. */
  public AgreementRules.@Nullable Rule brokenRule(Outline outline, Link link) {
    AgreementRules.Rule rule = rules.brokenBy(link);
    return rule == null || ForeignText.surrounds(outline, link.dependent()) ? null : rule;
  }

  /** It is loaded when the first suspicion needs it. */
  public ContextModel context() {
    return ContextModel.of(profiles.lexicon().language(), files);
  }

  /** Weights that have no combiner, as those of 1.0 or of a small corpus, use the shipped one. */
  public Combiner combiner() {
    Combiner own = weights.combiner();
    if (own != null) {
      return own;
    }
    ModelFiles shipped = ModelFiles.shipped();
    return shipped.shared(
        Combiner.class,
        Language.RUSSIAN,
        () -> Objects.requireNonNull(AgreementWeights.load(Language.RUSSIAN, shipped).combiner()));
  }

  /** Whether the weights were trained on other facts than are found today. */
  public boolean isStale() {
    return weights.fingerprint() != FactFingerprint.of(profiles, files);
  }
}
