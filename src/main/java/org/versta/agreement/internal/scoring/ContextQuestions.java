package org.versta.agreement.internal.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.agreement.internal.links.GovernedPhrase;
import org.versta.agreement.internal.links.Link;
import org.versta.agreement.internal.phrases.Outline;
import org.versta.agreement.internal.readings.Cells;
import org.versta.agreement.internal.readings.SiblingForms;
import org.versta.agreement.internal.readings.SiblingForms.Form;
import org.versta.agreement.internal.scoring.WordOpinion.Correction;
import org.versta.context.FormProbabilities;
import org.versta.context.SentenceContext;
import org.versta.grammar.Word;

/** Asks the context model about the words of one sentence. */
public final class ContextQuestions {
  /** A complement is doubted when the log-probability of its form is below this. */
  private static final double UNLIKELY = -2.5;

  private final AgreementModel model;
  private final Outline outline;
  private final SentenceContext sentence;

  public ContextQuestions(AgreementModel model, Outline outline) {
    this.model = model;
    this.outline = outline;
    sentence = model.context().read(outline.tokens.stream().map(Word::text).toList());
  }

  /** Notes that {@link #ask} will follow for a link. */
  void expect(Link link) {
    int dependent = link.dependent();
    boolean government = link.construction().isGovernment();
    sentence.expect(outline.place(link.head()));
    sentence.expect(
        outline.place(
            government ? GovernedPhrase.endingAt(outline, dependent).first() : dependent));
  }

  /** Notes that {@link #ofComplement} will follow for every word. */
  void expectComplements() {
    for (int at = 0; at < outline.size; at++) {
      if (GovernedPhrase.isComplement(outline, at)) {
        sentence.expect(outline.place(GovernedPhrase.endingAt(outline, at).first()));
      }
    }
  }

  /** Has the model read what the questions about some sentences will need. */
  static void readTogether(List<ContextQuestions> all) {
    if (!all.isEmpty()) {
      all.get(0).model.context().readTogether(all.stream().map(own -> own.sentence).toList());
    }
  }

  /** The suspicion that a verb or a noun wants this word in another case; null without one. */
  public @Nullable Suspicion ofComplement(int at) {
    if (!GovernedPhrase.isComplement(outline, at)) {
      return null;
    }
    GovernedPhrase phrase = GovernedPhrase.endingAt(outline, at);
    if (bare(phrase).forms(outline.place(phrase.first())).logOf(text(at)) > UNLIKELY) {
      return null;
    }
    WordOpinion opinion = ofPhrase(phrase, phrase.otherCases());
    if (opinion.corrected() <= opinion.written()) {
      return null;
    }
    Link link = phrase.toGovernor(outline, opinion.corrections().get(0).form().cells());
    return link == null ? null : Suspicion.unweighed(link);
  }

  /** Both opinions of a suspicion, ready for the combiner. */
  public Opinions ask(Suspicion suspicion) {
    Link link = suspicion.link();
    int head = link.head();
    int dependent = link.dependent();
    Link other = suspicion.runnerUp();
    long wanted = link.admitted() | (other == null ? 0 : other.admitted());
    boolean government = link.construction().isGovernment();
    WordOpinion ofDependent =
        government
            ? ofPhrase(GovernedPhrase.endingAt(outline, dependent), wanted)
            : of(sentence, outline.place(dependent), text(dependent), link.form(), wanted);
    WordOpinion ofHead =
        of(sentence, outline.place(head), text(head), outline.ownCells(head), link.headTarget());
    double headGain = 0;
    if (!ofDependent.corrections().isEmpty() && ofHead.written() < 0 && !ofHead.unusualLexeme()) {
      String correction = ofDependent.corrections().get(0).form().text();
      SentenceContext mended = sentence.with(outline.place(dependent), correction);
      headGain = logOf(mended.forms(outline.place(head)), text(head)) - ofHead.written();
    }
    return new Opinions(suspicion, ofDependent, ofHead, headGain);
  }

  /** Its modifiers are left out: they agree with the noun, and would vouch for a wrong case. */
  private WordOpinion ofPhrase(GovernedPhrase phrase, long wanted) {
    long sameNumber = Cells.prefer(wanted, Cells.numbers(phrase.cells()));
    return of(
        bare(phrase),
        outline.place(phrase.first()),
        text(phrase.noun()),
        phrase.cells(),
        sameNumber);
  }

  private SentenceContext bare(GovernedPhrase phrase) {
    return phrase.first() == phrase.noun()
        ? sentence
        : sentence.without(outline.place(phrase.first()), outline.place(phrase.noun()));
  }

  private WordOpinion of(SentenceContext context, int place, String text, long own, long wanted) {
    FormProbabilities usual = context.forms(place);
    if (wanted == 0) {
      return new WordOpinion(logOf(usual, text), usual.logOf(usual.best()), List.of(), false);
    }
    SiblingForms.Siblings siblings = model.forms().of(text, own);
    List<Form> forms = siblings.within(wanted, own);
    boolean unusual =
        !forms.isEmpty()
            && forms.stream().allMatch(form -> Double.isInfinite(usual.logOf(form.text())));
    FormProbabilities all = unusual ? context.forms(place, siblings.reading()) : usual;
    List<Correction> corrections =
        forms.stream()
            .map(form -> new Correction(form, logOfAny(context, place, all, form.text())))
            .sorted(Comparator.comparingDouble(correction -> -correction.logProbability()))
            .toList();
    return new WordOpinion(logOf(all, text), all.logOf(all.best()), corrections, unusual);
  }

  /** A form of a twin lexeme is scored beside the word's own. */
  private static double logOfAny(
      SentenceContext context, int place, FormProbabilities own, String form) {
    if (Double.isFinite(own.logOf(form))) {
      return logOf(own, form);
    }
    List<String> forms = new ArrayList<>(own.forms());
    forms.add(form);
    return Math.max(context.logProbabilities(place, forms)[forms.size() - 1], WordOpinion.LEAST);
  }

  private static double logOf(FormProbabilities probabilities, String form) {
    return Math.max(probabilities.logOf(form), WordOpinion.LEAST);
  }

  private String text(int at) {
    return outline.words.get(at).text();
  }
}
