package org.versta.verbalizer;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Case;
import org.versta.grammar.Language;
import org.versta.grammar.Word;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;

/** The words of {@code government.txt}, with the cases that they give to a number. */
final class Governors {
  enum Kind {
    PREPOSITION,
    PHRASE,
    COMPARATIVE,
    VERB,
    NEGATED,
    NOUN,
    NAME
  }

  private final Map<Kind, PhraseTable<List<Case>>> tables = new EnumMap<>(Kind.class);

  Governors(Language language, ModelFiles files) {
    for (ModelLine line : files.lines("verbalizer/" + language.code() + "/government.txt")) {
      List<String> fields = line.fields('|', 3);
      Kind kind = Cues.named(Kind.class, fields.get(0), line);
      List<Case> cases =
          line.read(() -> Arrays.stream(fields.get(1).split(" +", -1)).map(Case::of).toList());
      if (!Government.CASES.containsAll(cases)) {
        throw line.error("the cases are nom, gen, dat, acc, ins and loc");
      }
      tables
          .computeIfAbsent(kind, unused -> new PhraseTable<>())
          .addAll(fields.get(2), cases, line);
    }
  }

  /** The cases that the ending of a man's name shows; none for the nominative. */
  List<Case> casesOfName(String name) {
    PhraseTable<List<Case>> table = tables.get(Kind.NAME);
    List<Case> cases = table == null ? null : table.byEnding(name);
    return cases == null ? List.of() : cases;
  }

  /** The likeliest case after a preposition. */
  Case caseAfter(String preposition) {
    PhraseTable<List<Case>> table = tables.get(Kind.PREPOSITION);
    List<Case> cases = table == null ? null : table.get(preposition);
    return cases == null ? Case.NOMINATIVE : cases.get(0);
  }

  /** The cases, likeliest first, of the governor of this kind that ends with the word. */
  PhraseTable.@Nullable Match<List<Case>> upTo(Kind kind, List<Word> words, int last) {
    PhraseTable<List<Case>> table = tables.get(kind);
    return table == null ? null : table.upTo(words, last);
  }
}
