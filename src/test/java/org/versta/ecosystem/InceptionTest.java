package org.versta.ecosystem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.versta.cli.CommandRunner;
import org.versta.cli.CommandRunner.Result;
import org.versta.testing.CasRules;
import org.versta.type.Measurement;

/** An output folder meets the conditions of INCEpTION's layer and document import. */
class InceptionTest {
  @TempDir private static Path folder;
  private static TypeSystemDescription types;

  @BeforeAll
  static void annotateTheExamples() throws Exception {
    Path untidy = folder.resolve("untidy.txt");
    Files.writeString(untidy, "\u00A0 Длина\f5\u00A0км \u200B\r\n\r\n«Они пришёл…» 🙂\t7 кг\u2028");
    Result run =
        CommandRunner.run(
            "annotate",
            "examples/texts",
            untidy,
            "-o",
            folder,
            "--layers=agreement,readings,spoken");
    assertThat(run.status()).as(run.err()).isZero();
    XMLInputSource file = new XMLInputSource(folder.resolve("TypeSystem.xml").toFile());
    types = UIMAFramework.getXMLParser().parseTypeSystemDescription(file);
  }

  @Test
  void theTypeSystemIsSelfContained() {
    assertThat(types.getImports()).isEmpty();
    assertThat(Layers.STANDARD).allMatch(layer -> types.getType(layer.getName()) != null);
  }

  @Test
  void eachOfOurTypesCanBecomeALayer() {
    assertThat(Arrays.asList(types.getTypes()))
        .filteredOn(type -> type.getName().startsWith("org.versta."))
        .isNotEmpty()
        .allSatisfy(
            type -> {
              assertThat(type.getSupertypeName()).isEqualTo(CAS.TYPE_NAME_ANNOTATION);
              assertThat(
                      Arrays.stream(type.getFeatures()).map(FeatureDescription::getRangeTypeName))
                  .isSubsetOf(
                      CAS.TYPE_NAME_STRING,
                      CAS.TYPE_NAME_BOOLEAN,
                      CAS.TYPE_NAME_INTEGER,
                      CAS.TYPE_NAME_FLOAT,
                      CAS.TYPE_NAME_STRING_ARRAY);
            });
  }

  @ParameterizedTest
  @CsvSource({"expedition.txt, ru", "laboratory.txt, ru", "padarozza.txt, be", "untidy.txt, ru"})
  void aDocumentLoadsWithThoseTypesAloneAndKeepsTheSpanRules(String name, String language)
      throws Exception {
    Path file = folder.resolve(name + ".xmi");
    assertThat(Files.readString(file)).startsWith("<?xml version=\"1.0\"");
    JCas document = CasCreationUtils.createCas(types, null, null).getJCas();
    try (InputStream in = Files.newInputStream(file)) {
      XmiCasDeserializer.deserialize(in, document.getCas());
    }
    assertThat(document.getDocumentLanguage()).isEqualTo(language);
    assertThat(Layers.texts(document, Measurement.class)).isNotEmpty();
    CasRules.check(document);
  }
}
