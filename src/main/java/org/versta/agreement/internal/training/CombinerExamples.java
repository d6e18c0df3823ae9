package org.versta.agreement.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.versta.agreement.internal.links.Construction;
import org.versta.agreement.internal.links.GovernedPhrase;
import org.versta.agreement.internal.links.Link;
import org.versta.agreement.internal.links.Linker;
import org.versta.agreement.internal.links.Subjects;
import org.versta.agreement.internal.phrases.Outline;
import org.versta.agreement.internal.phrases.SentenceRole;
import org.versta.agreement.internal.readings.Cells;
import org.versta.agreement.internal.readings.WordKind;
import org.versta.agreement.internal.scoring.AgreementModel;
import org.versta.agreement.internal.scoring.ContextQuestions;
import org.versta.agreement.internal.scoring.Signals;
import org.versta.agreement.internal.scoring.Suspicion;
import org.versta.agreement.internal.scoring.SuspicionFinder;
import org.versta.grammar.Word;

/** The combiner's examples: the suspicions of a sentence as it stands, and of one spoiled copy. */
public final class CombinerExamples {
  /** Which end of a suspected link was spoiled. */
  public enum Culprit {
    NONE,
    DEPENDENT,
    HEAD
  }

  /**
   * A suspicion's signals, with the truth.
   *
   * @param sentence the sentence that it was found in
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  public record Example(
      float[] signals, Culprit culprit, Suspicion suspicion, List<Word> sentence) {}

  private final AgreementModel model;
  private final Spoiler spoiler;
  private final Random random;

  public CombinerExamples(AgreementModel model, Random random) {
    this.model = model;
    this.random = random;
    spoiler = new Spoiler(model.forms(), random);
  }

  /** Makes the examples of a correct, tagged sentence. */
  public void make(List<Word> sentence, Consumer<Example> consumer) {
    Outline outline = new Outline(sentence, model.profiles());
    collect(outline, -1, consumer);
    Link truth = randomTruth(outline);
    Spoiler.Spoiled change = truth == null ? null : spoiler.spoil(outline, truth);
    if (change != null) {
      collect(new Outline(change.tokens(), model.profiles()), change.victim(), consumer);
    }
  }

  /** With a victim, only the suspicions that could blame it. */
  private void collect(Outline outline, int victim, Consumer<Example> consumer) {
    ContextQuestions questions = new ContextQuestions(model, outline);
    List<Suspicion> suspicions = new ArrayList<>(new SuspicionFinder(model, outline).suspicions());
    for (int at = 0; at < outline.size; at++) {
      Suspicion complement = victim < 0 || at == victim ? questions.ofComplement(at) : null;
      if (complement != null) {
        suspicions.add(complement);
      }
    }
    for (Suspicion suspicion : suspicions) {
      Link link = suspicion.link();
      Culprit culprit = Culprit.NONE;
      if (link.dependent() == victim) {
        culprit = Culprit.DEPENDENT;
      } else if (link.head() == victim && link.headTarget() != 0) {
        culprit = Culprit.HEAD;
      }
      if ((victim < 0 || culprit != Culprit.NONE) && model.brokenRule(outline, link) != null) {
        float[] signals = Signals.of(questions.ask(suspicion), outline, model.context());
        consumer.accept(new Example(signals, culprit, suspicion, outline.tokens));
      }
    }
  }

  private @Nullable Link randomTruth(Outline outline) {
    Link chosen = null;
    double total = 0;
    for (int at = 0; at < outline.size; at++) {
      for (Link truth : truths(outline, at)) {
        double weight = weight(outline, truth);
        total += weight;
        chosen = random.nextDouble() * total < weight ? truth : chosen;
      }
    }
    return chosen;
  }

  /**
   * Rare constructions are spoiled more often, or the combiner would never believe their errors. So
   * is a predicate after a noun of another number, where writers really slip.
   */
  private static double weight(Outline outline, Link truth) {
    return switch (truth.construction()) {
      case VERB_OBJECT -> 0.4;
      case ATTRIBUTE, PREPOSITION, PREDICATES -> 0.5;
      case SUBJECT ->
          Subjects.hasAttractor(outline, truth, ~Cells.numbers(truth.admitted())) ? 12 : 2;
      case COPULA -> 1;
      case DETACHED, PREDICATE_ADJECTIVE -> 2;
      default -> 6;
    };
  }

  private List<Link> truths(Outline outline, int at) {
    List<Link> truths = new ArrayList<>();
    for (Linker linker : model.linkers()) {
      if (linker.applies(outline, at)) {
        Spoiler.truths(outline, at, linker.links(outline, at)).stream()
            .limit(1)
            .forEach(truths::add);
      }
    }
    Construction own = ofNoun(outline, at);
    if (own != null) {
      long cells =
          Cells.prefer(outline.cells[at], Cells.declined(outline.words.get(at).features()));
      if (Cells.meet(cells, ~Cells.NOMINATIVE)) {
        truths.add(new Link(own, at, at, cells, cells, 0, 0));
      }
    }
    return truths;
  }

  /** The construction in which a noun without modifiers can be spoiled by itself. */
  private static @Nullable Construction ofNoun(Outline outline, int at) {
    if (!outline.isHead(at) || outline.has(at, SentenceRole.MODIFIED)) {
      return null;
    }
    if (outline.kind(at - 1) == WordKind.PREPOSITION) {
      return Construction.PREPOSITION;
    }
    if (SuspicionFinder.isPredicateNoun(outline, at)) {
      return Construction.PREDICATE_NOUN;
    }
    return GovernedPhrase.isComplement(outline, at) ? Construction.VERB_OBJECT : null;
  }
}
