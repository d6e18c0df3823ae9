package org.versta.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.NameValuePair;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.InvalidXMLException;

/** Any engine that UIMA can make from a description. */
record DescribedEngines(AnalysisEngineDescription description) implements Engines {
  @Override
  public Started start() throws UIMAException {
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine((AnalysisEngineDescription) description.clone());
    return new Started() {
      @Override
      public void process(JCas document) throws AnalysisEngineProcessException {
        engine.process(document);
      }

      @Override
      public void destroy() {
        engine.destroy();
      }
    };
  }

  @Override
  public JCas newDocument(TypeSystemDescription types) throws UIMAException {
    return CasCreationUtils.createCas(types, null, null).getJCas();
  }

  @Override
  public int count() throws UIMAException {
    return description.getDelegateAnalysisEngineSpecifiers().size();
  }

  @Override
  public List<Part> parts() throws IOException {
    List<Part> parts = new ArrayList<>();
    try {
      addParts(description, "", parts);
    } catch (InvalidXMLException e) {
      throw new IOException(e);
    }
    return parts;
  }

  private static void addParts(AnalysisEngineDescription engine, String place, List<Part> parts)
      throws InvalidXMLException {
    Map<String, Object> settings = new HashMap<>();
    for (NameValuePair setting :
        engine
            .getAnalysisEngineMetaData()
            .getConfigurationParameterSettings()
            .getParameterSettings()) {
      settings.put(setting.getName(), setting.getValue());
    }
    parts.add(new Part(place, engine.getAnnotatorImplementationName(), settings));
    for (var step : engine.getDelegateAnalysisEngineSpecifiers().entrySet()) {
      if (step.getValue() instanceof AnalysisEngineDescription inner) {
        addParts(inner, place + "/" + step.getKey(), parts);
      }
    }
  }
}
