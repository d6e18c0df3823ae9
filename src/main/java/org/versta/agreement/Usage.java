package org.versta.agreement;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.versta.grammar.Case;
import org.versta.grammar.Features;
import org.versta.grammar.Gender;
import org.versta.grammar.GrammaticalNumber;
import org.versta.grammar.Word;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;

/** How often the training text uses each lexeme, and in what ways. */
final class Usage {
  private static final int TOTAL = 0;
  private static final int PLURAL = 1;

  /** A noun in the nominative, an adjective without a noun after it, a neuter predicate. */
  private static final int MARKED = 2;

  /** A noun in the accusative, any other adjective, a masculine or feminine predicate. */
  private static final int UNMARKED = 3;

  private static final int COUNTS = 4;

  /** Rarer counts would let the weights recognise the training sentences themselves. */
  private static final int LEAST_TOTAL = 3;

  private static final int LEAST_FOR_SHARE = 8;

  private final Hashes keys;
  private final char[] counts;

  private Usage(int[] keys, char[] counts) {
    this.keys = new Hashes(keys);
    this.counts = counts;
  }

  int total(int key) {
    int position = keys.find(key);
    return position < 0 ? 0 : counts[position * COUNTS + TOTAL];
  }

  /** The grades of a lexeme's marked use and, three bits higher, of its plural. */
  int habits(int lexeme) {
    int at = keys.find(lexeme) * COUNTS;
    if (at < 0) {
      return 0;
    }
    int marked = counts[at + MARKED];
    return grade(marked, marked + counts[at + UNMARKED])
        | grade(counts[at + PLURAL], counts[at + TOTAL]) << 3;
  }

  private static int grade(int part, int whole) {
    if (whole < LEAST_FOR_SHARE) {
      return 1;
    }
    int percent = 100 * part / whole;
    return percent < 15 ? 2 : percent < 35 ? 3 : percent < 60 ? 4 : percent < 85 ? 5 : 6;
  }

  static Usage count(List<List<Word>> sentences, Morphology morphology) {
    SortedMap<Integer, int[]> table = new TreeMap<>();
    for (List<Word> sentence : sentences) {
      for (int at = 0; at < sentence.size(); at++) {
        count(sentence, at, morphology, table);
      }
    }
    table.values().removeIf(row -> row[TOTAL] < LEAST_TOTAL);
    char[] counts = new char[table.size() * COUNTS];
    int at = 0;
    for (int[] row : table.values()) {
      for (int count : row) {
        counts[at++] = (char) Math.min(count, Character.MAX_VALUE);
      }
    }
    return new Usage(table.keySet().stream().mapToInt(key -> key).toArray(), counts);
  }

  private static void count(
      List<Word> sentence, int at, Morphology morphology, SortedMap<Integer, int[]> table) {
    Word word = sentence.get(at);
    String lemma = Reading.fold(word.lemma());
    Kind kind = Kind.of(lemma, word.partOfSpeech(), word.features());

    Reading best = null;
    int bestFit = -1;
    for (Analysis analysis : morphology.analyses(sentence, at)) {
      Reading reading = Reading.of(analysis);
      int fit = reading.lemma().equals(lemma) ? 1 : 0;
      if (reading.kind() == kind && fit > bestFit) {
        best = reading;
        bestFit = fit;
      }
    }
    if (best == null) {
      return;
    }
    int lexeme = best.lexeme();
    int[] row = table.computeIfAbsent(lexeme, key -> new int[COUNTS]);
    row[TOTAL]++;
    row[PLURAL] += word.features().number() == GrammaticalNumber.PLURAL ? 1 : 0;
    countHabit(sentence, at, kind, row);
  }

  private static void countHabit(List<Word> sentence, int at, Kind kind, int[] row) {
    Features features = sentence.get(at).features();
    Case own = features.grammaticalCase();
    if (kind == Kind.ADJECTIVE) {
      boolean alone =
          at + 1 == sentence.size() || sentence.get(at + 1).features().grammaticalCase() != own;
      row[alone ? MARKED : UNMARKED]++;
    } else if (kind.isPredicate() && features.gender() != null) {
      row[features.gender() == Gender.NEUTER ? MARKED : UNMARKED]++;
    } else if (own == Case.NOMINATIVE || own == Case.ACCUSATIVE) {
      row[own == Case.NOMINATIVE ? MARKED : UNMARKED]++;
    }
  }

  static Usage read(ByteBuffer in) {
    int[] keys = Weights.readKeys(in);
    char[] counts = new char[keys.length * COUNTS];
    in.asCharBuffer().get(counts);
    in.position(in.position() + counts.length * Character.BYTES);
    return new Usage(keys, counts);
  }

  void write(DataOutputStream out) throws IOException {
    Weights.writeKeys(keys, out);
    for (char count : counts) {
      out.writeChar(count);
    }
  }
}
