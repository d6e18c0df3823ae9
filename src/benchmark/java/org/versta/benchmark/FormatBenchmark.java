package org.versta.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.versta.io.OutputFormat;
import org.versta.pipeline.VerstaPipeline;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Writing the annotated corpus, without the disk. */
@State(Scope.Benchmark)
@Warmup(iterations = 3)
@Measurement(iterations = 3)
public class FormatBenchmark {
  static final String STOCK_XMI = "xmi, UIMA's stock writer";
  static final String BARE_XMI = "xmi, UIMA's walk with no XML";

  @Param({"jsonl", "conllu", "tsv", "html", "bincas", "xmi", STOCK_XMI, BARE_XMI})
  public String format = "xmi";

  private final List<JCas> documents = new ArrayList<>();

  @Setup
  public void prepare() throws IOException, UIMAException {

    AnalysisEngine engine = VerstaPipeline.createEngine();
    for (String text : Corpus.texts()) {
      JCas document = JCasFactory.createText(text, "ru");
      engine.process(document);
      documents.add(document);
    }
  }

  @Benchmark
  public void write() throws IOException, SAXException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    for (JCas document : documents) {
      switch (format) {
        case STOCK_XMI -> XmiCasSerializer.serialize(document.getCas(), nowhere);
        case BARE_XMI ->
            new XmiCasSerializer(null).serialize(document.getCas(), new DefaultHandler());
        default -> OutputFormat.valueOf(format.toUpperCase(Locale.ROOT)).write(document, nowhere);
      }
    }
  }
}
