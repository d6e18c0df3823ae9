package org.versta.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.versta.io.InputSettings;
import org.versta.io.OutputFormat;
import org.versta.io.Source;
import org.versta.pipeline.EnginePlan;
import org.versta.pipeline.Layer;
import org.versta.pipeline.VerstaPipeline;

class CorpusRunTest {
  private static final RunListener STRICT =
      new RunListener() {
        @Override
        public void failure(String message, Throwable cause) {
          throw new AssertionError(message, cause);
        }

        @Override
        public void warning(String message) {
          throw new AssertionError(message);
        }
      };

  @TempDir private Path folder;

  @Test
  void aPlanAndItsDescriptionWriteTheSameFiles() throws Exception {
    Files.writeString(folder.resolve("a.txt"), "Мы прошёл 2,5 км за два часа.");
    TypeSystemDescription types = TypeSystemDescriptionFactory.createTypeSystemDescription();
    EnginePlan plan = EnginePlan.of(Layer.standard(), null, null, Map.of());
    InputSettings settings = InputSettings.automatic();

    Path planned = fill("planned", new CorpusRun(plan, types, settings, 1));
    Path described =
        fill("described", new CorpusRun(VerstaPipeline.createDescription(), types, settings, 1));

    assertThat(planned.resolve("a.txt.xmi"))
        .hasSameBinaryContentAs(described.resolve("a.txt.xmi"))
        .content(UTF_8)
        .contains(":Problem ");
    assertThat(planned.resolve("a.txt.bincas"))
        .hasSameBinaryContentAs(described.resolve("a.txt.bincas"));
  }

  private Path fill(String name, CorpusRun run) throws Exception {
    Path results = folder.resolve(name);
    new OutputFolder(results, Set.of(OutputFormat.XMI, OutputFormat.BINCAS), false)
        .fill(run, List.of(Source.of(folder.resolve("a.txt"))), STRICT);
    return results;
  }
}
