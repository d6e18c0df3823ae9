package org.versta.internal;

import org.apache.uima.spi.TypeSystemProvider_ImplBase;

/** Lets UIMA find the type system through its service interface. */
public final class VerstaTypeSystemProvider extends TypeSystemProvider_ImplBase {
  public VerstaTypeSystemProvider() {
    setTypeSystemLocations("/org/versta/typesystem/Versta.xml");
  }
}
