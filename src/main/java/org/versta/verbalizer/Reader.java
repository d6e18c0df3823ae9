package org.versta.verbalizer;

/** Reads one kind of expression in a {@link Passage} into its {@link Script}. */
interface Reader {

  /** Reads what begins at a word; gives the next unread word, which is the same one if nothing. */
  int read(int at);
}
