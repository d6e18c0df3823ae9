package org.versta.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Turns a failed write into an unchecked exception, which a PrintWriter cannot swallow. */
final class StandardOutput extends OutputStream {
  private final OutputStream out;

  StandardOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw new Failure(e);
    }
  }

  /** Standard output takes no more. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(IOException cause) {
      super(cause.getMessage(), cause);
    }

    /** Whether the reader has simply gone, as {@code head} does. */
    boolean isClosedPipe() {
      String message = Objects.requireNonNullElse(getMessage(), "");
      return message.contains("pipe") || message.equals(brokenPipeMessage());
    }

    /** The system words this error in the user's language, so we ask it. */
    private static String brokenPipeMessage() {
      try {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
          sink.write(ByteBuffer.allocate(1));
        }
        return "";
      } catch (IOException e) {
        return String.valueOf(e.getMessage());
      }
    }
  }
}
