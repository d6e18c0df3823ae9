package org.versta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** Runs the command line inside the test's JVM. */
public final class CommandRunner {
  private CommandRunner() {}

  /** What a command printed, and its exit status. */
  public record Result(int status, String out, String err) {
    public List<String> outLines() {
      return out.lines().toList();
    }

    public List<String> errLines() {
      return err.lines().toList();
    }
  }

  /** Runs with an empty standard input; arguments may be paths and numbers too. */
  public static Result run(Object... arguments) {
    return pipe("", arguments);
  }

  public static Result pipe(String stdin, Object... arguments) {
    return pipe(stdin.getBytes(UTF_8), arguments);
  }

  public static Result pipe(byte[] stdin, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(words, new ByteArrayInputStream(stdin), out, err);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
