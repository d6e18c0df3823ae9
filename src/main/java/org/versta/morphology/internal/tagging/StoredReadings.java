package org.versta.morphology.internal.tagging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Features;
import org.versta.grammar.Language;
import org.versta.grammar.Spelling;
import org.versta.grammar.Word;
import org.versta.models.ModelFiles;
import org.versta.models.Resources;
import org.versta.morphology.internal.guessing.CandidateReadings;
import org.versta.morphology.internal.guessing.SpelledToken;
import org.versta.morphology.internal.lexicon.IntTable;

/**
 * The ranked readings of a language's common words, as the build worked them out from the shipped
 * models. Fetching a word's readings costs a tenth of looking them up, guessing and ranking them.
 *
 * <p>The table holds no words. A slot has the low 40 bits of a word's hash and the place of its
 * record, which many words share. A record has the shape and two counts in one number, the choices,
 * and for each reading its label with the edit that makes its lemma, and its probability. {@link
 * ReadingsStore} writes the file, which never leaves the jar of its build.
 */
public final class StoredReadings {
  static final int PLACE_BITS = 24;
  static final int LABEL_BITS = 14;

  private static final long PLACE_MASK = (1L << PLACE_BITS) - 1;
  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final SpelledToken.Shape[] SHAPES = SpelledToken.Shape.values();

  /** A reading but for its lemma and probability. */
  record Label(int smallFields, Features features) {
    static Label parse(String text) {
      return new Label(text.charAt(0) - ' ', Features.parse(text.substring(1)));
    }

    String text() {
      return (char) (' ' + smallFields) + features.toString();
    }
  }

  /** The way from a word, as it is written or in lower case, to its lemma. */
  record Edit(boolean fromWritten, int cut, String ending) {
    static Edit parse(String text) {
      int code = text.charAt(0) - ' ';
      return new Edit(code % 2 == 1, code / 2, text.substring(1));
    }

    String text() {
      return (char) (' ' + 2 * cut + (fromWritten ? 1 : 0)) + ending;
    }

    String apply(SpelledToken word) {
      String base = fromWritten ? word.clean() : word.normal();
      return base.substring(0, Math.max(base.length() - cut, 0)).concat(ending);
    }
  }

  private final long[] slots;
  private final int[] records;
  private final int[] textBounds;
  private final byte[] texts;

  /** Parsed on first use. The texts of the labels come first, then those of the edits. */
  private final @Nullable Label[] labels;

  private final @Nullable Edit[] edits;

  @SuppressWarnings("unused") // It keeps the compiler from dropping the fetches.
  private long fetched;

  StoredReadings(ByteBuffer in) {
    slots = new long[in.getInt()];
    in.asLongBuffer().get(slots);
    in.position(in.position() + slots.length * Long.BYTES);
    records = IntTable.readInts(in);
    labels = new Label[in.getInt()];
    textBounds = IntTable.readInts(in);
    edits = new Edit[textBounds.length - 1 - labels.length];
    texts = new byte[in.remaining()];
    in.get(texts);
  }

  /**
   * The table of a language. There is none where it may not be true: with a user's own files of
   * morphology, or with another release of the dictionaries than the build had.
   */
  public static Optional<StoredReadings> load(Language language, ModelFiles files) {
    if (files.folder().filter(folder -> Files.exists(folder.resolve("morphology"))).isPresent()) {
      return Optional.empty();
    }
    try {
      byte[] bytes = Resources.bytes(StoredReadings.class, fileName(language));
      return bytes == null ? Optional.empty() : read(bytes);
    } catch (IOException e) {
      return Optional.empty(); // Working them out gives the same readings.
    }
  }

  static Optional<StoredReadings> read(byte[] bytes) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return in.getLong() == dictionarySizes()
        ? Optional.of(new StoredReadings(in))
        : Optional.empty();
  }

  static String fileName(Language language) {
    return "readings-" + language.code() + ".bin";
  }

  /** Tells one release of the dictionaries from another, without reading them. */
  static long dictionarySizes() throws IOException {
    long sizes = 0;
    for (String name : CandidateReadings.DICTIONARIES) {
      URL location = StoredReadings.class.getResource(name);
      sizes =
          sizes * MIXER + (location == null ? 0 : location.openConnection().getContentLengthLong());
    }
    return sizes;
  }

  public static long hash(Word word, boolean opening) {
    String text = word.document();
    long hash = opening ? MIXER : ~MIXER << 1;
    for (int at = word.begin(); at < word.end(); at++) {
      hash = (hash ^ (hash >>> 32) ^ text.charAt(at)) * MIXER;
    }
    return hash ^ (hash >>> 32);
  }

  /** Where the search for a hash begins among so many slots. */
  static int firstSlot(long hash, int count) {
    return (int) (((hash >>> 32) * count) >>> 32);
  }

  /**
   * The place of the record of each hash, or 0. The first and last loops hardly branch, so they
   * fetch many slots and records from memory at once.
   */
  public int[] find(long[] hashes) {
    long sum = 0;
    for (long hash : hashes) {
      sum += slots[firstSlot(hash, slots.length)];
    }
    int[] places = new int[hashes.length];
    for (int at = 0; at < places.length; at++) {
      places[at] = find(hashes[at]);
    }
    for (int place : places) {
      sum += records[place];
    }
    fetched = sum;
    return places;
  }

  /** The place of the record of a hash, or 0. */
  public int find(long hash) {
    int slot = firstSlot(hash, slots.length);
    while (slots[slot] != 0 && (slots[slot] & ~PLACE_MASK) != hash << PLACE_BITS) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return (int) (slots[slot] & PLACE_MASK);
  }

  /** The entry of a word whose record has this place. */
  public TokenReadings entry(long key, String token, int place) {
    int header = records[place];
    int width = header >> 8 & 0xFF;
    int count = header >> 16;
    SpelledToken word = new SpelledToken(token, Spelling.lowerCase(token), SHAPES[header & 0xFF]);
    int[] numbers = Arrays.copyOfRange(records, place + 1, place + 1 + width + 2 * count);
    Object[] readings = new Object[2 * count];
    int lastEdit = -1;
    String lemma = token;
    for (int at = 0; at < readings.length; at += 2) {
      int packed = numbers[width + at];
      if (packed >>> LABEL_BITS != lastEdit) {
        lastEdit = packed >>> LABEL_BITS;
        lemma = edit(lastEdit).apply(word);
      }
      Label label = label(packed & ((1 << LABEL_BITS) - 1));
      readings[at] = lemma;
      readings[at + 1] = label.features();
      numbers[width + at] = label.smallFields();
    }
    int identity = WordFeatures.identity(word);
    int ending = WordFeatures.ending(word, identity, WordFeatures.SHORT_ENDING);
    return new TokenReadings(key, word.shape(), identity, ending, readings, numbers);
  }

  private Label label(int number) {
    Label label = labels[number];
    if (label == null) {
      label = Label.parse(text(number));
      labels[number] = label;
    }
    return label;
  }

  private Edit edit(int number) {
    Edit edit = edits[number];
    if (edit == null) {
      edit = Edit.parse(text(labels.length + number));
      edits[number] = edit;
    }
    return edit;
  }

  private String text(int number) {
    return new String(
        texts, textBounds[number], textBounds[number + 1] - textBounds[number], UTF_8);
  }
}
