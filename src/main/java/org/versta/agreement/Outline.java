package org.versta.agreement;

import java.util.Arrays;
import java.util.List;
import org.versta.grammar.Word;

/**
 * A sentence reduced to phrases and clauses. Words are named by position, and a position outside
 * the sentence reads as a full stop. {@link Phrases} and {@link Clauses} fill it in linear time.
 */
final class Outline {
  /** How far any search goes from its word, which bounds the work for each word. */
  static final int REACH = 30;

  final List<Word> words;
  final int size;
  final Entry[] entries;

  /** The kind that each word takes here. */
  final Kind[] kinds;

  /** The cells of each declined word that its preposition and its modifiers leave. */
  final long[] cells;

  /** The cases of the preposition before each word's phrase; 0 without one. */
  final long[] governed;

  /** Where the phrase of each word begins, with its preposition. */
  final int[] starts;

  /** The {@link Role} bits. */
  final int[] roles;

  /** Each word's clause, named by the position of its first word. */
  final int[] clauses;

  Outline(List<Word> words, Vocabulary vocabulary) {
    this(words, vocabulary.entries(List.of(words)).get(0), vocabulary.lexicon());
  }

  /** Takes over the array of the words' entries. */
  Outline(List<Word> words, Entry[] entries, Lexicon lexicon) {
    this.words = words;
    size = words.size();
    this.entries = entries;
    kinds = new Kind[size];
    cells = new long[size];
    governed = new long[size];
    starts = new int[size];
    roles = new int[size];
    clauses = new int[size];
    read(lexicon);
    new Phrases(this).find();
    new Clauses(this).find();
  }

  private void read(Lexicon lexicon) {
    for (int at = 0; at < size; at++) {
      kinds[at] = entries[at].kind();
    }
    for (int at = size - 1; at > 0; at--) {
      if (entries[at].is(Trait.ENDS_IDIOM) && !modifiesNext(at)) {
        int begin = at + 1 - lexicon.idiomEndingAt(entries, at);
        Arrays.fill(entries, begin, at + 1, Entry.IDIOM);
        Arrays.fill(kinds, begin, at + 1, Kind.ADVERB);
      }
    }
  }

  /** «в целом» and «при этом» are no set phrases before their noun. */
  private boolean modifiesNext(int at) {
    Entry next = entry(at + 1);
    long cases = Cells.cases(entries[at].modifier()) & ~Cells.DIRECT;
    return Cells.meet(cases, next.nominal() | next.modifier()) && next.kind() != Kind.PRONOUN;
  }

  boolean contains(int at) {
    return at >= 0 && at < size;
  }

  Entry entry(int at) {
    return contains(at) ? entries[at] : Entry.EDGE;
  }

  Kind kind(int at) {
    return contains(at) ? kinds[at] : Kind.STOP;
  }

  long cells(int at) {
    return contains(at) ? cells[at] : 0;
  }

  boolean is(int at, Trait trait) {
    return entry(at).is(trait);
  }

  boolean has(int at, Role role) {
    return contains(at) && (roles[at] & role.bit()) != 0;
  }

  void mark(int at, Role role) {
    roles[at] |= role.bit();
  }

  boolean inOneClause(int one, int other) {
    return clauses[one] == clauses[other];
  }

  /** Whether a word heads a noun phrase: a noun, a pronoun or an adjective without its noun. */
  boolean isHead(int at) {
    Kind kind = kind(at);
    return (kind.isNominal() || kind == Kind.ADJECTIVE) && !has(at, Role.ATTACHED);
  }

  /** Whether a word heads a phrase that may be in one of these cases with no preposition. */
  boolean isBare(int at, long cases) {
    return isHead(at) && Cells.meet(cells[at], cases) && !has(at, Role.PREPOSITIONAL);
  }

  /** The cells of a declined word that its preposition alone leaves. */
  long ownCells(int at) {
    Entry entry = entries[at];
    long own = kinds[at] == Kind.ADJECTIVE ? entry.modifier() : entry.nominal();
    return has(at, Role.PREPOSITIONAL) && !has(at, Role.COUNTED)
        ? Cells.prefer(own, governed[at])
        : own;
  }
}
