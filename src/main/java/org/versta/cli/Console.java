package org.versta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The standard streams of a command, in UTF-8 whatever the locale. When standard output fails, a
 * write throws {@link StandardOutput.Failure}, which commands leave to {@link Main}.
 */
final class Console {
  private final InputStream in;
  private final OutputStream bytes;
  private final PrintWriter out;
  private final PrintWriter err;
  private boolean debug;

  Console(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.bytes = new BufferedOutputStream(new StandardOutput(out), 1 << 16);
    this.out = new PrintWriter(new OutputStreamWriter(bytes, UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
  }

  /** The console of the command that holds this {@code @Spec}. */
  static Console of(CommandSpec spec) {
    return ((Main) spec.root().userObject()).console();
  }

  InputStream in() {
    return in;
  }

  /** Results as text. It is buffered, and flushed when the command ends. */
  PrintWriter out() {
    return out;
  }

  /** Results as bytes; a command uses either this or {@link #out}. */
  OutputStream bytes() {
    return bytes;
  }

  PrintWriter err() {
    return err;
  }

  void enableDebug() {
    debug = true;
  }

  /** Prints one line on standard error; a file's name or content cannot steer the terminal. */
  void message(String line) {
    err.println(line.replaceAll("[\\p{Cntrl}\\u0080-\\u009F\\u2028\\u2029]+", " "));
  }

  /** Prints an error on one line, and its stack trace under {@code --debug}. */
  void error(String line, Throwable cause) {
    message(line);
    if (debug) {
      cause.printStackTrace(err);
    }
  }
}
