package org.versta.verbalizer;

import java.util.ArrayList;
import java.util.List;
import org.versta.grammar.PartOfSpeech;
import org.versta.grammar.Word;

/** Reads the numbers of a sentence aloud, by offering each word to one reader after another. */
final class Narrator {
  private Narrator() {}

  /** What to say for a sentence, in the order of the text. */
  static List<Spoken> read(Voice voice, Layers sentence) {
    List<Word> words = sentence.words();
    List<Spoken> spoken = new ArrayList<>();
    for (int first = 0, end = 1; end <= words.size(); end++) {
      if (end == words.size() || beginsAnew(words.get(end - 1), words.get(end))) {
        Layers part = sentence.part(first, end);
        if (!part.numerals().isEmpty()
            || !part.units().isEmpty()
            || hasNumber(voice, part.words())) {
          spoken.addAll(read(new Passage(voice, part)));
        }
        first = end;
      }
    }
    return spoken;
  }

  private static List<Spoken> read(Passage passage) {
    Script script = new Script(passage);
    List<Reader> readers =
        List.of(
            new ClockReader(passage, script),
            new DateReader(passage, script),
            new PhoneReader(passage, script),
            new PowerReader(passage, script),
            new CompoundReader(passage, script),
            new SeriesReader(passage, script),
            new SignReader(passage, script),
            new UnitReader(passage, script),
            new LeftoverReader(passage, script));
    for (int at = 0; at < passage.size(); ) {
      int next = at;
      for (int index = 0; index < readers.size() && next == at; index++) {
        next = readers.get(index).read(at);
      }
      script.pause();
      at = Math.max(next, at + 1);
    }
    return script.finish();
  }

  /**
   * A new line is read alone, unless a small letter or a hanging preposition shows a wrapped one.
   */
  private static boolean beginsAnew(Word previous, Word word) {
    return Script.opensLine(previous, word)
        && !Character.isLowerCase(word.firstChar())
        && previous.partOfSpeech() != PartOfSpeech.ADP;
  }

  private static boolean hasNumber(Voice voice, List<Word> words) {
    Word first = words.get(0);
    String text = first.document().substring(first.begin(), words.get(words.size() - 1).end());
    return text.codePoints().anyMatch(LeftoverReader::isNumeric)
        || words.stream().anyMatch(word -> voice.cues.lists(Cue.SHORT_SCALE, word.normal()));
  }
}
