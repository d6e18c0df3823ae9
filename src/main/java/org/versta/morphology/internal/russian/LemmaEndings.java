package org.versta.morphology.internal.russian;

import java.util.ArrayList;
import java.util.List;
import org.versta.grammar.FeatureMemo;
import org.versta.grammar.Features;
import org.versta.models.ModelLine;
import org.versta.morphology.Analysis;
import org.versta.morphology.internal.lexicon.TagMap;

/** Makes a lemma of the form itself where a dictionary's lemma is another word: ru/lemmas.txt. */
final class LemmaEndings {
  private record Rule(Analysis tags, List<String> endings) {}

  private final List<Rule> rules = new ArrayList<>();

  private final FeatureMemo<List<Rule>> rulesByFeatures = new FeatureMemo<>(this::rulesFor);

  LemmaEndings(List<ModelLine> lines) {
    for (ModelLine line : lines) {
      List<String> words = line.words();
      if (words.size() < 3 || !words.get(1).equals(":")) {
        throw line.error("expected tags, a colon and endings");
      }
      for (Analysis tags : line.read(() -> TagMap.universal(words.get(0)))) {
        rules.add(new Rule(tags, words.subList(2, words.size())));
      }
    }
  }

  Analysis apply(String word, Analysis reading) {
    List<Rule> fitting = rulesByFeatures.get(reading.features());
    for (int index = 0; index < fitting.size(); index++) {
      Rule rule = fitting.get(index);
      if (rule.tags().partOfSpeech() == reading.partOfSpeech()) {
        for (String ending : rule.endings()) {
          if (word.endsWith(ending)) {
            String stem = word.substring(0, word.length() - ending.length());
            return reading.withLemma(stem.concat(rule.endings().get(0)));
          }
        }
      }
    }
    return reading;
  }

  private List<Rule> rulesFor(Features features) {
    List<Rule> fitting = new ArrayList<>(rules);
    fitting.removeIf(rule -> !features.includes(rule.tags().features()));
    return List.copyOf(fitting);
  }
}
