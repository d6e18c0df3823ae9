package org.versta.ecosystem;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.versta.testing.Program;

class PearIT {
  private static final Pattern HOST_ENTRY =
      Pattern.compile("(test-classes|uimaj-core-[^/\\\\]*|slf4j-(api|nop)-[^/\\\\]*)$");

  @TempDir private Path folder;

  @Test
  void itInstallsAndRunsInAHostThatHasOnlyUima() throws Exception {
    String classpath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(HOST_ENTRY.asPredicate())
            .collect(joining(File.pathSeparator));
    ProcessBuilder host =
        Program.java("-cp", classpath, PearHost.class.getName(), Program.built("versta.pear"));

    assertThat(Program.output(host, folder).lines())
        .contains(
            "POS_VERB прошёл",
            "Problem прошёл",
            "Numeral 2,5",
            "Measurement 2,5 км",
            "Measurement Пяць літраў");
    assertThat(folder.resolve("installed/versta/lib"))
        .isDirectoryContaining("glob:**/language-ru.jar")
        .isDirectoryNotContaining("glob:**/{uimaj-core,slf4j}*");
  }
}
