package example;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.versta.pipeline.VerstaPipeline;
import org.versta.type.Measurement;
import org.versta.type.Problem;

/** Runs the whole pipeline on one sentence, and reads its layers. */
public final class AnnotateSentence {
  private AnnotateSentence() {}

  public static void main(String[] arguments) throws UIMAException {
    JCas document = JCasFactory.createText("Мы прошёл 2,5 км.", "ru");
    VerstaPipeline.createEngine().process(document);

    for (Token word : document.select(Token.class)) { // прошёл пройти VERB
      System.out.printf(
          "%s %s %s%n", word.getText(), word.getLemmaValue(), word.getPos().getCoarseValue());
    }
    for (Measurement found : document.select(Measurement.class)) { // 2,5 км = 2500 m
      System.out.printf(
          "%s = %s %s%n", found.getCoveredText(), found.getSiValue(), found.getSiUnit());
    }
    for (Problem problem : document.select(Problem.class)) { // прошёл -> прошли
      System.out.printf(
          "%s -> %s%n", problem.getCoveredText(), String.join(", ", problem.getSuggestions()));
    }
  }
}
