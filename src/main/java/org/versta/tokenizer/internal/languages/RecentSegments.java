package org.versta.tokenizer.internal.languages;

import java.lang.ref.WeakReference;
import org.versta.tokenizer.Segmenter;
import org.versta.tokenizer.Segments;

/**
 * Hands the segments in which languages were detected on to the tokenizer, which mostly needs the
 * same. Each thread keeps its last, but only until the next collection.
 */
public final class RecentSegments {
  private static final ThreadLocal<WeakReference<RecentSegments>> LAST = new ThreadLocal<>();

  private final Segmenter segmenter;
  private final String text;
  private final Segments segments;

  private RecentSegments(Segmenter segmenter, String text) {
    this.segmenter = segmenter;
    this.text = text;
    this.segments = segmenter.segment(text);
  }

  /** Segments a text, and leaves the result for {@link #take}. */
  static Segments leave(Segmenter segmenter, String text) {
    RecentSegments recent = new RecentSegments(segmenter, text);
    LAST.set(new WeakReference<>(recent));
    return recent.segments;
  }

  /** Segments a text, unless this thread has just done so. */
  @SuppressWarnings("ReferenceEquality") // A CAS gives the same string each time.
  public static Segments take(Segmenter segmenter, String text) {
    WeakReference<RecentSegments> reference = LAST.get();
    RecentSegments last = reference == null ? null : reference.get();
    return last != null && last.segmenter == segmenter && last.text == text
        ? last.segments
        : segmenter.segment(text);
  }
}
