package org.versta.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.versta.cli.CommandRunner.Result;

/** Runs a program in a process of its own. */
public final class Program {
  /** Only there to end a program that hangs. */
  private static final int PATIENCE_MINUTES = 5;

  private Program() {}

  /** A file that the build has made; {@code %s} stands for the project's name and version. */
  public static Path built(String name) {
    return Path.of(System.getProperty("versta.target"))
        .resolve(name.replace("%s", System.getProperty("versta.name")));
  }

  public static ProcessBuilder command(Object... words) {
    return new ProcessBuilder(Arrays.stream(words).map(Object::toString).toArray(String[]::new));
  }

  /** A call of the Java that runs the tests, tuned for a short life. */
  public static ProcessBuilder java(Object... arguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<Object> start =
        List.of(
            java, "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8");
    return command(Stream.concat(start.stream(), Arrays.stream(arguments)).toArray());
  }

  /** Runs it in a folder, which also takes its output. */
  public static Result run(ProcessBuilder program, Path folder)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, ".out", "");
    Path err = Files.createTempFile(folder, ".err", "");
    Process process =
        program
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).as("ends").isTrue();
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }

  /** The standard output of a run that must succeed. */
  public static String output(ProcessBuilder program, Path folder)
      throws IOException, InterruptedException {
    Result result = run(program, folder);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }
}
