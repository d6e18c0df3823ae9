package org.versta.grammar;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of speech of Universal Dependencies v2. */
public enum PartOfSpeech {
  ADJ,
  ADP,
  ADV,
  AUX,
  CCONJ,
  DET,
  INTJ,
  NOUN,
  NUM,
  PART,
  PRON,
  PROPN,
  PUNCT,
  SCONJ,
  SYM,
  VERB,
  X;

  private static final Map<String, PartOfSpeech> BY_TAG = new HashMap<>();

  static {
    for (PartOfSpeech member : values()) {
      BY_TAG.put(member.name(), member);
    }
    BY_TAG.put("CONJ", CCONJ); // DKPro keeps the name from UD v1.
  }

  /** The part of speech with this tag; {@link #X} when the tag is absent or foreign. */
  public static PartOfSpeech of(@Nullable String tag) {
    return BY_TAG.getOrDefault(tag, X);
  }
}
