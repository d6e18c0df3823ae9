package org.versta.morphology;

import java.util.ArrayList;
import java.util.List;
import org.versta.models.ModelLine;

/** Makes a lemma of the form itself where a dictionary's lemma is another word: ru/lemmas.txt. */
final class LemmaEndings {
  private record Rule(Analysis tags, List<String> endings) {}

  private final List<Rule> rules = new ArrayList<>();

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
    for (Rule rule : rules) {
      if (rule.tags().partOfSpeech() == reading.partOfSpeech()) {
        for (String ending : rule.endings()) {
          if (word.endsWith(ending) && reading.features().includes(rule.tags().features())) {
            String stem = word.substring(0, word.length() - ending.length());
            return reading.withLemma(stem.concat(rule.endings().get(0)));
          }
        }
      }
    }
    return reading;
  }
}
