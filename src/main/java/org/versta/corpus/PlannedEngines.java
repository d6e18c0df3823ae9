package org.versta.corpus;

import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.admin.CASFactory;
import org.apache.uima.cas.impl.CASImpl;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.versta.pipeline.EnginePlan;

/** Versta's own annotators, called one after another. */
record PlannedEngines(EnginePlan plan) implements Engines {
  @Override
  public Started start() throws UIMAException {
    List<AnalysisComponent> annotators = plan.start();
    return new Started() {
      @Override
      public void process(JCas document) throws AnalysisEngineProcessException {
        for (AnalysisComponent annotator : annotators) {
          annotator.process(document);
        }
      }

      @Override
      public void destroy() {
        annotators.forEach(AnalysisComponent::destroy);
      }
    };
  }

  /** The steps of {@code createCas}, without its slow merging of types that are merged already. */
  @Override
  public JCas newDocument(TypeSystemDescription types) throws UIMAException {
    CASImpl cas = (CASImpl) CASFactory.createCAS();
    CasCreationUtils.setupTypeSystem(cas, types);
    cas.commitTypeSystem();
    cas.initCASIndexes();
    cas.getIndexRepositoryMgr().commit();
    return cas.getCAS().getView(CAS.NAME_DEFAULT_SOFA).getJCas();
  }

  @Override
  public int count() {
    return plan.annotators().size();
  }

  @Override
  public List<Part> parts() {
    return plan.annotators().stream()
        .map(annotator -> new Part("", annotator.getName(), plan.parameters()))
        .toList();
  }
}
