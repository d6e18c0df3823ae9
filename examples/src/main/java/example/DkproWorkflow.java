package example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import java.io.IOException;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.versta.pipeline.VerstaPipeline;

/** Puts Versta between DKPro's reader and writers. */
public final class DkproWorkflow {
  private DkproWorkflow() {}

  /** Takes a file or a pattern such as {@code texts/*.txt}, a language, and an output folder. */
  public static void main(String[] arguments) throws UIMAException, IOException {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("expected: FILES LANGUAGE OUTPUT_FOLDER");
    }
    String files = arguments[0];
    String language = arguments[1];
    String folder = arguments[2];
    SimplePipeline.runPipeline(
        createReaderDescription(
            TextReader.class,
            TextReader.PARAM_SOURCE_LOCATION,
            files,
            TextReader.PARAM_LANGUAGE,
            language),
        VerstaPipeline.createDescription(),
        createEngineDescription(
            XmiWriter.class,
            XmiWriter.PARAM_TARGET_LOCATION,
            folder,
            XmiWriter.PARAM_OVERWRITE,
            true),
        createEngineDescription(
            ConllUWriter.class,
            ConllUWriter.PARAM_TARGET_LOCATION,
            folder,
            ConllUWriter.PARAM_OVERWRITE,
            true));
  }
}
