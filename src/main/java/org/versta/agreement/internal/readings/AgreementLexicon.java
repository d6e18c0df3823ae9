package org.versta.agreement.internal.readings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.versta.grammar.Case;
import org.versta.grammar.Government;
import org.versta.grammar.Language;
import org.versta.models.EnumNames;
import org.versta.models.ModelFiles;
import org.versta.models.ModelLine;

/** Word classes, the cases of prepositions and the forms that subjects admit. */
public final class AgreementLexicon {
  /** A construction that lets a predicate differ from the head of its subject. */
  public enum Licence {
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

  private final Language language;
  private final HashIndex idioms;

  /** The cases of each preposition of several words, by the hash of its words. */
  private final Map<Integer, Long> compoundPrepositions = new HashMap<>();

  private final Map<String, Long> traits = new HashMap<>();
  private final Map<String, Long> governed = new HashMap<>();
  private final Map<String, Long> subjects = new HashMap<>();
  private final Map<Licence, Long> licensed = new EnumMap<>(Licence.class);

  /** By the low bits of a hash. Most words are in no table, and this tells so at little cost. */
  private final BitSet mayBeListed = new BitSet();

  private final List<String> genderedSuffixes = new ArrayList<>();
  private final BitSet foreignLetters = new BitSet();

  public AgreementLexicon(Language language, ModelFiles files) {
    this.language = language;
    String folder = folder(language);
    read(files.lines(folder + "words.txt"), this::addClass);
    readPrepositions(files, folder);
    read(files.lines(folder + "subjects.txt"), this::addSubject);
    idioms = readIdioms(files.lines(folder + "idioms.txt"));
  }

  /** Where a language's files lie in a model folder. */
  public static String folder(Language language) {
    return "agreement/" + language.code() + "/";
  }

  public Language language() {
    return language;
  }

  /** The cases of the preposition of several words that ends with this one; 0 without one. */
  public long compoundPrepositionEndingAt(WordProfile[] profiles, int last) {
    long cases = 0;
    int hash = HashIndex.mix(0, profiles[last].form());
    for (int at = last - 1; at >= 0 && at > last - LONGEST_IDIOM; at--) {
      hash = HashIndex.mix(hash, profiles[at].form());
      cases = compoundPrepositions.getOrDefault(hash, cases);
    }
    return cases;
  }

  /** Whether a word has a letter that this language lacks. */
  boolean hasForeignLetter(String form) {
    for (int at = 0; at < form.length(); at++) {
      if (foreignLetters.get(form.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** The length of the longest set phrase that ends with this word; 0 when there is none. */
  public int idiomEndingAt(WordProfile[] profiles, int last) {
    int length = 0;
    int hash = 0;
    for (int at = last; at >= 0 && at > last - LONGEST_IDIOM; at--) {
      hash = HashIndex.mix(hash, profiles[at].form());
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
    for (String suffix : genderedSuffixes) {
      if (form.length() >= suffix.length() + 2 && form.endsWith(suffix)) {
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

  public long admittedBy(Licence licence) {
    return licensed.getOrDefault(licence, 0L);
  }

  private void addClass(String name, List<String> words) {
    Trait trait = EnumNames.member(Trait.class, name, "word class");
    if (trait == Trait.FOREIGN_LETTER) {
      words.forEach(letter -> foreignLetters.set(letter.charAt(0)));
    } else {
      add(traits, words, trait.bit());
    }
    for (String word : trait == Trait.GENDERED_SUFFIX ? words : List.<String>of()) {
      if (word.startsWith("-") && word.length() > 2 && word.length() <= LONGEST_SUFFIX + 1) {
        genderedSuffixes.add(fold(word).substring(1));
      }
    }
  }

  /** A user's own list of prepositions, in the format of 1.0, replaces or extends the lexicon's. */
  private void readPrepositions(ModelFiles files, String folder) {
    Optional<Path> own = files.userFile(folder + "prepositions.txt");
    if (own.isEmpty()) {
      Government.of(language, files).prepositions().forEach(this::addPreposition);
    }
    Stream.concat(own.stream(), files.userFile(folder + "prepositions.extra.txt").stream())
        .forEach(
            file ->
                read(
                    ModelLine.parse(file.toString(), ModelFiles.read(file)),
                    (name, words) -> add(governed, words, Cells.parse(name) & Cells.CASES)));
  }

  private void addPreposition(String phrase, Government.Governor governor) {
    long cases = 0;
    for (Case one : governor.ofNoun()) {
      cases |= Cells.row(one);
    }
    cases &= governor.inanimateAccusative() ? ~Cells.ANIMATE_ACCUSATIVE : Cells.CASES;
    List<String> words = List.of(phrase.split(" ", -1));
    if (words.size() == 1) {
      add(governed, words, cases);
    } else {
      compoundPrepositions.put(hash(words), cases);
      add(traits, words.subList(words.size() - 1, words.size()), Trait.ENDS_PREPOSITION.bit());
    }
  }

  private HashIndex readIdioms(List<ModelLine> lines) {
    List<Integer> hashes = new ArrayList<>();
    for (ModelLine line : lines) {
      for (String phrase : line.fields(',', 1)) {
        List<String> words = List.of(phrase.split(" ", -1));
        if (words.size() < 2 || words.size() > LONGEST_IDIOM) {
          throw line.error("'" + phrase + "' is not a phrase of two to four words");
        }
        hashes.add(hash(words));
        add(traits, words.subList(words.size() - 1, words.size()), Trait.ENDS_IDIOM.bit());
      }
    }
    return new HashIndex(hashes.stream().mapToInt(hash -> hash).toArray());
  }

  /** From the last word back, as a sentence is searched. */
  private int hash(List<String> words) {
    int hash = 0;
    for (int at = words.size() - 1; at >= 0; at--) {
      hash = HashIndex.mix(hash, fold(words.get(at)).hashCode());
    }
    return hash;
  }

  /** The spelling under which the model files know a word. */
  String fold(String word) {
    return CellReading.fold(word, language);
  }

  private void addSubject(String name, List<String> forms) {
    long cells = 0;
    for (String form : forms) {
      cells |= Cells.parse(form) & Cells.PERSONS;
    }
    if (name.startsWith("+")) {
      licensed.merge(
          EnumNames.member(Licence.class, name.substring(1), "construction"),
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
      String key = fold(word);
      mayBeListed.set((char) key.hashCode());
      table.put(key, table.getOrDefault(key, 0L) | bits);
    }
  }

  private static void read(List<ModelLine> lines, BiConsumer<String, List<String>> reader) {
    for (ModelLine line : lines) {
      List<String> words = line.words();
      String name = words.get(0);
      if (!name.endsWith(":") || words.size() < 2) {
        throw line.error("expected a name, a colon and at least one word");
      }
      line.read(
          () -> {
            reader.accept(name.substring(0, name.length() - 1), words.subList(1, words.size()));
            return name;
          });
    }
  }
}
