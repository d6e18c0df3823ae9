package org.versta.morphology.internal.tagging;

import org.versta.grammar.Language;
import org.versta.models.ModelFiles;
import org.versta.morphology.internal.guessing.CandidateReadings;
import org.versta.morphology.internal.guessing.LearnedVocabulary;
import org.versta.morphology.internal.guessing.SpelledToken;

/** Works out the ranked readings of a token from the dictionaries and the trained model. */
public final class WordRanking {
  private final CandidateReadings candidates;
  private final TaggerModel model;

  public WordRanking(Language language, ModelFiles files) {
    candidates = new CandidateReadings(language, files);
    model = TaggerModel.load(language, files);
  }

  public CandidateReadings candidates() {
    return candidates;
  }

  public TaggerWeights weights() {
    return model.weights();
  }

  public TokenReadings rank(long key, SpelledToken word) {
    LearnedVocabulary vocabulary = model.vocabulary();
    return Ranker.rank(
        key, word, candidates.of(word, vocabulary), vocabulary.lemmas(), model.weights().words());
  }
}
