package org.versta.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.versta.context.internal.network.OneWayReading;
import org.versta.context.internal.words.Alternatives;
import org.versta.context.internal.words.EncodedWord;
import org.versta.morphology.Analysis;

/**
 * One sentence as the {@link ContextModel} reads it. Each token is read at most once from each
 * side, however many questions are asked, so the time is linear. It serves one thread.
 */
public final class SentenceContext {
  final ContextModel model;
  final OneWayReading rightward;
  final OneWayReading leftward;
  private final List<String> tokens;

  SentenceContext(ContextModel model, List<String> tokens) {
    this.model = model;
    this.tokens = List.copyOf(tokens);
    rightward = model.network().rightward(this::word);
    leftward = model.network().leftward(this::wordFromEnd);
  }

  /** A changed sentence, which has so many of the other's first and last tokens. */
  private SentenceContext(SentenceContext other, List<String> tokens, int first, int last) {
    this.model = other.model;
    this.tokens = tokens;
    rightward = other.rightward.keeping(first, this::word);
    leftward = other.leftward.keeping(last, this::wordFromEnd);
  }

  /** Notes that a token will be asked about, for {@link ContextModel#readTogether}. */
  public void expect(int at) {
    Objects.checkIndex(at, tokens.size());
    rightward.expect(at);
    leftward.expect(tokens.size() - 1 - at);
  }

  /**
   * The probabilities of a token's own forms: those of its likeliest lexeme that differ from it in
   * case, number, gender or person. A word that does not inflect has only itself.
   */
  public FormProbabilities forms(int at) {
    return forms(at, model.alternatives(tokens.get(at)));
  }

  /** {@link #forms(int)} for a token in one of its readings. */
  public FormProbabilities forms(int at, Analysis reading) {
    return forms(at, model.alternatives(tokens.get(at), reading));
  }

  /**
   * The natural logarithms of the probabilities of some forms in place of a token, which the model
   * does not see. The first form tells which word it is, and should be the dictionary form: for a
   * number, the nominative of its cardinal.
   */
  public double[] logProbabilities(int at, List<String> forms) {
    Objects.checkIndex(at, tokens.size());
    List<EncodedWord> encoded = new ArrayList<>(forms.size());
    for (String form : forms) {
      encoded.add(model.encode(form));
    }
    return model
        .network()
        .score(rightward.after(at), leftward.after(tokens.size() - 1 - at), encoded);
  }

  /** The sentence with one token changed. It shares what has been read up to that token. */
  public SentenceContext with(int at, String token) {
    List<String> changed = new ArrayList<>(tokens);
    changed.set(at, token);
    return new SentenceContext(this, changed, at, tokens.size() - 1 - at);
  }

  /** The sentence without the tokens from one place up to another, sharing what has been read. */
  public SentenceContext without(int from, int to) {
    List<String> rest = new ArrayList<>(tokens);
    rest.subList(from, to).clear();
    // Read now, so that this sentence and other changed ones can share the work.
    rightward.after(from);
    leftward.after(tokens.size() - to);
    return new SentenceContext(this, rest, from, tokens.size() - to);
  }

  private FormProbabilities forms(int at, @Nullable Alternatives alternatives) {
    if (alternatives == null) {
      List<String> alone = List.of(model.encoder().plain(tokens.get(at)));
      return new FormProbabilities(alone, new double[1], model.encoder());
    }
    List<String> forms = alternatives.forms();
    return new FormProbabilities(forms, logProbabilities(at, forms), model.encoder());
  }

  private EncodedWord word(int at) {
    return model.encode(tokens.get(at));
  }

  private EncodedWord wordFromEnd(int step) {
    return word(tokens.size() - 1 - step);
  }
}
