package org.versta.numerals;

import java.util.Arrays;
import java.util.List;
import org.versta.grammar.Case;
import org.versta.numerals.Entry.Count;

/**
 * The words of one numeral, and the form that each owes to its neighbours. Spelling, declining,
 * case detection and correction all rest on these same demands.
 */
final class Phrase {
  private static final int NOMINATIVE = 0;

  private final Lexicon lexicon;
  private final List<Entry> words;
  private final Demand[] demands;

  /** Where the words of an ordinal or a denominator begin; the size if there are none. */
  private final int ordinalFrom;

  Phrase(Lexicon lexicon, List<Entry> words, NumeralKind kind) {
    this.lexicon = lexicon;
    this.words = words;
    this.demands = new Demand[words.size()];
    int over = lexicon.over == null ? -1 : words.indexOf(lexicon.over);
    this.ordinalFrom = kind == NumeralKind.ORDINAL ? 0 : over < 0 ? words.size() : over + 1;
    int gender = Demand.SAME;
    int stemsFrom = words.size();
    for (int at = words.size() - 1; at >= 0; at--) {
      Entry word = words.get(at);
      if (kind == NumeralKind.COLLECTIVE && at == 0) {
        demands[at] = Demand.of(Role.COLLECTIVE, Demand.SAME, true);
      } else if (at < ordinalFrom || lexicon.isSign(word)) {
        demands[at] = cardinal(at, gender);
      } else if (at >= stemsFrom) {
        demands[at] = Demand.of(Role.STEM, 0, false).always(NOMINATIVE);
      } else if (at == words.size() - 1 || lexicon.has(Option.EVERY_WORD_ORDINAL)) {
        demands[at] = ordinal(at);
        stemsFrom = word.isScale() && lexicon.hasStems ? countStart(words, at, lexicon) : stemsFrom;
      } else {
        demands[at] = cardinal(at, Math.max(gender, 0)).always(NOMINATIVE);
      }
      gender = word.gender == Demand.SAME && word != lexicon.and ? gender : word.gender;
    }
  }

  List<Entry> words() {
    return words;
  }

  int size() {
    return words.size();
  }

  Entry word(int index) {
    return words.get(index);
  }

  Demand demand(int index) {
    return demands[index];
  }

  /** Whether the last word multiplies all the others, as in «двадцать пять тысяч». */
  boolean endsInScale() {
    int last = words.size() - 1;
    int first = lexicon.isSign(words.get(0)) ? 1 : 0;
    return ordinalFrom > last
        && words.get(last).isScale()
        && countStart(words, last, lexicon) == first;
  }

  /** Where the count of a scale word begins; the word's own place when it has none. */
  static int countStart(List<Entry> words, int scale, Lexicon lexicon) {
    int start = scale;
    while (start > 0 && counts(words.get(start - 1), words.get(scale).power, lexicon)) {
      start--;
    }
    return start;
  }

  /** Whether a word can be part of the count of a scale word with this power. */
  private static boolean counts(Entry word, int power, Lexicon lexicon) {
    boolean separates = word == lexicon.point || (word.noun && word.power == 0);
    return !separates && word.power < power && !lexicon.isSign(word);
  }

  /** The numeral in a slot. */
  String write(int slot) {
    char[] text = new char[12 * words.size()];
    int length = 0;
    int grammaticalCase = slot % lexicon.slots.caseCount();
    int group = slot / lexicon.slots.caseCount();
    int previous = -1;
    boolean inDigits = false;
    for (int at = 0; at < words.size(); at++) {
      String form = form(at, grammaticalCase, group);
      if (!form.isEmpty()) {
        if (length + form.length() >= text.length) {
          text = Arrays.copyOf(text, 2 * (length + form.length()));
        }
        if (previous >= 0 && (inDigits || isSpaced(previous, at))) {
          text[length++] = ' ';
        }
        form.getChars(0, form.length(), text, length);
        length += form.length();
        previous = at;
        inDigits |= words.get(at) == lexicon.point;
      }
    }
    return new String(text, 0, length);
  }

  /** One word of the numeral in a slot. */
  String write(int index, int slot) {
    return form(index, slot % lexicon.slots.caseCount(), slot / lexicon.slots.caseCount());
  }

  /** Whether a space parts two neighbouring words. */
  private boolean isSpaced(int left, int right) {
    Entry first = words.get(left);
    Entry second = words.get(right);
    if (demands[left].role() == Role.STEM || first.glued || second.glued) {
      return false;
    }
    return first.apart || second.apart || !lexicon.has(Option.COMPOUNDS);
  }

  private String form(int at, int grammaticalCase, int group) {
    Demand demand = demands[at];
    Entry word = words.get(at);
    String form = word.form(demand.role(), demand.slot(grammaticalCase, group, lexicon.slots));
    if (form == null && word.glued) {
      form = word.form(Role.CARDINAL, NOMINATIVE);
    }
    if (form == null) {
      String row = demand.role() == Role.COLLECTIVE ? "collective numeral" : "such form";
      String plain = word.form(Role.CARDINAL, NOMINATIVE);
      throw new NumeralException(
          lexicon.language.displayName() + " has no " + row + " for '" + plain + "'");
    }
    return form;
  }

  private Demand cardinal(int at, int gender) {
    Entry word = words.get(at);
    if (!word.noun) {
      // «Двух студентов», but «двадцать два студента»; only "one" shows animacy in a compound.
      boolean alone = at == words.size() - 1 && (at == 0 || lexicon.isSign(words.get(at - 1)));
      return Demand.of(Role.CARDINAL, gender, gender < 0 && (alone || word.count == Count.ONE));
    }
    return switch (countBefore(at)) {
      case ONE -> Demand.of(Role.CARDINAL, gender, false);
      case FEW -> Demand.of(Role.FEW, gender, false);
      case MANY -> Demand.of(Role.MANY, gender, false);
      case GENITIVE -> genitive(Demand.of(Role.MANY, gender, false));
    };
  }

  private Demand ordinal(int at) {
    Role role = at == words.size() - 1 ? Role.ORDINAL : Role.INNER;
    if (ordinalFrom == 0) {
      Demand usual = Demand.of(role, Demand.SAME, true);
      return role == Role.INNER ? usual : usual.or(Demand.of(Role.INNER, Demand.SAME, true));
    }
    Demand plural = Demand.of(role, lexicon.slots.genderIndex(Slots.PLURAL), false);
    Demand counted = plural.whenDirect(lexicon.slots.caseIndex(Case.GENITIVE));
    return switch (countBefore(ordinalFrom - 1)) {
      case ONE -> Demand.of(role, words.get(ordinalFrom - 1).gender, false);
      case FEW -> lexicon.has(Option.FEW_TAKE_PLURAL) ? plural.or(counted) : counted.or(plural);
      case MANY -> counted;
      case GENITIVE -> genitive(counted);
    };
  }

  private Demand genitive(Demand agreeing) {
    return agreeing.always(lexicon.slots.caseIndex(Case.GENITIVE)).or(agreeing);
  }

  private Count countBefore(int noun) {
    int power = words.get(noun).power;
    if (noun == 0
        || lexicon.isSign(words.get(noun - 1))
        || (power > 0 && !counts(words.get(noun - 1), power, lexicon))) {
      return Count.ONE;
    }
    // «Два с половиной миллиона» agrees with «два».
    boolean added = words.get(noun - 1).meaning == Entry.Meaning.ADDS && noun > 1;
    if (added && lexicon.has(Option.LAST_WORD_COUNTS)) {
      return words.get(noun - 2).count;
    }
    boolean lastDecides =
        lexicon.has(Option.LAST_WORD_COUNTS) || countStart(words, noun, lexicon) == noun - 1;
    return lastDecides ? words.get(noun - 1).count : Count.MANY;
  }
}
