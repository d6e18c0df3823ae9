package example;

import java.util.List;
import org.versta.grammar.Case;
import org.versta.grammar.Features;
import org.versta.grammar.Language;
import org.versta.grammar.Word;
import org.versta.morphology.Analysis;
import org.versta.morphology.Morphology;
import org.versta.numerals.NumeralForm;
import org.versta.numerals.Numerals;
import org.versta.tokenizer.Segmenter;
import org.versta.units.FoundMeasurement;
import org.versta.units.Units;

/** Numerals, morphology and units without UIMA. Each object is immutable and thread-safe. */
public final class PlainJava {
  private PlainJava() {}

  public static void main(String[] arguments) {
    Numerals numerals = Numerals.of(Language.RUSSIAN);
    System.out.println(numerals.spell(42, NumeralForm.of(Case.INSTRUMENTAL))); // сорока двумя
    System.out.println(numerals.parse("трёхсот двадцати пяти").value()); // 325
    System.out.println( // dreiundzwanzig
        numerals.translate("двадцать три", Language.GERMAN, NumeralForm.DEFAULT));

    Morphology morphology = Morphology.of(Language.RUSSIAN);
    Analysis noun = morphology.analyses("верста").get(0);
    System.out.println(morphology.inflect(noun, Features.parse("Case=Gen|Number=Plur"))); // [вёрст]

    Units units = Units.of(Language.RUSSIAN);
    String text = "Лодка шла со скоростью пятнадцать километров в час.";
    for (List<Word> sentence : Segmenter.of(Language.RUSSIAN).sentences(text)) {
      for (FoundMeasurement found : units.find(morphology.tag(sentence)).measurements()) {
        System.out.println(found.value() + " " + found.unit().unit().code()); // 15 km/h
      }
    }
  }
}
