package org.versta.units.internal.names;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.versta.grammar.Case;
import org.versta.grammar.CountClass;
import org.versta.grammar.CountClass.CountedForm;
import org.versta.grammar.Features;
import org.versta.grammar.Gender;
import org.versta.grammar.Government;
import org.versta.grammar.GrammaticalNumber;
import org.versta.grammar.Language;

/** The thirteen forms of a name, as numbers and as bits: six cases in each number, and one more. */
public final class NameForms {

  public static final int CASES = 6;

  /** The form after two, three and four. */
  public static final int FEW = 2 * CASES;

  static final int COUNT = FEW + 1;

  public static final int SINGULAR = (1 << CASES) - 1;
  public static final int PLURAL = SINGULAR << CASES;

  private static final Map<Gender, List<Features>> FEATURES = new ConcurrentHashMap<>();

  private NameForms() {}

  public static int of(Case grammaticalCase, GrammaticalNumber number) {
    int index = Government.CASES.indexOf(grammaticalCase);
    if (index < 0) {
      throw new IllegalArgumentException("unit names have no case " + grammaticalCase.code());
    }
    return number == GrammaticalNumber.PLURAL ? CASES + index : index;
  }

  public static int singular(Case grammaticalCase) {
    return 1 << of(grammaticalCase, GrammaticalNumber.SINGULAR);
  }

  public static int plural(Case grammaticalCase) {
    return 1 << of(grammaticalCase, GrammaticalNumber.PLURAL);
  }

  /** The form that an amount governs when the whole phrase stands in a case. */
  public static int after(BigDecimal amount, Case phraseCase) {
    CountClass count = CountClass.of(amount.stripTrailingZeros());
    // Each language's endings.txt has a column for the form after two, so either language will do.
    CountedForm form = count.noun(phraseCase, false, Language.RUSSIAN);
    return form.afterFew() ? FEW : of(form.grammaticalCase(), form.number());
  }

  public static boolean isWhole(BigDecimal amount) {
    return amount.scale() <= 0 || amount.stripTrailingZeros().scale() <= 0;
  }

  public static Features features(int form, Gender gender) {
    return FEATURES.computeIfAbsent(gender, NameForms::paradigm).get(form);
  }

  private static List<Features> paradigm(Gender gender) {
    return IntStream.range(0, FEW).mapToObj(form -> describe(form, gender)).toList();
  }

  private static Features describe(int form, Gender gender) {
    return Features.of(
        Map.of(
            "Animacy", "Inan",
            "Case", Government.CASES.get(form % CASES).value(),
            "Gender", gender.value(),
            "Number",
                (form < CASES ? GrammaticalNumber.SINGULAR : GrammaticalNumber.PLURAL).value()));
  }
}
