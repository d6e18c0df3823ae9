package org.versta.ecosystem;

import java.io.File;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;
import org.apache.uima.util.XMLInputSource;

/** An application that knows only UIMA: it installs a PEAR, runs it, and prints what it finds. */
final class PearHost {
  private PearHost() {}

  public static void main(String[] arguments) throws Exception {
    PackageBrowser installed =
        PackageInstaller.installPackage(new File("installed"), new File(arguments[0]), true);
    XMLInputSource descriptor = new XMLInputSource(installed.getComponentPearDescPath());
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(
            UIMAFramework.getXMLParser().parseResourceSpecifier(descriptor));
    CAS document = engine.newCAS();
    run(engine, document, "ru", "Мы прошёл 2,5 км.");
    run(engine, document, "be", "Пяць літраў вады.");
  }

  private static void run(AnalysisEngine engine, CAS document, String language, String text)
      throws Exception {
    document.reset();
    document.setDocumentLanguage(language);
    document.setDocumentText(text);
    engine.process(document);
    for (AnnotationFS find : document.getAnnotationIndex()) {
      System.out.println(find.getType().getShortName() + " " + find.getCoveredText());
    }
  }
}
