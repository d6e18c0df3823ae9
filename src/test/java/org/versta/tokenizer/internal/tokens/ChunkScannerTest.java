package org.versta.tokenizer.internal.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.versta.grammar.Language;
import org.versta.grammar.Spelling;
import org.versta.grammar.internal.text.LineEnds;
import org.versta.models.ModelFiles;
import org.versta.tokenizer.internal.rules.SpecialCharacters;
import org.versta.tokenizer.internal.rules.TokenRules;

class ChunkScannerTest {
  private static final List<String> PIECES =
      List.of(
          " ",
          " ",
          " ",
          " ",
          " ",
          " ",
          "дом",
          "Лес",
          "и",
          "кто",
          "ab",
          "12",
          ",",
          ".",
          "-",
          "\n",
          "«",
          "»",
          "\u00AD",
          "\u00A0",
          "\r",
          "\uD83D",
          "\uDE00",
          "я".repeat(300));

  /** An observer hears of every chunk, so with one no chunks are taken in blocks. */
  @Property(tries = 200, seed = "1")
  void blocksGiveTheTokensThatSingleChunksDo(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(1500); left > 0; left--) {
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      text.append(piece.repeat(random.nextInt(100) == 0 ? 8 : 1));
    }
    TokenRules rules = TokenRules.of(ModelFiles.shipped());
    BoundaryWords words = BoundaryWords.of(Language.RUSSIAN, ModelFiles.shipped());

    assertThat(rows(ChunkScanner.scan(rules, words, text.toString(), null)))
        .isEqualTo(rows(ChunkScanner.scan(rules, words, text.toString(), (rule, from, to) -> {})));
  }

  @Test
  void theSpecialCharactersAreTheBlanksHyphensAndSurrogates() {
    for (int code = 0; code <= Character.MAX_VALUE; code++) {
      char c = (char) code;
      assertThat(SpecialCharacters.include(c))
          .as("U+%04X", code)
          .isEqualTo(Spelling.isBlank(c) || LineEnds.isHyphen(c) || Character.isSurrogate(c));
    }
  }

  private static List<List<Integer>> rows(TokenList tokens) {
    List<List<Integer>> rows = new ArrayList<>();
    for (int token = 0; token < tokens.size(); token++) {
      rows.add(
          List.of(
              tokens.begin(token),
              tokens.end(token),
              tokens.kind(token),
              tokens.lineEndsBefore(token)));
    }
    return rows;
  }
}
