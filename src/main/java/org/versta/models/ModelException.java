package org.versta.models;

/**
 * A model file that is missing or mistaken. The message names the file, the place and the cause.
 */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ModelException(String place, String cause) {
    super(place + ": " + cause);
  }

  public ModelException(String place, String cause, Throwable origin) {
    super(place + ": " + cause, origin);
  }
}
