package org.versta.cli;

import java.util.Map;
import java.util.Set;
import org.versta.agreement.AgreementChecker;
import org.versta.agreement.Level;
import org.versta.pipeline.EnginePlan;
import org.versta.pipeline.Layer;
import picocli.CommandLine.Option;

/** The option that says how much the checker reports. */
final class LevelOption {
  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description = "default, or picky: more finds, and more false alarms.")
  private Level level = Level.DEFAULT;

  /** The engines for these layers, with the checker at this level if it is among them. */
  EnginePlan pipeline(Set<Layer> layers, ModelOptions models) {
    Map<String, String> parameters =
        layers.contains(Layer.AGREEMENT)
            ? Map.of(AgreementChecker.PARAM_LEVEL, level.code())
            : Map.of();
    return EnginePlan.of(layers, null, models.folder(), parameters);
  }
}
