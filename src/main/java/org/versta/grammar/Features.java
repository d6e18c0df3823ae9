package org.versta.grammar;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * An immutable bundle of Universal Dependencies features, such as {@code Case=Gen|Number=Plur}.
 * Case, gender, number, person and animacy are parsed once and cost a field read.
 */
public final class Features {
  /** Keeps a stream of foreign tags from filling the heap. */
  private static final int MAX_SHARED = 50_000;

  private static final Map<String, Features> SHARED = new ConcurrentHashMap<>();

  private static final AtomicInteger SERIALS = new AtomicInteger();

  public static final Features NONE = parse("");

  private final SortedMap<String, String> values;

  /** Names and values by turns, which a scan finds sooner than the map's comparator would. */
  private final String[] pairs;

  private final int serial;
  private final int hash;

  private final String text;
  private final @Nullable Case grammaticalCase;
  private final @Nullable Gender gender;
  private final @Nullable GrammaticalNumber number;
  private final int person;
  private final boolean animate;

  private Features(SortedMap<String, String> values, String text) {
    this.values = Collections.unmodifiableSortedMap(values);
    this.text = text;
    this.hash = text.hashCode();
    this.pairs = new String[2 * values.size()];
    int at = 0;
    for (Map.Entry<String, String> feature : values.entrySet()) {
      pairs[at++] = feature.getKey().intern();
      pairs[at++] = feature.getValue().intern();
    }
    this.serial = SERIALS.get() < MAX_SHARED ? SERIALS.getAndIncrement() : -1;
    this.grammaticalCase = Category.find(Case.values(), values.get("Case"));
    this.gender = Category.find(Gender.values(), values.get("Gender"));
    this.number = Category.find(GrammaticalNumber.values(), values.get("Number"));
    this.person =
        switch (values.getOrDefault("Person", "")) {
          case "1" -> 1;
          case "2" -> 2;
          case "3" -> 3;
          default -> 0;
        };
    this.animate = "Anim".equals(values.get("Animacy"));
  }

  /**
   * Reads features in any order; an empty string and {@code _} mean none.
   *
   * @throws IllegalArgumentException when a feature is not {@code Name=Value}
   */
  public static Features parse(String text) {
    Features known = SHARED.get(text);
    if (known != null) {
      return known;
    }
    Map<String, String> values = new TreeMap<>();
    if (!text.isEmpty() && !text.equals("_")) {
      for (String pair : text.split("\\|", -1)) {
        int equals = pair.indexOf('=');
        if (equals <= 0 || equals == pair.length() - 1) {
          throw new IllegalArgumentException("'" + pair + "' is not a feature such as Case=Gen");
        }
        values.put(pair.substring(0, equals), pair.substring(equals + 1));
      }
    }
    return share(text, of(values));
  }

  public static Features of(Map<String, String> values) {
    SortedMap<String, String> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    sorted.putAll(values);
    StringJoiner joined = new StringJoiner("|");
    sorted.forEach((name, value) -> joined.add(name + "=" + value));
    String text = joined.toString();
    Features known = SHARED.get(text);
    return known != null ? known : share(text, new Features(sorted, text));
  }

  private static Features share(String key, Features features) {
    Features earlier = SHARED.size() < MAX_SHARED ? SHARED.putIfAbsent(key, features) : null;
    return earlier == null ? features : earlier;
  }

  public @Nullable Case grammaticalCase() {
    return grammaticalCase;
  }

  public @Nullable Gender gender() {
    return gender;
  }

  public @Nullable GrammaticalNumber number() {
    return number;
  }

  /** 1, 2 or 3; 0 when there is no person. */
  public int person() {
    return person;
  }

  public boolean isAnimate() {
    return animate;
  }

  public boolean isEmpty() {
    return pairs.length == 0;
  }

  public @Nullable String get(String name) {
    for (int at = 0; at < pairs.length; at += 2) {
      if (name.equalsIgnoreCase(pairs[at])) {
        return pairs[at + 1];
      }
    }
    return null;
  }

  public boolean has(String name, String value) {
    return value.equals(get(name));
  }

  /** Whether every feature of {@code other} has the same value here. */
  public boolean includes(Features other) {
    for (int at = 0; at < other.pairs.length; at += 2) {
      if (!has(other.pairs[at], other.pairs[at + 1])) {
        return false;
      }
    }
    return true;
  }

  /** These features, with those of {@code changes} added or replacing ours. */
  public Features with(Features changes) {
    Map<String, String> merged = new TreeMap<>(values);
    merged.putAll(changes.values);
    return of(merged);
  }

  public Features with(String name, String value) {
    return with(of(Map.of(name, value)));
  }

  public Features with(Category category) {
    return with(category.feature(), category.value());
  }

  public Features without(String name) {
    Map<String, String> rest = new TreeMap<>(values);
    rest.remove(name);
    return of(rest);
  }

  public SortedMap<String, String> asMap() {
    return values;
  }

  /** A small number that no other bundle has; negative once there are too many bundles. */
  int serial() {
    return serial;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Features features
            && hash == features.hash
            && text.equals(features.text));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The features as CoNLL-U spells them, but empty rather than {@code _} when there are none. */
  @Override
  public String toString() {
    return text;
  }
}
