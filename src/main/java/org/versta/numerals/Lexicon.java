package org.versta.numerals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;
import org.versta.markov.Tape;

/** A language's numeral words, looked up by their symbols or by their spelling. Immutable. */
final class Lexicon {
  final Language language;
  final String file;
  final Slots slots;
  final Vocabulary vocabulary;

  /** Whether a count and a scale word make one ordinal word, as in «пятитысячный». */
  final boolean hasStems;

  final boolean hasCollectives;

  final @Nullable Entry plus;
  final @Nullable Entry minus;
  final @Nullable Entry point;
  final @Nullable Entry wholes;
  final @Nullable Entry over;
  final @Nullable Entry and;

  private final Set<Option> options;

  /** For each first symbol, the entries that begin with it, the longest first. */
  private final Entry[][] byFirstSymbol;

  Lexicon(
      Language language,
      String file,
      Slots slots,
      Set<Option> options,
      boolean hasStems,
      Map<String, Entry> entries,
      Vocabulary vocabulary) {
    this.language = language;
    this.file = file;
    this.slots = slots;
    this.options = options;
    this.hasStems = hasStems;
    this.vocabulary = vocabulary;
    this.plus = entries.get("P+");
    this.minus = entries.get("P-");
    this.point = entries.get("J");
    this.wholes = entries.get("W");
    this.over = entries.get("/");
    this.and = entries.get("and");
    List<List<Entry>> lists = new ArrayList<>();
    boolean collectives = false;
    for (Entry entry : entries.values()) {
      collectives |= entry.form(Role.COLLECTIVE, 0) != null;
      while (lists.size() <= entry.symbols[0]) {
        lists.add(new ArrayList<>());
      }
      List<Entry> list = lists.get(entry.symbols[0]);
      int at = 0;
      while (at < list.size() && list.get(at).symbols.length > entry.symbols.length) {
        at++;
      }
      list.add(at, entry);
    }
    hasCollectives = collectives;
    byFirstSymbol = new Entry[lists.size()][];
    for (int symbol = 0; symbol < lists.size(); symbol++) {
      byFirstSymbol[symbol] = lists.get(symbol).toArray(new Entry[0]);
    }
  }

  boolean has(Option option) {
    return options.contains(option);
  }

  boolean isSign(Entry entry) {
    return entry == plus || entry == minus;
  }

  /** The entry for the most symbols from this place on a tape. */
  @Nullable Entry longestAt(Tape tape, int index) {
    int first = tape.symbolAt(index);
    if (first < byFirstSymbol.length) {
      for (Entry entry : byFirstSymbol[first]) {
        if (standsAt(entry.symbols, tape, index)) {
          return entry;
        }
      }
    }
    return null;
  }

  private static boolean standsAt(int[] symbols, Tape tape, int index) {
    if (index + symbols.length > tape.length()) {
      return false;
    }
    for (int at = symbols.length - 1; at > 0; at--) {
      if (tape.symbolAt(index + at) != symbols[at]) {
        return false;
      }
    }
    return true;
  }
}
