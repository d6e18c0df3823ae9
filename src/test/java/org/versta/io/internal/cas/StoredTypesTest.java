package org.versta.io.internal.cas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.metadata.AllowedValue;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.resource.metadata.impl.AllowedValue_impl;
import org.junit.jupiter.api.Test;
import org.versta.internal.VerstaTypeSystemProvider;

class StoredTypesTest {
  private static final List<String> LIBRARIES = List.of("uima.jar", "dkpro.jar");

  @Test
  void theyComeBackAsUimaFitFoundThem() throws Exception {
    TypeSystemDescription found = TypeSystemDescriptionFactory.createTypeSystemDescription();
    found
        .addType("example.Colour", "A colour.", "uima.cas.String")
        .setAllowedValues(new AllowedValue[] {new AllowedValue_impl("red", null)});

    TypeSystemDescription stored =
        StoredTypes.read(
            StoredTypes.store(found, LIBRARIES), path("lib/dkpro.jar", "versta.jar", "uima.jar"));

    assertThat(xml(stored)).isEqualTo(xml(found));
  }

  @Test
  void theyAreNotUsedWithOtherLibraries() throws Exception {
    byte[] file =
        StoredTypes.store(TypeSystemDescriptionFactory.createTypeSystemDescription(), LIBRARIES);

    assertThat(StoredTypes.read(file, path("dkpro.jar", "uima.jar", "versta.jar", "mine.jar")))
        .isNull();
    assertThat(StoredTypes.read(file, path("dkpro-3.jar", "uima.jar", "versta.jar"))).isNull();
    assertThat(StoredTypes.read(file, path("uima.jar", "versta.jar"))).isNull();
  }

  @Test
  void theProviderListsAClassForEachOfOurTypes() throws Exception {
    List<String> own =
        Arrays.stream(TypeSystemDescriptionFactory.createTypeSystemDescription().getTypes())
            .map(TypeDescription::getName)
            .filter(name -> name.startsWith("org.versta.type."))
            .toList();

    assertThat(new VerstaTypeSystemProvider().listJCasClasses())
        .map(Class::getName)
        .containsExactlyInAnyOrderElementsOf(own);
  }

  private static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  private static String xml(TypeSystemDescription types) throws Exception {
    StringWriter text = new StringWriter();
    types.toXML(text);
    return text.toString();
  }
}
