package org.versta.tokenizer.internal.rules;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.versta.grammar.Currencies;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;
import org.versta.tokenizer.internal.automata.CharacterClasses;
import org.versta.tokenizer.internal.automata.Determinizer;
import org.versta.tokenizer.internal.automata.MooreAutomaton;
import org.versta.tokenizer.internal.automata.RegularExpression;

/** The token rules, compiled into groups that each have one Moore automaton. */
public final class TokenRules {
  static final String RULES = "tokenizer/tokens.rules";
  static final String FREQUENCIES = "tokenizer/frequencies.tsv";

  /** A group takes rules until its automaton would have more states than this. */
  public static final int MAX_GROUP_STATES = 256;

  private final CharacterClasses alphabet;
  private final List<String> kinds;
  private final CompiledRule[] rules;
  private final MooreAutomaton[] groups;
  private final PlainChunks plainChunks;

  public TokenRules(List<TokenRule> written, Map<String, Long> frequencies, int maxGroupStates) {
    alphabet = new CharacterClasses(written.stream().map(rule -> rule.from(0)).toList());
    kinds = TokenKinds.of(written);
    rules = new CompiledRule[written.size()];
    List<MooreAutomaton> automata = new ArrayList<>();
    long[] uses = new long[rules.length];
    for (int number = 0; number < rules.length; number++) {
      rules[number] = new CompiledRule(written.get(number), number, alphabet, kinds);
      automata.add(rules[number].automaton());
      uses[number] = frequencies.getOrDefault(written.get(number).name(), 0L);
    }
    List<MooreAutomaton> built = new ArrayList<>();
    MooreAutomaton group =
        Determinizer.forwards(RegularExpression.NOTHING, alphabet, MooreAutomaton.NO_MATCH);
    for (int number : RuleOrder.byFrequency(automata, uses)) {
      MooreAutomaton larger = group.union(automata.get(number), maxGroupStates);
      if (larger == null) {
        built.add(group);
      }
      group = larger == null ? automata.get(number) : larger;
    }
    built.add(group);
    groups = built.toArray(new MooreAutomaton[0]);
    plainChunks = new PlainChunks(groups[0], rules);
  }

  /** Reads what {@link #write} wrote. */
  TokenRules(ByteBuffer in) {
    alphabet = new CharacterClasses(in);
    kinds = List.of(StoredTokenRules.readText(in).split(" ", -1));
    rules = new CompiledRule[in.getInt()];
    Arrays.setAll(rules, number -> new CompiledRule(alphabet, in));
    groups = new MooreAutomaton[in.getInt()];
    Arrays.setAll(groups, index -> new MooreAutomaton(alphabet, in));
    plainChunks = new PlainChunks(groups[0], rules);
  }

  void write(DataOutputStream out) throws IOException {
    alphabet.write(out);
    StoredTokenRules.writeText(out, String.join(" ", kinds));
    out.writeInt(rules.length);
    for (CompiledRule rule : rules) {
      rule.write(out);
    }
    out.writeInt(groups.length);
    for (MooreAutomaton group : groups) {
      group.write(out);
    }
  }

  public static TokenRules of(ModelFiles files) {
    return files.shared(
        TokenRules.class,
        RULES,
        () -> Objects.requireNonNullElseGet(StoredTokenRules.load(files), () -> compile(files)));
  }

  static TokenRules compile(ModelFiles files) {
    return new TokenRules(TokenRuleFile.parse(lines(files)), frequencies(files), MAX_GROUP_STATES);
  }

  /** The rule file, and the definition of {@code currency} from the list of units. */
  public static List<ModelLine> lines(ModelFiles files) {
    List<ModelLine> lines = new ArrayList<>(files.lines(RULES));
    String codes = String.join(" | ", Currencies.of(files).codes());
    lines.add(
        new ModelLine(
            files.describe("units/units.txt"), 1, "currency = " + (codes.isEmpty() ? "¤" : codes)));
    return lines;
  }

  private static Map<String, Long> frequencies(ModelFiles files) {
    Map<String, Long> frequencies = new HashMap<>();
    for (ModelLine line : files.lines(FREQUENCIES)) {
      List<String> fields = line.fields('\t', 2);
      try {
        frequencies.putIfAbsent(fields.get(0), Long.parseLong(fields.get(1)));
      } catch (NumberFormatException e) {
        throw line.error("expected a count, found '" + fields.get(1) + "'");
      }
    }
    return frequencies;
  }

  public List<String> kinds() {
    return kinds;
  }

  public int size() {
    return rules.length;
  }

  public CompiledRule rule(int number) {
    return rules[number];
  }

  public PlainChunks plainChunks() {
    return plainChunks;
  }

  public int groupCount() {
    return groups.length;
  }

  public MooreAutomaton group(int index) {
    return groups[index];
  }

  /** The number of the first rule that matches, or {@code MooreAutomaton#NO_MATCH}. */
  public int match(String text, int begin, int end, int firstGroup) {
    int rule = MooreAutomaton.NO_MATCH;
    for (int group = firstGroup;
        rule == MooreAutomaton.NO_MATCH && group < groups.length;
        group++) {
      rule = groups[group].match(text, begin, end);
    }
    return rule;
  }
}
