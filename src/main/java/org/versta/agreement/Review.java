package org.versta.agreement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.versta.agreement.Rules.Rule;
import org.versta.grammar.Mistake;
import org.versta.grammar.Word;

/** The check of one sentence. */
final class Review {
  /** The weights do not judge predicate nouns, so these get fixed odds. */
  private static final double ODDS_OF_PREDICATE_NOUN = 2;

  private static final int MOST_SUGGESTIONS = 3;

  private final Model model;
  private final Outline outline;
  private final List<Suspicion> suspicions = new ArrayList<>();
  private @Nullable Skeleton skeleton;
  private boolean agreeing;

  Review(Model model, List<Word> sentence) {
    this(model, new Outline(sentence, model.vocabulary()));
  }

  Review(Model model, Outline outline) {
    this.model = model;
    this.outline = outline;
    for (int at = 0; at < outline.size; at++) {
      if (outline.entries[at].rare() != 0) {
        for (int index = 0; index < model.linkers().size(); index++) {
          weigh(index, at);
        }
        predicateNoun(at);
      }
    }
  }

  List<Suspicion> suspicions() {
    return suspicions;
  }

  /** The errors in text order. Of those that share a word, only the surest is kept. */
  List<Mistake> mistakes(Set<String> disabled) {
    if (suspicions.isEmpty()) {
      return List.of();
    }
    suspicions.sort(Comparator.comparingDouble(suspicion -> -suspicion.odds()));
    List<Mistake> mistakes = new ArrayList<>();
    boolean bare = Skeleton.isBare(outline);
    BitSet blamed = new BitSet();
    for (Suspicion suspicion : suspicions) {
      Link link = suspicion.link();
      Rule rule = model.rules().brokenBy(link);
      if (rule != null
          && !blamed.get(link.head())
          && !blamed.get(link.dependent())
          && isSure(suspicion, rule, bare)) {
        Mistake mistake = report(suspicion, rule, blamed);
        if (!disabled.contains(rule.id())) {
          mistakes.add(mistake);
        }
      }
    }
    mistakes.sort(Comparator.comparingInt(Mistake::begin));
    return mistakes;
  }

  /** Whether something was seen to agree, and nothing is likelier wrong than right. */
  boolean isCorrect() {
    return suspicions.isEmpty() && (agreeing || skeleton().isCorrect());
  }

  private void weigh(int index, int at) {
    Linker linker = model.linkers().get(index);
    if (!linker.applies(outline, at)) {
      return;
    }
    if (linker.isSettled(outline, at)) {
      agreeing = true;
      return;
    }
    List<Link> links = linker.links(outline, at);
    boolean served = false;
    boolean disputed = false;
    for (Link link : links) {
      served |= link.agrees();
      disputed |= !link.agrees() && !isRemote(link);
    }
    agreeing |= served;
    if ((disputed || !served) && linker.isDoubtful(outline, at, links)) {
      Evidence evidence = new Evidence(outline, index, at, links);
      Suspicion suspicion = model.weights().weigh(evidence, links);
      suspicion = suspicion.plus(linker.assurance(outline, suspicion.link()));
      if (suspicion.odds() > 0) {
        suspicions.add(suspicion);
      }
    }
  }

  /** Such a link next to never outweighs one that agrees, so it is not worth the weighing. */
  private boolean isRemote(Link link) {
    return !outline.inOneClause(link.head(), link.dependent())
        && link.construction() != Construction.RELATIVE
        && link.construction() != Construction.DETACHED;
  }

  /** он хотел быть учёными. Only the tables judge these. */
  private void predicateNoun(int at) {
    long form = outline.cells[at];
    if (!Cells.meet(form, Cells.INSTRUMENTAL)
        || !outline.is(at, Trait.ANIMATE)
        || outline.is(at, Trait.COLLECTIVE)
        || !outline.is(outline.starts[at] - 1, Trait.COPULA)) {
      return;
    }
    int head = skeleton().headOfFault(at);
    if (head >= 0 && isLoneSubject(head) && !ModifierLinker.isJoined(outline, at, 1)) {
      long admitted = Cells.numbers(outline.cells[head] & Cells.NOMINATIVE) & Cells.INSTRUMENTAL;
      Link link =
          new Link(
              Construction.PREDICATE_NOUN, head, at, form & Cells.INSTRUMENTAL, admitted, 0, 0);
      if (!link.agrees()) {
        suspicions.add(new Suspicion(link, false, ODDS_OF_PREDICATE_NOUN, null));
      }
    }
  }

  private boolean isLoneSubject(int at) {
    return !Cells.meet(outline.cells[at], Cells.ACCUSATIVE)
        && !outline.has(at, Role.CHAINED)
        && !outline.has(at, Role.COORDINATED)
        && !ModifierLinker.isPolite(outline.entries[at]);
  }

  /** In a sentence of nothing but heads, an error row of the tables makes even odds enough. */
  private boolean isSure(Suspicion suspicion, Rule rule, boolean bare) {
    return suspicion.odds() >= rule.threshold()
        || (bare && skeleton().headOfFault(suspicion.link().dependent()) >= 0);
  }

  private Mistake report(Suspicion suspicion, Rule rule, BitSet blamed) {
    Link link = suspicion.link();
    Word head = outline.words.get(link.head());
    Word dependent = outline.words.get(link.dependent());
    Set<String> suggestions = new LinkedHashSet<>();
    if (suspicion.blamesHead()) {
      suggestions.addAll(
          model.forms().corrections(head.text(), outline.ownCells(link.head()), link.headTarget()));
    }
    boolean changeHead = !suggestions.isEmpty();
    if (!changeHead) {
      suggestions.addAll(model.forms().corrections(dependent.text(), link.form(), link.admitted()));
      Link other = suspicion.runnerUp();
      if (other != null) {
        suggestions.addAll(
            model.forms().corrections(dependent.text(), other.form(), other.admitted()));
      }
    }
    blamed.set(changeHead ? link.head() : link.dependent());
    Word wrong = changeHead ? head : dependent;
    return new Mistake(
        wrong.begin(),
        wrong.end(),
        Agreement.CATEGORY,
        rule.id(),
        rule.message(head.text(), dependent.text()),
        suggestions.stream().limit(MOST_SUGGESTIONS).toList(),
        changeHead ? dependent : head);
  }

  private Skeleton skeleton() {
    if (skeleton == null) {
      skeleton = new Skeleton(outline, model.tables());
    }
    return skeleton;
  }
}
