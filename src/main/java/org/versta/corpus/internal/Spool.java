package org.versta.corpus.internal;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a result until its turn to be written: in memory, and past a limit in a temporary file. */
public final class Spool extends OutputStream {
  private static final int LARGEST_BLOCK = 1 << 16;

  /** Blocks are added, and not one array grown, so that nothing is copied twice. */
  private final List<ByteBuffer> memory = new ArrayList<>();

  private long held;
  private final long limit;
  private @Nullable FileChannel file;

  /** A spool whose limit suits the heap. */
  public Spool() {
    this(Math.min(Runtime.getRuntime().maxMemory() / 128, 64 << 20));
  }

  Spool(long limit) {
    this.limit = limit;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (held + length > limit) {
      if (file == null) {
        // Unix unlinks such a file at once, so even a killed run leaves none behind.
        file = FileChannel.open(Files.createTempFile("versta", null), READ, WRITE, DELETE_ON_CLOSE);
      }
      writeMemoryTo(Channels.newOutputStream(file));
      memory.clear();
      held = 0;
    }
    int done = 0;
    if (!memory.isEmpty()) {
      ByteBuffer last = memory.get(memory.size() - 1);
      done = Math.min(length, last.remaining());
      last.put(bytes, offset, done);
    }
    if (done < length) {
      int capacity = Math.max(length - done, (int) Math.min(held, LARGEST_BLOCK));
      memory.add(ByteBuffer.allocate(capacity).put(bytes, offset + done, length - done));
    }
    held += length;
  }

  public void writeTo(OutputStream out) throws IOException {
    if (file != null) {
      Channels.newInputStream(file.position(0)).transferTo(out);
    }
    writeMemoryTo(out);
  }

  private void writeMemoryTo(OutputStream out) throws IOException {
    for (ByteBuffer block : memory) {
      out.write(block.array(), block.arrayOffset(), block.position());
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
