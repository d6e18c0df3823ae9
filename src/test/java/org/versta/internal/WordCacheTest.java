package org.versta.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.versta.grammar.Language;
import org.versta.grammar.Word;

class WordCacheTest {
  private record Value(long key, String text) implements WordCache.Keyed {}

  @Property(seed = "1", tries = 200)
  void aFullCacheNeverGivesAnotherWordsValue(
      @ForAll List<@AlphaChars @StringLength(max = 4) String> texts) {
    WordCache<Value> cache = new WordCache<>(4);
    List<Word> words = texts.stream().map(WordCacheTest::word).toList();
    for (Word word : words) {
      long key = cache.key(word, false);
      if (cache.get(key) == null) {
        cache.put(new Value(key, word.text()));
      }
      assertEquals(word.text(), cache.get(key).text());
    }
    Value[] found = cache.getAll(List.of(words), (all, at) -> false, Value[]::new).get(0);
    for (int at = 0; at < found.length; at++) {
      assertTrue(found[at] == null || found[at].text().equals(texts.get(at)));
    }
  }

  @Test
  void aWordThatOpensASentenceIsKeptApart() {
    WordCache<Value> cache = new WordCache<>(8);
    Word word = word("Вера");
    assertNotEquals(cache.key(word, true), cache.key(word, false));
    cache.put(new Value(cache.key(word, true), "first"));
    Value[] found =
        cache.getAll(List.of(List.of(word, word)), (all, at) -> at == 0, Value[]::new).get(0);
    assertEquals("first", found[0].text());
    assertNull(found[1]);
  }

  private static Word word(String text) {
    return new Word(text, 0, text.length(), Language.RUSSIAN);
  }
}
