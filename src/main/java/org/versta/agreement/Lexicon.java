package org.versta.agreement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.versta.grammar.Spelling;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;

/** Word classes, the cases of prepositions and the forms that subjects admit. */
final class Lexicon {
  /** A construction that lets a predicate differ from the head of its subject. */
  enum Licence {
    COORDINATION,
    COMPANY,
    QUANTITY,
    NUMERAL,
    PROFESSION,
    TITLE,
    RELATIVE,
    IMPERSONAL
  }

  private static final int LONGEST_IDIOM = 4;
  private static final int LONGEST_SUFFIX = 4;

  private final Hashes idioms;
  private final Map<String, Long> traits = new HashMap<>();
  private final Map<String, Long> governed = new HashMap<>();
  private final Map<String, Long> subjects = new HashMap<>();
  private final Map<Licence, Long> licensed = new EnumMap<>(Licence.class);

  /** By the low bits of a hash. Most words are in no table, and this tells so at little cost. */
  private final BitSet mayBeListed = new BitSet();

  Lexicon(ModelFiles files, String folder) {
    read(
        files.lines(folder + "words.txt"),
        (name, words) -> add(traits, words, Names.find(Trait.values(), name, "word class").bit()));
    read(
        files.lines(folder + "prepositions.txt"),
        (name, words) -> add(governed, words, Cells.parse(name) & Cells.CASES));
    read(files.lines(folder + "subjects.txt"), this::addSubject);
    idioms = readIdioms(files.lines(folder + "idioms.txt"));
  }

  /** The length of the longest set phrase that ends with this word; 0 when there is none. */
  int idiomEndingAt(Entry[] entries, int last) {
    int length = 0;
    int hash = 0;
    for (int at = last; at >= 0 && at > last - LONGEST_IDIOM; at--) {
      hash = Hashes.mix(hash, entries[at].form());
      length = idioms.find(hash) >= 0 ? last - at + 1 : length;
    }
    return length;
  }

  /** The bits of the classes that list this lemma or form. */
  long traits(String word) {
    return find(traits, word);
  }

  /** Whether a name ends in a suffix that belongs to one gender. */
  boolean showsGender(String form) {
    for (int start = Math.max(2, form.length() - LONGEST_SUFFIX);
        start < form.length() - 1;
        start++) {
      if ((traits("-" + form.substring(start)) & Trait.GENDERED_SUFFIX.bit()) != 0) {
        return true;
      }
    }
    return false;
  }

  /** The cases of a preposition; none for any other word. */
  long governedBy(String form) {
    return find(governed, form);
  }

  /** The predicate forms of a listed subject; none for any other word. */
  long admittedBy(String form) {
    return find(subjects, form);
  }

  long admittedBy(Licence licence) {
    return licensed.getOrDefault(licence, 0L);
  }

  private Hashes readIdioms(List<ModelLine> lines) {
    List<Integer> hashes = new ArrayList<>();
    for (ModelLine line : lines) {
      for (String phrase : line.fields(',', 1)) {
        List<String> words = List.of(Spelling.withoutYo(phrase).split(" ", -1));
        if (words.size() < 2 || words.size() > LONGEST_IDIOM) {
          throw line.error("'" + phrase + "' is not a phrase of two to four words");
        }
        int hash = 0;
        for (int at = words.size() - 1; at >= 0; at--) {
          hash = Hashes.mix(hash, words.get(at).hashCode());
        }
        hashes.add(hash);
        add(traits, words.subList(words.size() - 1, words.size()), Trait.ENDS_IDIOM.bit());
      }
    }
    return new Hashes(hashes.stream().mapToInt(hash -> hash).toArray());
  }

  private void addSubject(String name, List<String> forms) {
    long cells = 0;
    for (String form : forms) {
      cells |= Cells.parse(form) & Cells.PERSONS;
    }
    if (name.startsWith("+")) {
      licensed.merge(
          Names.find(Licence.values(), name.substring(1), "construction"),
          cells,
          (old, more) -> old | more);
    } else {
      add(subjects, List.of(name), cells);
    }
  }

  private long find(Map<String, Long> table, String word) {
    return mayBeListed.get((char) word.hashCode()) ? table.getOrDefault(word, 0L) : 0;
  }

  private void add(Map<String, Long> table, List<String> words, long bits) {
    for (String word : words) {
      String key = Spelling.withoutYo(word);
      mayBeListed.set((char) key.hashCode());
      table.put(key, table.getOrDefault(key, 0L) | bits);
    }
  }

  private static void read(List<ModelLine> lines, BiConsumer<String, List<String>> entry) {
    for (ModelLine line : lines) {
      List<String> words = line.words();
      String name = words.get(0);
      if (!name.endsWith(":") || words.size() < 2) {
        throw line.error("expected a name, a colon and at least one word");
      }
      line.read(
          () -> {
            entry.accept(name.substring(0, name.length() - 1), words.subList(1, words.size()));
            return name;
          });
    }
  }
}
