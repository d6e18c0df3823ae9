package org.versta.verbalizer;

import java.util.List;
import org.versta.grammar.Word;
import org.versta.numerals.FoundNumeral;
import org.versta.units.Unit;

/** A sentence as the earlier engines describe it; each list is in the order of the text. */
record Layers(List<Word> words, List<FoundNumeral> numerals, List<MeasuredUnit> units) {

  /** A unit that belongs to a measurement. */
  record MeasuredUnit(int begin, int end, Unit unit, boolean abbreviated) {}
}
