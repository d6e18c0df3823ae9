package org.versta.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Case;
import org.versta.grammar.Category;
import org.versta.grammar.Gender;
import org.versta.grammar.GrammaticalNumber;
import org.versta.grammar.Language;
import org.versta.numerals.FoundNumeral;
import org.versta.numerals.NumeralException;
import org.versta.numerals.NumeralForm;
import org.versta.numerals.Numerals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Spells, reads, translates and declines numerals. */
@Command(
    name = "numeral",
    description = "Spells, reads, translates and declines numerals in six languages.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      NumeralCommand.Spell.class,
      NumeralCommand.Parse.class,
      NumeralCommand.Translate.class,
      NumeralCommand.Decline.class
    },
    footer = "%nExample:%n  versta numeral spell --case ins 520")
final class NumeralCommand {
  private static final String CASES =
      "nom, gen, dat, acc, ins or loc; in Finnish nom, gen, par, ine, ela, ill, ade, abl, all,"
          + " ess or tra.";

  /** The options that say what the numeral agrees with. */
  static final class Agreement {
    @Option(names = "--gender", paramLabel = "GENDER", description = "masc, fem or neut.")
    private @Nullable Gender gender;

    @Option(names = "--animate", description = "The counted noun is animate.")
    private boolean animate;

    @Option(names = "--plural", description = "The plural of an ordinal or of «один».")
    private boolean plural;

    NumeralForm in(Case grammaticalCase) {
      return new NumeralForm(
          grammaticalCase,
          Objects.requireNonNullElse(gender, Gender.MASCULINE),
          plural ? GrammaticalNumber.PLURAL : GrammaticalNumber.SINGULAR,
          animate);
    }
  }

  @Command(
      name = "spell",
      description = "Writes a number in words; by default nominative, masculine and inanimate.",
      footer =
          "%nExamples:%n  versta numeral spell --case gen --gender fem 21"
              + "%n  versta numeral spell --lang de --ordinal 35")
  static final class Spell implements Callable<Integer> {
    /** Means the same in every language, though German also writes 1.000 for a thousand. */
    private static final Pattern PLAIN = Pattern.compile("[+-]?[0-9]{1,99}(\\.[0-9]{1,99})?");

    @Mixin private NumeralItems items;
    @Mixin private Agreement agreement;

    @Option(names = "--case", paramLabel = "CASE", description = CASES)
    private Case grammaticalCase = Case.NOMINATIVE;

    @Option(names = "--ordinal", description = "Write the ordinal: «пятый».")
    private boolean ordinal;

    @Option(names = "--collective", description = "Write the collective numeral: «пятеро».")
    private boolean collective;

    @Override
    public Integer call() throws IOException {
      if (ordinal && collective) {
        throw new ParameterException(
            items.commandLine(), "--ordinal and --collective exclude each other");
      }
      Numerals numerals =
          items.numerals(
              Objects.requireNonNullElse(items.namedLanguage(), Language.RUSSIAN), grammaticalCase);
      return items.answer(item -> spell(numerals, item.strip()));
    }

    private String spell(Numerals numerals, String item) {
      NumeralForm form = agreement.in(grammaticalCase);
      boolean plain = PLAIN.matcher(item).matches();
      if (!ordinal && !collective) {
        return plain ? numerals.spell(new BigDecimal(item), form) : numerals.decline(item, form);
      }
      BigDecimal number = plain ? new BigDecimal(item) : numerals.parse(item).value();
      if (number.scale() > 0) {
        throw new IllegalArgumentException("'" + item + "' is not a whole number");
      }
      return ordinal
          ? numerals.ordinal(number.toBigInteger(), form)
          : numerals.collective(number.precision() > 2 ? Long.MAX_VALUE : number.longValue(), form);
    }
  }

  @Command(
      name = "parse",
      description = {
        "Reads a numeral, and prints it as a plain decimal.",
        "A numeral whose words disagree gives its value, a correction on stderr, and status 1."
      },
      footer = "%nExample:%n  versta numeral parse --details пятьюстами двадцатью")
  static final class Parse implements Callable<Integer> {
    @Mixin private NumeralItems items;

    @Option(
        names = "--details",
        description = "Add, after tabs, the language, kind, cases, gender and the model's symbols.")
    private boolean details;

    @Override
    public Integer call() throws IOException {
      return items.read(
          (numerals, item, found) ->
              details ? describe(numerals, found) : found.value().toPlainString());
    }

    private static String describe(Numerals numerals, FoundNumeral found) {
      StringJoiner line = new StringJoiner("\t").add(found.value().toPlainString());
      line.add("lang=" + numerals.language().code()).add("kind=" + found.kind().code());
      List<String> cases = found.cases().stream().map(Category::code).toList();
      line.add("case=" + (cases.isEmpty() ? "-" : String.join(",", cases)));
      line.add("gender=" + (found.gender() == null ? "-" : found.gender().code()));
      try {
        return line.add("model=" + numerals.symbols(found.value())).toString();
      } catch (NumeralException e) {
        return line.add("model=-").toString(); // 1e100 has a value, but no name.
      }
    }
  }

  @Command(
      name = "translate",
      description = "Translates a numeral through the language-neutral model.",
      footer = "%nExample:%n  versta numeral translate --to fi --case gen двадцать пять")
  static final class Translate implements Callable<Integer> {
    @Mixin private NumeralItems items;
    @Mixin private Agreement agreement;

    @Option(
        names = "--to",
        required = true,
        paramLabel = "LANG",
        description = "ru, be, en, de, es or fi.")
    private Language target;

    @Option(names = "--case", paramLabel = "CASE", description = CASES)
    private Case grammaticalCase = Case.NOMINATIVE;

    @Override
    public Integer call() throws IOException {
      items.numerals(target, grammaticalCase);
      NumeralForm form = agreement.in(grammaticalCase);
      return items.read((numerals, item, found) -> numerals.translate(item, target, form));
    }
  }

  @Command(
      name = "decline",
      description = "Puts a numeral into another case. Its gender stays unless you name one.",
      footer = "%nExample:%n  versta numeral decline --case dat двести сорок одна")
  static final class Decline implements Callable<Integer> {
    @Mixin private NumeralItems items;
    @Mixin private Agreement agreement;

    @Option(names = "--case", required = true, paramLabel = "CASE", description = CASES)
    private Case grammaticalCase;

    @Override
    public Integer call() throws IOException {
      Language named = items.namedLanguage();
      if (named != null) {
        items.numerals(named, grammaticalCase);
      }
      boolean keep = agreement.gender == null && !agreement.animate && !agreement.plural;
      return items.read(
          (numerals, item, found) ->
              keep
                  ? numerals.decline(item, grammaticalCase)
                  : numerals.decline(item, agreement.in(grammaticalCase)));
    }
  }
}
