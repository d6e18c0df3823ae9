package org.versta.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;

/** The words around units, by their {@link Role}. */
final class Phrases {
  /** A phrase in a text, with the value that its line gives it. */
  record Hit(int begin, int end, String value) {
    int number() {
      return Integer.parseInt(value);
    }

    Bound bound() {
      return Bound.valueOf(value);
    }
  }

  /** An open phrase takes any ending. */
  private record Entry(Role role, String value, boolean open) {}

  private record Listed(Role role, String value, Name name) {}

  private final Trie<Entry> trie = new Trie<>();
  private final List<Listed> spoken = new ArrayList<>();

  Phrases(
      ModelFiles files, Language language, Catalogue catalogue, Map<String, Declension> classes) {
    for (String file : List.of("grammar.txt", "context.txt")) {
      for (ModelLine line : files.lines(Columns.path(language, file))) {
        List<String> fields = line.fields('|', 3);
        Role role = Columns.member(Role.class, fields.get(0), line);
        String value = checked(role, fields.get(1), line, catalogue);
        for (String phrase : Columns.items(fields.get(2))) {
          add(role, value, phrase, line, classes);
        }
      }
    }
  }

  private static String checked(Role role, String value, ModelLine line, Catalogue catalogue) {
    switch (role) {
      case BOUND, OPEN_BOUND, BOUND_AFTER, SURPLUS -> {
        return Columns.member(Bound.class, value, line).name();
      }
      case POWER_BEFORE, POWER_AFTER, TIMES, MONEY_TIMES, ROUND_NUMBER -> {
        boolean power = role == Role.POWER_BEFORE || role == Role.POWER_AFTER;
        int number = line.read(() -> Integer.parseInt(value));
        if (number == 0 || (power && Math.abs(number) > Codes.MAX_POWER)) {
          throw line.error("the value " + value + " is out of range");
        }
      }
      case CUE -> {
        if (!catalogue.quantities().contains(value)) {
          throw line.error("quantities.txt has no '" + value + "'");
        }
      }
      default -> {}
    }
    return value;
  }

  private void add(
      Role role, String value, String phrase, ModelLine line, Map<String, Declension> classes) {
    boolean open = phrase.endsWith("*");
    Entry entry = new Entry(role, value, open);
    if (role == Role.POWER_BEFORE || role == Role.POWER_AFTER || role == Role.PER) {
      Name name = Name.parse(phrase, classes, line);
      spoken.add(new Listed(role, value, name));
      for (String spelling : name.spellings().keySet()) {
        trie.add(spelling, entry);
      }
    } else {
      trie.add(open ? phrase.substring(0, phrase.length() - 1) : phrase, entry);
    }
  }

  /** The phrases of a power or a division, the spoken one first. */
  List<Name> names(Role role, String value) {
    List<Name> names = new ArrayList<>();
    for (Listed listed : spoken) {
      if (listed.role == role && listed.value.equals(value)) {
        names.add(listed.name);
      }
    }
    return names;
  }

  /** The longest phrase of a role that begins at an offset; of one value, unless that is null. */
  @Nullable Hit at(Role role, @Nullable String value, String text, int begin, int limit) {
    Hit longest = null;
    int node = Trie.ROOT;
    for (int at = begin; at < limit && (node = trie.step(node, text.charAt(at))) != Trie.DEAD; ) {
      at++;
      List<Entry> entries = trie.values(node);
      for (int index = 0; index < entries.size(); index++) {
        Entry entry = entries.get(index);
        if (entry.role == role && (value == null || value.equals(entry.value))) {
          int end = at;
          while (entry.open && !Letters.endsWord(text, end, limit)) {
            end++;
          }
          if (Letters.endsWord(text, end, limit)) {
            longest = new Hit(begin, end, entry.value);
            break;
          }
        }
      }
    }
    return longest;
  }

  /** Whether a role lists exactly this text. */
  boolean lists(Role role, String text) {
    Hit hit = at(role, null, text, 0, text.length());
    return hit != null && hit.end == text.length();
  }
}
