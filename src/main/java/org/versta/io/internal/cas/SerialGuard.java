package org.versta.io.internal.cas;

import java.io.ObjectInputFilter;

/**
 * Limits the Java objects that may be made from a file to those of a binary CAS's type system. The
 * limit holds for the whole process, so only a program that owns its process asks for it.
 */
public final class SerialGuard {
  private static final String STORED_CLASSES =
      "org.apache.uima.cas.impl.*;java.lang.*;java.util.*;!*";

  private static boolean wanted;

  private SerialGuard() {}

  /** Asks for the limit. It is set before the first binary CAS, since setting it takes long. */
  public static synchronized void request() {
    wanted = true;
  }

  /** Sets the limit if it was asked for, unless the user has set a filter of their own. */
  static synchronized void enforce() {
    if (wanted && ObjectInputFilter.Config.getSerialFilter() == null) {
      ObjectInputFilter.Config.setSerialFilter(
          ObjectInputFilter.Config.createFilter(STORED_CLASSES));
    }
  }
}
