package org.versta.morphology;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Case;
import org.versta.grammar.Features;
import org.versta.grammar.Gender;
import org.versta.grammar.GrammaticalNumber;
import org.versta.grammar.Language;
import org.versta.models.ModelException;
import org.versta.models.ModelFiles;
import org.versta.morphology.rules.RuleProgram;

/**
 * Declines and analyses Russian and Belarusian adjectives, and the ordinals and participles that
 * decline like them, without a dictionary. It runs {@code morphology/<language>/adjectives.rules}.
 * Words are in lower case. Immutable and thread-safe.
 */
public final class Adjectives {
  private final String file;
  private final RuleProgram program;

  /**
   * A form of an adjective. A full form has Case, Number, Gender in the singular, and Animacy where
   * the accusative depends on it. A short form has {@code Variant=Short} and no case; a comparative
   * has {@code Degree=Cmp}.
   */
  public record Form(String lemma, String text, Features features) {}

  private Adjectives(Language language, ModelFiles models) {
    String name = "morphology/" + language.code() + "/adjectives.rules";
    this.file = models.describe(name);
    this.program = RuleProgram.load(name, models);
  }

  public static Adjectives of(Language language) {
    return of(language, ModelFiles.shipped());
  }

  public static Adjectives of(Language language, ModelFiles models) {
    if (!language.isCyrillic()) {
      throw new IllegalArgumentException("no adjective rules for " + language.displayName());
    }
    return models.shared(Adjectives.class, language, () -> new Adjectives(language, models));
  }

  /**
   * One form. What {@code form} leaves open is nominative, masculine, singular and inanimate.
   *
   * @param stressedEnding whether the lemma's ending is stressed, as in «второй» and «другі»
   * @throws IllegalArgumentException when the word is no adjective or lacks this form
   */
  public String decline(String lemma, boolean stressedEnding, Features form) {
    String scheme =
        form.has("Degree", "Cmp")
            ? "comparatives"
            : form.has("Variant", "Short") ? "shortForms" : "fullForms";
    for (Form candidate : forms(scheme, lemma, stressedEnding)) {
      if (fits(candidate.features(), form)) {
        return candidate.text();
      }
    }
    throw new IllegalArgumentException("'" + lemma + "' has no adjective form " + form);
  }

  /** The case forms, the usual variant of each first; none when the word is no adjective. */
  public List<Form> fullForms(String lemma, boolean stressedEnding) {
    return forms("fullForms", lemma, stressedEnding);
  }

  /** The case forms, then the short forms and comparatives. */
  public List<Form> paradigm(String lemma, boolean stressedEnding) {
    return forms("paradigm", lemma, stressedEnding);
  }

  /**
   * Every way to read a word as a form of an adjective, the likelier lemmas first. The rules
   * propose lemmas, and a lemma stands only if declining it gives the word back.
   */
  public List<Form> analyse(String word) {
    return analyse(word, lemma -> true);
  }

  /** The readings with some lemmas only, which is faster than picking them from all. */
  public List<Form> analyse(String word, Predicate<String> isWanted) {
    if (word.length() > RuleProgram.MAX_TEXT_LENGTH / 2) {
      return List.of();
    }
    List<Form> readings = new ArrayList<>();
    for (RuleProgram.Output proposal : program.run("lemmas", 0, word)) {
      String lemma = proposal.value();
      if (!isWanted.test(lemma)) {
        continue;
      }
      boolean stressed = proposal.list().endsWith(" stressed");
      String scheme = stressed ? proposal.list().replace(" stressed", "") : proposal.list();
      for (RuleProgram.Output output : program.run(scheme, stressed ? 1 : 0, lemma)) {
        if (output.value().equals(word)) {
          Form reading = form(lemma, output);
          if (!readings.contains(reading)) {
            readings.add(reading);
          }
        }
      }
    }
    return readings;
  }

  private List<Form> forms(String scheme, String lemma, boolean stressedEnding) {
    List<RuleProgram.Output> outputs = program.run(scheme, stressedEnding ? 1 : 0, lemma);
    List<Form> forms = new ArrayList<>(outputs.size());
    for (RuleProgram.Output output : outputs) {
      forms.add(form(lemma, output));
    }
    return forms;
  }

  private Form form(String lemma, RuleProgram.Output output) {
    try {
      return new Form(lemma, output.value(), Features.parse(output.list()));
    } catch (IllegalArgumentException e) {
      throw new ModelException(file, "a list must be named by features: " + e.getMessage(), e);
    }
  }

  private static boolean fits(Features form, Features wanted) {
    return allows(form.grammaticalCase(), wanted.grammaticalCase(), Case.NOMINATIVE)
        && allows(form.number(), wanted.number(), GrammaticalNumber.SINGULAR)
        && allows(form.gender(), wanted.gender(), Gender.MASCULINE)
        && (form.isAnimate() == wanted.isAnimate() || form.get("Animacy") == null);
  }

  private static <T> boolean allows(@Nullable T value, @Nullable T wanted, T byDefault) {
    return value == null || value.equals(Objects.requireNonNullElse(wanted, byDefault));
  }
}
