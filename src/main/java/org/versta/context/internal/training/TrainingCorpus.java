package org.versta.context.internal.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.versta.grammar.Word;
import org.versta.tokenizer.Segmenter;

/**
 * The distinct sentences of plain UTF-8 files, gzipped or not. Every tenth block of about 20,000
 * characters is held out: no network learns from it, so that thresholds can be chosen on it.
 */
public final class TrainingCorpus {
  private static final int BLOCK_CHARACTERS = 20_000;
  private static final int BLOCKS_PER_HELD_OUT = 10;
  private static final int FEWEST_TOKENS = 3;

  /** Takes the sentences in the order of the files. */
  public interface Visitor {
    void visit(List<Word> sentence, boolean heldOut);
  }

  private final List<Path> files;
  private final Segmenter segmenter;

  public TrainingCorpus(List<Path> files, Segmenter segmenter) {
    this.files = List.copyOf(files);
    this.segmenter = segmenter;
  }

  /**
   * Reads the files once.
   *
   * @throws UncheckedIOException when one cannot be read
   */
  public void forEach(Visitor visitor) {
    Set<Long> seen = new HashSet<>();
    for (Path file : files) {
      try (BufferedReader reader = open(file)) {
        int number = 0;
        for (String block = block(reader); !block.isEmpty(); block = block(reader)) {
          // The third block, so that small files have a held-out part too.
          boolean heldOut = number++ % BLOCKS_PER_HELD_OUT == 2;
          for (List<Word> sentence : segmenter.sentences(block)) {
            if (sentence.size() >= FEWEST_TOKENS && seen.add(fingerprint(sentence))) {
              visitor.visit(sentence, heldOut);
            }
          }
        }
      } catch (CharacterCodingException e) {
        throw new UncheckedIOException(
            new IOException(file + ": training text must be saved as UTF-8"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static BufferedReader open(Path file) throws IOException {
    InputStream bytes = Files.newInputStream(file);
    return new BufferedReader(
        new InputStreamReader(
            file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes,
            UTF_8.newDecoder()));
  }

  /** Each line is a paragraph, unless it opens with a small letter and the last one ran on. */
  private static String block(BufferedReader reader) throws IOException {
    StringBuilder block = new StringBuilder();
    boolean runsOn = false;
    for (String line; (line = reader.readLine()) != null; ) {
      String text = line.strip();
      if (!text.isEmpty()) {
        block.append(runsOn && Character.isLowerCase(text.charAt(0)) ? " " : "\n\n").append(text);
        runsOn = ".:;!?…".indexOf(text.charAt(text.length() - 1)) < 0;
        if (block.length() >= (runsOn ? 2 * BLOCK_CHARACTERS : BLOCK_CHARACTERS)) {
          break;
        }
      }
    }
    return block.toString();
  }

  /** Digits are left out, since laws repeat a sentence with other numbers. */
  private static long fingerprint(List<Word> sentence) {
    long hash = 0;
    for (Word word : sentence) {
      if (!Character.isDigit(word.firstChar())) {
        hash = (hash + word.text().hashCode()) * 0x9E3779B97F4A7C15L;
      }
    }
    return hash;
  }
}
