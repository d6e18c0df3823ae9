package org.versta.agreement;

import java.util.List;

/** Finds, for one sort of dependent word, every word that it could agree with. */
interface Linker {

  /** The four linkers. The weights refer to them by position. */
  static List<Linker> all(Lexicon lexicon) {
    return List.of(
        new PredicateLinker(lexicon),
        new ModifierLinker(),
        new RelativeLinker(),
        new CountLinker());
  }

  /** Whether the word is a dependent of this sort. */
  boolean applies(Outline outline, int at);

  /** Whether it plainly agrees, so that nothing need be weighed. Most words do. */
  boolean isSettled(Outline outline, int at);

  /** A few links for each direction, the nearest first. */
  List<Link> links(Outline outline, int at);

  /** What grammar adds to the learned log-odds of an error in this link; see {@link Assurance}. */
  default double assurance(Outline outline, Link link) {
    return 0;
  }

  /** Whether its links leave a doubt that is worth weighing. */
  default boolean isDoubtful(Outline outline, int at, List<Link> links) {
    for (Link link : links) {
      if (!link.agrees()) {
        return true;
      }
    }
    return false;
  }
}
