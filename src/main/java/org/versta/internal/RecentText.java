package org.versta.internal;

import java.lang.ref.WeakReference;
import java.util.IdentityHashMap;
import org.versta.grammar.internal.text.CleanText;
import org.versta.grammar.internal.text.TextNormalizer;

/**
 * Spares the engines of a pipeline normalising one document again and again. Each thread remembers
 * its last text, but only until the next collection, so no document is kept alive.
 */
final class RecentText {
  private static final ThreadLocal<WeakReference<RecentText>> LAST = new ThreadLocal<>();

  private final String source;
  private final IdentityHashMap<TextNormalizer, CleanText> cleaned = new IdentityHashMap<>(2);

  private RecentText(String source) {
    this.source = source;
  }

  @SuppressWarnings("ReferenceEquality") // A CAS gives the same string each time.
  static CleanText clean(String source, TextNormalizer normalizer) {
    WeakReference<RecentText> reference = LAST.get();
    RecentText last = reference == null ? null : reference.get();
    if (last == null || last.source != source) {
      last = new RecentText(source);
      LAST.set(new WeakReference<>(last));
    }
    CleanText clean = last.cleaned.get(normalizer);
    if (clean == null) {
      clean = normalizer.clean(source, TextNormalizer.Depth.LINES);
      last.cleaned.put(normalizer, clean);
    }
    return clean;
  }
}
