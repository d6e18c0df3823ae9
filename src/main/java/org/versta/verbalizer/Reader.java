package org.versta.verbalizer;

/** Reads one kind of expression in a {@link Passage} into its {@link Script}. */
abstract class Reader {
  final Passage passage;
  final Voice voice;
  final Script script;

  Reader(Passage passage, Script script) {
    this.passage = passage;
    this.voice = passage.voice;
    this.script = script;
  }

  /** Reads what begins at a word; gives the next unread word, which is the same one if nothing. */
  abstract int read(int at);
}
