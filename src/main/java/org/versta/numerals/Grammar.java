package org.versta.numerals;

import org.versta.grammar.Language;
import org.versta.models.ModelFiles;

/** All that is known of one language's numerals. Immutable and thread-safe. */
final class Grammar {
  final NumeralModel model;
  final Lexicon lexicon;
  final Speller speller;
  final WordReader reader;
  final TextRules textRules;

  Grammar(Language language, ModelFiles models) {
    this.model = NumeralModel.of(models);
    this.lexicon = new LexiconReader(language, models).read(model.alphabet);
    this.speller = new Speller(model, lexicon);
    this.reader = new WordReader(model, lexicon);
    this.textRules = new TextRules(language, models);
  }
}
