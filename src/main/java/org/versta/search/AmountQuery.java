package org.versta.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;
import org.versta.numerals.FoundNumeral;
import org.versta.numerals.Numerals;
import org.versta.type.Measurement;
import org.versta.units.Unit;
import org.versta.units.Units;

/** A unit, which finds itself, or an amount of it, which finds that amount in any unit. */
final class AmountQuery implements Query {
  private static final int MAX_LENGTH = 200;
  private static final String NUMBER = "[-+−]?\\d+(?: \\d{3})*(?:[.,]\\d+)?(?:[eE][-+]?\\d{1,2})?";
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?<sign>[<>]=?|[≤≥=])? ?(?<from>%s)(?: ?(?:\\.\\.\\.?|[…–—-]) ?(?<to>%s))? ?(?<unit>.*)"
              .formatted(NUMBER, NUMBER));

  /** A unit in a language, and the interval in which its amounts must lie, if there is one. */
  private record Target(Unit unit, @Nullable Interval interval) {}

  /** «руб.» is another currency in each language. */
  private final Map<Language, Target> targets;

  private AmountQuery(Map<Language, Target> targets) {
    this.targets = targets;
  }

  static AmountQuery parse(String query, ModelFiles files) {
    if (query.isEmpty() || query.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("a query takes 1 to " + MAX_LENGTH + " characters");
    }
    String text = query.replaceAll("[\\s\\h]+", " ");
    Matcher amount = AMOUNT.matcher(text);
    boolean counted = amount.matches();
    if (counted && amount.group("unit").isEmpty()) {
      throw new IllegalArgumentException("'" + text + "' needs a unit, as in '" + text + " км'");
    }
    Map<Language, Target> targets = new EnumMap<>(Language.class);
    for (Language language : List.of(Language.RUSSIAN, Language.BELARUSIAN)) {
      Units units = Units.of(language, files);
      Optional<Target> target =
          counted
              ? counted(amount, units, Numerals.of(language, files))
              : unit(text, units).map(unit -> new Target(unit, null));
      target.ifPresent(found -> targets.put(language, found));
    }
    if (targets.isEmpty()) {
      throw new IllegalArgumentException(
          counted
              ? "unknown unit '" + amount.group("unit") + "'"
              : "'" + text + "' is not a query such as '<NOUN+Mump>', 'length', 'км' or '1..5 км'");
    }
    return new AmountQuery(targets);
  }

  private static Optional<Target> counted(Matcher amount, Units units, Numerals numerals) {
    String words = amount.group("unit");
    List<FoundNumeral> found = numerals.find("1 " + words);
    FoundNumeral.Scale scale = found.isEmpty() ? null : found.get(0).scale();
    BigDecimal factor = scale == null ? BigDecimal.ONE : scale.factor();
    String name = scale == null ? words : ("1 " + words).substring(found.get(0).end());
    return unit(name.strip(), units).map(unit -> new Target(unit, interval(amount, factor, unit)));
  }

  private static Optional<Unit> unit(String text, Units units) {
    try {
      return units.read(text).or(() -> Optional.of(units.unit(text)));
    } catch (IllegalArgumentException notACode) {
      return Optional.empty();
    }
  }

  private static Interval interval(Matcher amount, BigDecimal factor, Unit unit) {
    BigDecimal from = comparable(amount.group("from"), factor, unit);
    String sign = amount.group("sign");
    String to = amount.group("to");
    if (to != null && sign != null) {
      throw new IllegalArgumentException("a query takes '" + sign + "' or a range, not both");
    }
    return switch (sign == null ? "=" : sign) {
      case ">" -> new Interval(from, null, true);
      case ">=", "≥" -> new Interval(from, null, false);
      case "<" -> new Interval(null, from, true);
      case "<=", "≤" -> new Interval(null, from, false);
      default -> Interval.between(from, to == null ? from : comparable(to, factor, unit));
    };
  }

  private static BigDecimal comparable(String number, BigDecimal factor, Unit unit) {
    String plain = number.replace(" ", "").replace(',', '.').replace('−', '-');
    BigDecimal value = new BigDecimal(plain).multiply(factor);
    return unit.toSi(value).orElse(value);
  }

  @Override
  public List<Annotation> find(JCas document) {
    Language language =
        document.getDocumentLanguage().startsWith(Language.BELARUSIAN.code())
            ? Language.BELARUSIAN
            : Language.RUSSIAN;
    Target target = targets.getOrDefault(language, targets.values().iterator().next());
    List<Annotation> hits = new ArrayList<>();
    for (Measurement measurement : document.select(Measurement.class)) {
      if (matches(target, measurement)) {
        hits.add(measurement);
      }
    }
    return hits;
  }

  private static boolean matches(Target target, Measurement measurement) {
    Unit unit = target.unit;
    Interval interval = target.interval;
    boolean sameUnit = unit.code().equals(measurement.getUnit());
    if (interval == null) {
      return sameUnit;
    }
    if (unit.siUnit().isEmpty()) {
      return sameUnit
          && interval.meets(measurement, measurement.getValue(), measurement.getValueTo());
    }
    return unit.siUnit().get().equals(measurement.getSiUnit())
        && interval.meets(measurement, measurement.getSiValue(), measurement.getSiValueTo());
  }
}
