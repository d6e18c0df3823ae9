package org.versta.internal;

import java.util.List;
import org.apache.uima.jcas.cas.TOP;
import org.apache.uima.spi.TypeSystemProvider_ImplBase;
import org.versta.type.LanguageSpan;
import org.versta.type.Measurement;
import org.versta.type.MeasurementUnit;
import org.versta.type.Numeral;
import org.versta.type.Problem;
import org.versta.type.Reading;
import org.versta.type.SpokenForm;
import org.versta.type.TokenKind;

/** Lets UIMA find the type system through its service interface. */
public final class VerstaTypeSystemProvider extends TypeSystemProvider_ImplBase {
  public VerstaTypeSystemProvider() {
    setTypeSystemLocations("/org/versta/typesystem/Versta.xml");
  }

  /** UIMA asks for these before its first CAS, and by default parses every descriptor to answer. */
  @Override
  public synchronized List<Class<? extends TOP>> listJCasClasses() {
    return List.of(
        LanguageSpan.class,
        Measurement.class,
        MeasurementUnit.class,
        Numeral.class,
        Problem.class,
        Reading.class,
        SpokenForm.class,
        TokenKind.class);
  }
}
