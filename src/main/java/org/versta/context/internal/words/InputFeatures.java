package org.versta.context.internal.words;

import static org.versta.grammar.Government.CASES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.versta.grammar.Case;
import org.versta.grammar.FeatureMemo;
import org.versta.grammar.Features;
import org.versta.grammar.Gender;
import org.versta.grammar.GrammaticalNumber;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Spelling;
import org.versta.morphology.Analysis;

/**
 * The named numbers that describe a word out of context. Each is the share of the word's readings
 * that have a property, such as {@code NOMINAL.GENITIVE.PLURAL}. They mean the same in Russian and
 * Belarusian, which lets one language start from the other's weights.
 */
public final class InputFeatures {
  /** A gender in the singular, or the plural. */
  private static final List<String> COLUMNS = List.of("MASCULINE", "FEMININE", "NEUTER", "PLURAL");

  private static final List<String> NUMBERS = List.of("SINGULAR", "PLURAL");

  private enum Shape {
    CAPITALISED,
    ALL_CAPITALS,
    LATIN,
    DIGITS,
    HYPHENATED,
    DOTTED
  }

  public static final List<String> NAMES = names();
  public static final int COUNT = NAMES.size();

  /** Changes with the names, so that a model trained on other features is refused. */
  public static final int FINGERPRINT = String.join(" ", NAMES).hashCode();

  private static final Map<String, Integer> SLOTS = slots();
  private static final int FIRST_SHAPE = slot(Shape.values()[0].name());
  private static final int VALENCIES = Analysis.Valency.values().length;

  /** The slots of a reading, by its features and then its {@link #label}; filled on first use. */
  private static final FeatureMemo<Map<Integer, int[]>> KNOWN =
      new FeatureMemo<>(features -> new ConcurrentHashMap<>(2));

  private InputFeatures() {}

  /** Each share as a byte from 0 to 255, under a square root that keeps rare readings in sight. */
  static byte[] of(String word, List<Analysis> readings) {
    float[] shares = new float[COUNT];
    for (Analysis reading : readings) {
      Map<Integer, int[]> known = KNOWN.get(reading.features());
      for (int slot : known.computeIfAbsent(label(reading), key -> slotsOf(reading))) {
        shares[slot] += reading.probability();
      }
    }
    int next = FIRST_SHAPE;
    for (Shape shape : Shape.values()) {
      shares[next++] = has(word, shape) ? 1 : 0;
    }
    byte[] features = new byte[COUNT];
    for (int slot = 0; slot < COUNT; slot++) {
      if (shares[slot] != 0) {
        features[slot] = (byte) Math.round(255 * Math.sqrt(Math.min(shares[slot], 1)));
      }
    }
    return features;
  }

  /** All that decides the slots of a reading, besides its features. */
  @SuppressWarnings("EnumOrdinal") // Never stored.
  private static int label(Analysis reading) {
    int kind = reading.partOfSpeech().ordinal() * VALENCIES + reading.valency().ordinal();
    return 2 * kind + (reading.guessed() ? 1 : 0);
  }

  private static boolean has(String word, Shape shape) {
    char first = word.charAt(0);
    char last = word.charAt(word.length() - 1);
    return switch (shape) {
      case CAPITALISED -> Character.isUpperCase(first);
      case ALL_CAPITALS -> Character.isUpperCase(first) && Character.isUpperCase(last);
      case LATIN -> Character.isLetter(first) && !Spelling.isCyrillic(first);
      case DIGITS -> Character.isDigit(first);
      case HYPHENATED -> word.indexOf('-') > 0;
      case DOTTED -> word.length() > 1 && last == '.';
    };
  }

  private static int[] slotsOf(Analysis reading) {
    List<String> names = new ArrayList<>(cells(FormClass.of(reading), reading.features()));
    names.add(reading.partOfSpeech().name());
    for (ReadingFlag flag : ReadingFlag.values()) {
      if (flag.holds(reading)) {
        names.add(flag.name());
      }
    }
    return names.stream().mapToInt(InputFeatures::slot).toArray();
  }

  /** The cells that some features fill; one that is absent admits every value. */
  private static List<String> cells(FormClass formClass, Features features) {
    Case own = features.grammaticalCase();
    List<String> cases =
        (own == null ? CASES : List.of(CASES.contains(own) ? own : Case.GENITIVE))
            .stream().map(Case::name).toList();
    GrammaticalNumber number = features.number();
    Gender gender = features.gender();
    List<String> numbers = number == null ? NUMBERS : List.of(number.name());
    List<String> columns = new ArrayList<>();
    if (number != GrammaticalNumber.PLURAL) {
      columns.addAll(gender == null ? COLUMNS.subList(0, 3) : List.of(gender.name()));
    }
    if (number == GrammaticalNumber.PLURAL || (number == null && gender == null)) {
      columns.add("PLURAL");
    }
    List<String> persons =
        features.person() == 0 ? List.of("1", "2", "3") : List.of("" + features.person());
    List<String> prefix = List.of(formClass.name());
    return switch (formClass) {
      case NOMINAL, MODIFIER -> joined(joined(prefix, cases), columns);
      case NUMERAL -> joined(prefix, cases);
      case SHORT, PAST -> joined(prefix, columns);
      case NON_PAST -> joined(joined(prefix, persons), numbers);
      case IMPERATIVE -> joined(prefix, numbers);
      case UNINFLECTED -> List.of();
    };
  }

  private static List<String> joined(List<String> heads, List<String> tails) {
    return heads.stream().flatMap(head -> tails.stream().map(tail -> head + "." + tail)).toList();
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    for (FormClass formClass : FormClass.values()) {
      names.addAll(cells(formClass, Features.NONE));
    }
    for (Enum<?>[] group : List.of(PartOfSpeech.values(), ReadingFlag.values(), Shape.values())) {
      for (Enum<?> value : group) {
        names.add(value.name());
      }
    }
    return List.copyOf(names);
  }

  private static Map<String, Integer> slots() {
    Map<String, Integer> slots = new HashMap<>();
    NAMES.forEach(name -> slots.put(name, slots.size()));
    return slots;
  }

  private static int slot(String name) {
    return Objects.requireNonNull(SLOTS.get(name), name);
  }
}
