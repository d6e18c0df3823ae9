package org.versta.verbalizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.versta.grammar.Spelling;

/** Collects scored readings of a figure, and picks the best of those that its spelling allows. */
final class Ballot {
  private final Voice voice;
  private final Figure figure;
  private final List<Offer> offers = new ArrayList<>();

  private record Offer(Choice choice, double score) {}

  Ballot(Voice voice, Figure figure) {
    this.voice = voice;
    this.figure = figure;
  }

  void offer(Choice choice, double score) {
    // Nobody writes «1-го» for «одного».
    boolean ordinalOnly = figure.isRoman() || (figure.isMarked() && figure.endsInOne());
    boolean ordinalPossible = figure.whole() >= 0 && !figure.isInWords();
    if (choice.isOrdinal() ? ordinalPossible : !(ordinalOnly && ordinalPossible)) {
      offers.add(new Offer(choice, score));
    }
  }

  /** Of equal offers the first wins. A misspelt ending, as in «2-ый», counts by its last letter. */
  Choice winner() {
    offers.sort(Comparator.comparingDouble(Offer::score).reversed());
    String ending = Spelling.withoutYo(figure.ending());
    for (int skipped = 0; skipped < ending.length(); skipped++) {
      for (Offer offer : offers) {
        String words = AmountWriter.number(voice, figure, offer.choice());
        if (Spelling.withoutYo(words).endsWith(ending.substring(skipped))) {
          return offer.choice();
        }
      }
    }
    return offers.get(0).choice();
  }
}
