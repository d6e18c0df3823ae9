package org.versta.agreement.internal.scoring;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.versta.agreement.Level;
import org.versta.agreement.internal.links.Construction;
import org.versta.agreement.internal.links.Link;
import org.versta.agreement.internal.phrases.Outline;
import org.versta.agreement.internal.readings.Trait;
import org.versta.agreement.internal.scoring.AgreementRules.Rule;
import org.versta.grammar.Mistake;

/**
 * The check of one sentence. Grammar and the link network find suspicions; the context model is
 * asked about those that are likely enough, and the combiner weighs the two opinions.
 */
public final class SentenceCheck {
  /** A suspicion for the context model; {@code tabled} if it is an error by the tables. */
  private record Pursued(Suspicion suspicion, Rule rule, boolean tabled) {}

  private record Finding(Rule rule, Opinions opinions, Combiner.Odds odds) {}

  /** An error by the tables is reported unless the link network's odds are below this. */
  private static final double TABLE_GATE = -2;

  private final AgreementModel model;
  private final Outline outline;
  private final Level level;
  private final SuspicionFinder finder;
  private final List<Pursued> pursued = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private @Nullable ContextQuestions questions;
  private boolean doubtful;

  /** Finds the suspicions; {@link #judge} must follow. */
  public SentenceCheck(AgreementModel model, Outline outline, Level level) {
    this.model = model;
    this.outline = outline;
    this.level = level;
    finder = new SuspicionFinder(model, outline);
    for (Suspicion suspicion : finder.suspicions()) {
      pursue(suspicion);
    }
    if (level == Level.PICKY) {
      questions().expectComplements();
    }
  }

  /** Whether there is anything to judge. Most sentences have nothing at the default level. */
  public boolean hasQuestions() {
    return questions != null;
  }

  /**
   * Judges the suspicions of some sentences of one model, which the context model reads together.
   */
  public static void judge(List<SentenceCheck> checks) {
    List<ContextQuestions> all = new ArrayList<>();
    for (SentenceCheck check : checks) {
      if (check.questions != null) {
        all.add(check.questions);
      }
    }
    ContextQuestions.readTogether(all);
    for (SentenceCheck check : checks) {
      check.pursueComplements();
      check.pursued.forEach(check::weigh);
    }
  }

  /** The errors in text order. Of those that share a word, only the surest is kept. */
  public List<Mistake> mistakes(Set<String> disabled) {
    if (findings.isEmpty()) {
      return List.of();
    }
    findings.sort(
        Comparator.comparing((Finding finding) -> finding.rule.construction().isComplement())
            .thenComparingDouble(finding -> -finding.odds.ofError()));
    List<Mistake> mistakes = new ArrayList<>();
    BitSet blamed = new BitSet();
    for (Finding finding : findings) {
      Link link = finding.opinions.suspicion.link();
      // A wrong word makes the context model doubt its neighbours as well.
      boolean echo = link.construction().isComplement() && isNear(blamed, link.dependent());
      MarkedWords marked = new MarkedWords(model, outline, finding.opinions, finding.odds);
      if (!echo
          && !blamed.get(link.head())
          && !blamed.get(link.dependent())
          && blamed.get(marked.first(), marked.last() + 1).isEmpty()) {
        blamed.set(marked.first(), marked.last() + 1);
        if (!disabled.contains(finding.rule.id())) {
          mistakes.add(marked.report(finding.rule));
        }
      }
    }
    mistakes.sort(Comparator.comparingInt(Mistake::begin));
    return mistakes;
  }

  /** Whether something was seen to agree, and nothing is likelier wrong than right. */
  public boolean isCorrect() {
    return findings.isEmpty() && !doubtful && finder.sawAgreement();
  }

  private void pursue(Suspicion suspicion) {
    Link link = suspicion.link();
    boolean tabled = suspicion.odds() > TABLE_GATE && finder.breaksTables(link.dependent());
    Rule rule = tabled || suspicion.isPursuedAt(level) ? model.brokenRule(outline, link) : null;
    if (rule != null) {
      pursued.add(new Pursued(suspicion, rule, tabled));
      questions().expect(link);
    }
  }

  private void pursueComplements() {
    for (int at = 0; level == Level.PICKY && at < outline.size; at++) {
      Suspicion suspicion = questions().ofComplement(at);
      if (suspicion != null && !isLabel(suspicion.link())) {
        pursue(suspicion);
      }
    }
  }

  private void weigh(Pursued pursuit) {
    Rule rule = pursuit.rule;
    Opinions opinions = questions().ask(pursuit.suspicion);
    Combiner combiner = model.combiner();
    Combiner.Odds odds = combiner.judge(Signals.of(opinions, outline, model.context()));
    doubtful |= odds.ofError() > 0;
    double learned = pursuit.tabled ? Double.NEGATIVE_INFINITY : combiner.threshold(level);
    if (odds.ofError() >= rule.threshold().orElse(learned)) {
      findings.add(new Finding(rule, opinions, odds));
    }
  }

  /** After a noun, a capitalised phrase is its name, and keeps any case: значок Функция. */
  private boolean isLabel(Link link) {
    return link.construction() == Construction.NOUN_COMPLEMENT
        && outline.is(link.head() + 1, Trait.CAPITALISED);
  }

  private static boolean isNear(BitSet blamed, int at) {
    return !blamed.get(Math.max(0, at - 3), at + 4).isEmpty();
  }

  private ContextQuestions questions() {
    if (questions == null) {
      questions = new ContextQuestions(model, outline);
    }
    return questions;
  }
}
