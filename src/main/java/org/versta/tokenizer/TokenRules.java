package org.versta.tokenizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;

/** The token rules, compiled into groups that each have one Moore automaton. */
final class TokenRules {
  static final String RULES = "tokenizer/tokens.rules";
  static final String FREQUENCIES = "tokenizer/frequencies.tsv";

  /** A group takes rules until its automaton would have more states than this. */
  static final int MAX_GROUP_STATES = 256;

  private final List<String> kinds;
  private final CompiledRule[] rules;
  private final Automaton[] groups;

  TokenRules(List<TokenRule> written, Map<String, Long> frequencies, int maxGroupStates) {
    Alphabet alphabet = new Alphabet(written);
    kinds = Kinds.of(written);
    rules = new CompiledRule[written.size()];
    List<Automaton> automata = new ArrayList<>();
    long[] uses = new long[rules.length];
    for (int number = 0; number < rules.length; number++) {
      rules[number] = new CompiledRule(written.get(number), number, alphabet, kinds);
      automata.add(rules[number].automaton());
      uses[number] = frequencies.getOrDefault(written.get(number).name(), 0L);
    }
    List<Automaton> built = new ArrayList<>();
    Automaton group = Determinizer.forwards(Expression.NOTHING, alphabet, Automaton.NO_MATCH);
    for (int number : RuleOrder.byFrequency(automata, uses)) {
      Automaton larger = group.union(automata.get(number), maxGroupStates);
      if (larger == null) {
        built.add(group);
      }
      group = larger == null ? automata.get(number) : larger;
    }
    built.add(group);
    groups = built.toArray(new Automaton[0]);
  }

  static TokenRules of(ModelFiles files) {
    return files.shared(
        TokenRules.class,
        RULES,
        () ->
            new TokenRules(
                RuleFile.parse(files.lines(RULES)), frequencies(files), MAX_GROUP_STATES));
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

  List<String> kinds() {
    return kinds;
  }

  int size() {
    return rules.length;
  }

  CompiledRule rule(int number) {
    return rules[number];
  }

  int groupCount() {
    return groups.length;
  }

  Automaton group(int index) {
    return groups[index];
  }

  /** The number of the first rule that matches, or {@link Automaton#NO_MATCH}. */
  int match(String text, int begin, int end, int firstGroup) {
    int rule = Automaton.NO_MATCH;
    for (int group = firstGroup; rule == Automaton.NO_MATCH && group < groups.length; group++) {
      rule = groups[group].match(text, begin, end);
    }
    return rule;
  }
}
