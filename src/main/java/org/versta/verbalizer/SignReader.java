package org.versta.verbalizer;

import org.jspecify.annotations.Nullable;
import org.versta.grammar.Case;
import org.versta.grammar.Spelling;
import org.versta.verbalizer.Vocabulary.Noun;
import org.versta.verbalizer.Vocabulary.Term;

/** Reads the signs beside numbers: «№ 5», «≈ 7», «2 × 3», «18+». */
final class SignReader extends Reader {
  private final Vocabulary vocabulary;

  SignReader(Passage passage, Script script) {
    super(passage, script);
    this.vocabulary = voice.vocabulary;
  }

  @Override
  int read(int at) {
    String words = passage.text(at).length() == 1 && passage.figure(at) == null ? words(at) : null;
    if (words == null) {
      return at;
    }
    script.say(at, words);
    return at + 1;
  }

  private @Nullable String words(int at) {
    String sign = passage.key(at);
    Figure next = passage.figure(at + 1);
    UnitSpan currency = passage.unitFrom(at + 1);
    boolean beforeNumber =
        passage.startsWithDigit(at + 1)
            || (next != null && !next.isInWords())
            || (currency != null && passage.startsWithDigit(currency.last() + 1));
    boolean afterNumber = passage.startsWithDigit(at - 1) || passage.unitUpTo(at - 1) != null;
    if (!beforeNumber) {
      boolean trailing = sign.equals("+") && afterNumber && passage.touchesNext(at - 1);
      return trailing ? vocabulary.term(Term.PLUS) : null;
    }
    if (passage.isDetachedMinus(at)) {
      return vocabulary.term(Term.MINUS);
    }
    Noun noun = Spelling.isCyrillic(sign.charAt(0)) ? null : vocabulary.nouns.get(sign);
    if (noun != null) {
      return noun.in(nounCase(at));
    }
    if (afterNumber && passage.isInEquation(at) && vocabulary.operators.get(sign) != null) {
      return vocabulary.operators.get(sign);
    }
    String between = afterNumber ? vocabulary.signsBetween.get(sign) : null;
    return between != null ? between : vocabulary.signsBefore.get(sign);
  }

  /** «в доме № 5» keeps the nominative, while «под № 5» and «в § 5» inflect. */
  private Case nounCase(int at) {
    Government government = new Government(passage, at, true);
    if (!government.isPreposition()) {
      return Case.NOMINATIVE;
    }
    for (Case place : new Case[] {Case.LOCATIVE, Case.INSTRUMENTAL}) {
      if (government.allows(place) && !government.has(Cue.APIECE)) {
        return place;
      }
    }
    return government.has(Cue.APIECE)
        ? government.governed().get(government.governed().size() - 1)
        : government.best();
  }
}
