package org.versta.io;

/** A position in an input. Lines and columns count from 1, columns in characters. */
public record Place(String file, long line, long column) {

  /** The position as compilers print it: {@code file:line:column}. */
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
