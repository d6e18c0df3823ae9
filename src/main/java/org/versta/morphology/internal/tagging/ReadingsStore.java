package org.versta.morphology.internal.tagging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.versta.grammar.Language;
import org.versta.grammar.Spelling;
import org.versta.grammar.Word;
import org.versta.models.ModelFiles;
import org.versta.morphology.Analysis;
import org.versta.morphology.internal.guessing.SpelledToken;
import org.versta.morphology.internal.tagging.StoredReadings.Edit;
import org.versta.morphology.internal.tagging.StoredReadings.Label;

/** The step of the build that writes {@link StoredReadings} for the lists of common words. */
public final class ReadingsStore {
  /** In a list, this stands before a word that opens a sentence. */
  public static final String OPENING = "^";

  private final Language language;
  private final WordRanking ranking;
  private final long[] slots;
  private final Set<Long> hashes = new HashSet<>();

  /** Place 0 stands for no record. */
  private final List<IntBuffer> records = new ArrayList<>(List.of(IntBuffer.allocate(1)));

  private final Map<IntBuffer, Integer> places = new HashMap<>();
  private int nextPlace = 1;
  private final Map<String, Integer> labels = new LinkedHashMap<>();
  private final Map<String, Integer> edits = new LinkedHashMap<>();

  private ReadingsStore(Language language, int words) {
    this.language = language;
    ranking = new WordRanking(language, ModelFiles.shipped());
    slots = new long[words + words / 3 + 1];
  }

  /** Takes the folder of the lists, and the folder of classes under which the tables belong. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[1], StoredReadings.class.getPackageName().split("\\.", -1));
    for (Language language : List.of(Language.RUSSIAN, Language.BELARUSIAN)) {
      byte[] table = table(language, lines(Path.of(arguments[0], language.code() + ".txt.gz")));
      Files.write(
          Files.createDirectories(folder).resolve(StoredReadings.fileName(language)), table);
    }
  }

  static List<String> lines(Path list) throws IOException {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(new GZIPInputStream(Files.newInputStream(list)), UTF_8))) {
      return in.lines().toList();
    }
  }

  static byte[] table(Language language, List<String> lines) throws IOException {
    ReadingsStore store = new ReadingsStore(language, lines.size());
    for (String line : lines) {
      boolean opening = line.startsWith(OPENING);
      store.add(opening ? line.substring(OPENING.length()) : line, opening);
    }
    return store.toBytes();
  }

  /** A token that needs any cleaning is left out, since the table's reader does none. */
  private void add(String token, boolean opening) {
    SpelledToken word = SpelledToken.of(token, opening, language);
    if (!word.clean().equals(token) || !word.normal().equals(Spelling.lowerCase(token))) {
      return;
    }
    IntBuffer record = record(word, ranking.rank(0, word));
    Integer place = places.putIfAbsent(record, nextPlace);
    if (place == null) {
      place = nextPlace;
      nextPlace += record.capacity();
      records.add(record);
    }
    long hash = StoredReadings.hash(new Word(token, 0, token.length(), language), opening);
    if (!hashes.add(hash)) {
      throw new IllegalStateException(
          "'" + token + "' is listed twice, or has another word's hash");
    }
    int slot = StoredReadings.firstSlot(hash, slots.length);
    while (slots[slot] != 0) {
      slot = (slot + 1) % slots.length;
    }
    slots[slot] = hash << StoredReadings.PLACE_BITS | place;
  }

  @SuppressWarnings("EnumOrdinal") // The same build reads it.
  private IntBuffer record(SpelledToken word, TokenReadings entry) {
    List<Analysis> readings = entry.readings();
    IntBuffer record = IntBuffer.allocate(1 + entry.width + 2 * readings.size());
    record.put(readings.size() << 16 | entry.width << 8 | word.shape().ordinal());
    for (int index = 0; index < entry.width; index++) {
      record.put(entry.choice(index));
    }
    for (Analysis reading : readings) {
      int label =
          number(labels, new Label(TokenReadings.smallFields(reading), reading.features()).text());
      int edit = number(edits, edit(word, reading.lemma()).text());
      record.put(edit << StoredReadings.LABEL_BITS | label);
      record.put(Float.floatToRawIntBits(reading.probability()));
    }
    return record.flip();
  }

  private static int number(Map<String, Integer> numbers, String text) {
    return numbers.computeIfAbsent(text, key -> numbers.size());
  }

  private static Edit edit(SpelledToken word, String lemma) {
    int ofWritten = commonLength(word.clean(), lemma);
    int ofNormal = commonLength(word.normal(), lemma);
    boolean fromWritten = ofWritten > ofNormal;
    int kept = Math.max(ofWritten, ofNormal);
    String base = fromWritten ? word.clean() : word.normal();
    return new Edit(fromWritten, base.length() - kept, lemma.substring(kept));
  }

  private static int commonLength(String first, String second) {
    int at = Arrays.mismatch(first.toCharArray(), second.toCharArray());
    return at < 0 ? first.length() : at;
  }

  private byte[] toBytes() throws IOException {
    if (nextPlace >> StoredReadings.PLACE_BITS != 0
        || labels.size() >> StoredReadings.LABEL_BITS != 0
        || edits.size() >> (Integer.SIZE - StoredReadings.LABEL_BITS) != 0) {
      throw new IllegalStateException(
          "the list of " + language.displayName() + " words is too long");
    }
    List<byte[]> texts =
        Stream.concat(labels.keySet().stream(), edits.keySet().stream())
            .map(text -> text.getBytes(UTF_8))
            .toList();
    int textBytes = texts.stream().mapToInt(text -> text.length).sum();
    ByteBuffer out =
        ByteBuffer.allocate(
            (1 + slots.length) * Long.BYTES
                + (5 + nextPlace + texts.size()) * Integer.BYTES
                + textBytes);
    out.putLong(StoredReadings.dictionarySizes()).putInt(slots.length);
    Arrays.stream(slots).forEach(out::putLong);
    out.putInt(nextPlace);
    records.forEach(record -> Arrays.stream(record.array()).forEach(out::putInt));
    out.putInt(labels.size()).putInt(texts.size() + 1).putInt(0);
    int bound = 0;
    for (byte[] text : texts) {
      bound += text.length;
      out.putInt(bound);
    }
    texts.forEach(out::put);
    return out.array();
  }
}
