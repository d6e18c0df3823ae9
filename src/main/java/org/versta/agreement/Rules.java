package org.versta.agreement;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.versta.agreement.Link.Difference;
import org.versta.models.ModelLine;

/** The rule file: which disagreements are errors, under what id, and from what confidence. */
final class Rules {
  /** One line of the file. */
  record Rule(
      String id,
      Construction construction,
      Set<Difference> differences,
      double threshold,
      String template) {

    String message(String head, String dependent) {
      return template.replace("{head}", head).replace("{dependent}", dependent);
    }
  }

  private final List<Rule> rules = new ArrayList<>();

  Rules(List<ModelLine> lines) {
    for (ModelLine line : lines) {
      List<String> fields = line.fields('|', 5);
      rules.add(line.read(() -> parse(fields)));
    }
  }

  List<String> ids() {
    return rules.stream().map(Rule::id).distinct().toList();
  }

  /** The first rule that a disagreeing link breaks, or null. */
  @Nullable Rule brokenBy(Link link) {
    Difference difference = link.difference();
    for (Rule rule : rules) {
      if (rule.construction == link.construction() && rule.differences.contains(difference)) {
        return rule;
      }
    }
    return null;
  }

  private static Rule parse(List<String> fields) {
    if (fields.get(0).isEmpty()) {
      throw new IllegalArgumentException("a rule needs an id");
    }
    Construction construction = Names.find(Construction.values(), fields.get(1), "construction");
    Set<Difference> differences = EnumSet.noneOf(Difference.class);
    for (String name : fields.get(2).split(" +", -1)) {
      differences.add(Names.find(Difference.values(), name, "feature"));
    }
    try {
      double threshold = Double.parseDouble(fields.get(3));
      return new Rule(fields.get(0), construction, differences, threshold, fields.get(4));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "the threshold '" + fields.get(3) + "' is not a number", e);
    }
  }
}
