package org.versta.spark;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;
import org.versta.io.InputFormat;
import org.versta.io.InputSettings;
import org.versta.models.ModelFiles;
import org.versta.pipeline.Layer;
import org.versta.pipeline.VerstaPipeline;

/** The options that travel to the executors; null stands for detection or the shipped models. */
record Settings(
    InputFormat format,
    @Nullable String encoding,
    @Nullable Language language,
    Set<Layer> layers,
    @Nullable String models)
    implements Serializable {

  InputSettings input() {
    Charset charset = encoding == null ? null : Charset.forName(encoding);
    return new InputSettings(format, charset, language, ModelFiles.at(models));
  }

  AnalysisEngineDescription pipeline() throws ResourceInitializationException {
    return VerstaPipeline.createDescription(layers, null, models == null ? null : Path.of(models));
  }
}
