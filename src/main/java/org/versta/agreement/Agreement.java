package org.versta.agreement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.versta.NotForNewUse;
import org.versta.agreement.internal.phrases.Outline;
import org.versta.agreement.internal.readings.WordProfile;
import org.versta.agreement.internal.readings.WordProfiles;
import org.versta.agreement.internal.scoring.AgreementModel;
import org.versta.agreement.internal.scoring.AgreementRules;
import org.versta.agreement.internal.scoring.SentenceCheck;
import org.versta.grammar.Language;
import org.versta.grammar.Mistake;
import org.versta.grammar.Word;
import org.versta.grammar.internal.text.CleanText;
import org.versta.models.ModelFiles;
import org.versta.morphology.Normalizers;

/**
 * Checks agreement and government in Russian or Belarusian sentences. It reads every word afresh
 * and ignores its tags, since a tagger explains errors away. Time is linear in the sentence.
 * Instances are thread-safe.
 */
public final class Agreement {
  /** The categories of the mistakes that it finds. */
  public static final List<String> CATEGORIES =
      List.of(AgreementRules.AGREEMENT, AgreementRules.GOVERNMENT);

  /** The context model keeps 4 KB for each word that waits. */
  private static final int WORDS_JUDGED_AT_ONCE = 600;

  private final AgreementModel model;
  private final Set<String> disabled;
  private final Level level;

  private Agreement(AgreementModel model, Set<String> disabled, Level level) {
    this.level = level;
    this.model = model;
    this.disabled = disabled;
  }

  /** Whether agreement is checked in this language. */
  public static boolean supports(Language language) {
    return language.isCyrillic();
  }

  public static Agreement of(Language language) {
    return of(language, ModelFiles.shipped());
  }

  /**
   * The checker with these model files.
   *
   * @throws IllegalArgumentException for any language but Russian and Belarusian
   */
  public static Agreement of(Language language, ModelFiles files) {
    if (!supports(language)) {
      throw new IllegalArgumentException(
          "agreement is checked in Russian and Belarusian, not in " + language.displayName());
    }
    return files.shared(
        Agreement.class,
        language,
        () -> new Agreement(AgreementModel.load(language, files), Set.of(), Level.DEFAULT));
  }

  /** The ids of all the rules, in the order of the rule file. */
  public List<String> rules() {
    return model.rules().ids();
  }

  /**
   * This checker with some rules switched off.
   *
   * @throws IllegalArgumentException when an id is not among the {@link #rules}
   */
  public Agreement without(Collection<String> rules) {
    for (String rule : rules) {
      if (!rules().contains(rule)) {
        throw new IllegalArgumentException(
            "unknown agreement rule '" + rule + "': use " + String.join(", ", rules()));
      }
    }
    Set<String> all = new HashSet<>(disabled);
    all.addAll(rules);
    return new Agreement(model, all, level);
  }

  /** This checker at another level. */
  public Agreement at(Level level) {
    return new Agreement(model, disabled, level);
  }

  public Level level() {
    return level;
  }

  /** The errors of a sentence, in text order. */
  public List<Mistake> check(List<Word> sentence) {
    CleanText clean = clean(sentence);
    return checkAll(List.of(clean.words(sentence))).stream().map(clean::inSource).toList();
  }

  /** {@link #check} for many sentences of normalised text at once, as the engine has them. */
  @NotForNewUse
  public List<Mistake> checkAll(List<List<Word>> sentences) {
    WordProfiles wordProfiles = model.profiles();
    List<WordProfile[]> profiles = wordProfiles.profiles(sentences);
    List<Mistake> mistakes = new ArrayList<>();
    List<SentenceCheck> waiting = new ArrayList<>();
    int words = 0;
    for (int index = 0; index < profiles.size(); index++) {
      Outline outline =
          new Outline(sentences.get(index), profiles.get(index), wordProfiles.lexicon());
      SentenceCheck check = new SentenceCheck(model, outline, level);
      if (check.hasQuestions()) {
        waiting.add(check);
        words += outline.size;
      }
      if (words >= WORDS_JUDGED_AT_ONCE || index == profiles.size() - 1) {
        SentenceCheck.judge(waiting);
        waiting.forEach(judged -> mistakes.addAll(judged.mistakes(disabled)));
        waiting.clear();
        words = 0;
      }
    }
    return mistakes;
  }

  public Verdict verdict(List<Word> sentence) {
    Outline outline = new Outline(clean(sentence).words(sentence), model.profiles());
    SentenceCheck check = new SentenceCheck(model, outline, level);
    SentenceCheck.judge(List.of(check));
    if (!check.mistakes(disabled).isEmpty()) {
      return Verdict.ERROR;
    }
    return check.isCorrect() ? Verdict.CORRECT : Verdict.UNKNOWN;
  }

  /**
   * Whether the weights were trained by another release or with other word lists. They still work,
   * but training them again may do better.
   */
  public boolean hasStaleWeights() {
    return model.isStale();
  }

  private CleanText clean(List<Word> sentence) {
    return Normalizers.of(model.profiles().lexicon().language(), model.files()).clean(sentence);
  }
}
