package org.versta.units;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;

/** Decides how far a prefixed symbol is trusted: by {@code symbols.txt}, else by its shape. */
final class SymbolLists {
  private enum Kind {
    ANYWHERE,
    COUNTED,
    NEVER,
    ANY_CASE
  }

  private final Map<String, Kind> listed = new HashMap<>();
  private final List<String> anyCase = new ArrayList<>();

  SymbolLists(ModelFiles files) {
    for (ModelLine line : files.lines("units/symbols.txt")) {
      List<String> fields = line.fields('|', 2);
      Kind kind = Columns.member(Kind.class, fields.get(0), line);
      for (String symbol : Columns.items(fields.get(1))) {
        if (kind == Kind.ANY_CASE) {
          anyCase.add(symbol);
        } else {
          listed.putIfAbsent(symbol, kind);
        }
      }
    }
  }

  List<String> readInAnyCase() {
    return anyCase;
  }

  boolean isNeverUnit(String written) {
    return listed.get(written) == Kind.NEVER;
  }

  /** The trust in a short prefix before a stem, together spelled as {@code word}. */
  Trust trust(String word, Prefix prefix, Lexicon.StemEntry stem) {
    Kind kind = listed.get(word);
    if (kind != null) {
      return kind == Kind.ANYWHERE ? Trust.ANYWHERE : Trust.COUNTED;
    }
    if (isMixedCase(word)) {
      return word.length() > 2 ? Trust.ANYWHERE : Trust.COUNTED;
    }
    if (stem.name() != null) {
      return stem.trust() == Trust.ANYWHERE ? Trust.ANYWHERE : Trust.CUED;
    }
    boolean distinct = stem.spelling().length() > 1 && !stem.trust().needsMoreThan(Trust.COUNTED);
    return distinct && (prefix.isEveryday() || word.indexOf(' ') > 0) ? Trust.COUNTED : Trust.CUED;
  }

  /** No ordinary word has both a small letter and a capital one after its first. */
  static boolean isMixedCase(String word) {
    boolean lower = false;
    boolean upper = false;
    for (int at = 0; at < word.length(); at++) {
      lower |= Character.isLowerCase(word.charAt(at));
      upper |= at > 0 && Character.isUpperCase(word.charAt(at));
    }
    return lower && upper;
  }
}
