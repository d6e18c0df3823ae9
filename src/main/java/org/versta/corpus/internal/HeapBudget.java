package org.versta.corpus.internal;

import java.util.concurrent.Semaphore;

/**
 * Shares the heap among the documents that are being annotated. A JVM that runs out of heap
 * collects garbage for minutes before it says so; hence what cannot fit is refused beforehand.
 */
public final class HeapBudget {
  /** The heap that a token takes with the layers of all engines, in bytes. */
  public static final int ANNOTATED_TOKEN = 600;

  /** The same for a token that is only segmented. */
  public static final int BARE_TOKEN = 250;

  private static final int MEGABYTE = 1 << 20;
  private static final int MODEL_MEGABYTES = 90;
  private static final int SMALL_TEXT_CHARS = 10_000;

  /** The megabytes for documents. A fifth of the heap stays free, or the collector thrashes. */
  private static final int TOTAL =
      (int)
          Math.max(
              16,
              Math.min(Runtime.getRuntime().maxMemory() / MEGABYTE, 1 << 20) * 4 / 5
                  - MODEL_MEGABYTES);

  private static final Semaphore FREE = new Semaphore(TOTAL, true);

  private HeapBudget() {}

  /** A part of the heap, until it is closed. */
  public interface Share extends AutoCloseable {
    @Override
    void close();
  }

  /** A text whose annotations would not fit. */
  public static final class TooLargeException extends Exception {
    private static final long serialVersionUID = 1L;

    TooLargeException(long gigabytes) {
      super(
          "too large for the heap: raise it, as in VERSTA_OPTS=-Xmx%sg, or split the text"
              .formatted(gigabytes));
    }
  }

  /** Waits until the heap has room for a text's annotations, and fails if it never can. */
  public static Share reserve(String text, int bytesPerToken)
      throws TooLargeException, InterruptedException {
    if (text.length() < SMALL_TEXT_CHARS) {
      return () -> {};
    }
    int megabytes = (int) (roughTokenCount(text) * bytesPerToken / MEGABYTE);
    if (megabytes > TOTAL) {
      throw new TooLargeException(1 + (megabytes + MODEL_MEGABYTES) * 3L / 2 / 1024);
    }
    FREE.acquire(megabytes);
    return () -> FREE.release(megabytes);
  }

  /** The runs of letters and those of one other sign. A number counts thrice, for its layers. */
  private static long roughTokenCount(String text) {
    long tokens = 0;
    char last = ' ';
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean letter = (c >= 'А' && c <= 'я') || Character.isLetter(c);
      char kind = letter ? 'a' : Character.isDigit(c) ? '0' : c;
      if (kind != last && (letter || !Character.isWhitespace(c))) {
        tokens += kind == '0' ? 3 : 1;
      }
      last = kind;
    }
    return tokens;
  }
}
