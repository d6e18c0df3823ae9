package org.versta.corpus;

import java.io.IOException;
import java.nio.file.Path;

/** Ends a run, since every later document would fail in the same way. */
final class DiskFullException extends IOException {
  private static final long serialVersionUID = 1L;

  DiskFullException(Path file, IOException cause) {
    super(file + ": the disk is full: make room, then run again with --resume", cause);
  }
}
