package org.versta.ecosystem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.lang3.SystemUtils;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.resource.metadata.impl.TypeSystemDescription_impl;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.versta.cli.Main;
import org.versta.testing.Program;

class ReleaseArchiveIT {
  private static final String ROOT = System.getProperty("versta.name");

  @TempDir private Path folder;

  @Test
  void itRunsUnpackedElsewhere() throws Exception {
    Path home = Files.createDirectory(folder.resolve("my programs"));
    Program.output(Program.command("tar", "-xzf", Program.built("%s-bin.tar.gz")), home);
    Path launcher =
        home.resolve(ROOT).resolve(SystemUtils.IS_OS_WINDOWS ? "bin/versta.cmd" : "bin/versta");
    Path texts = home.resolve(ROOT).resolve("examples/texts");

    Program.output(
        Program.command(launcher, "annotate", texts, "-o", "out", "--format", "xmi,jsonl,html"),
        folder);
    assertThat(folder.resolve("out/expedition.txt.jsonl"))
        .content(UTF_8)
        .contains("\"siValue\":\"23000\"");
    assertThat(folder.resolve("out/padarozza.txt.xmi"))
        .content(UTF_8)
        .contains("siValue=\"45000\"");
    assertThat(folder.resolve("out/index.html")).exists();
    assertAnAddedJarBringsItsTypes(launcher);
    if (!SystemUtils.IS_OS_WINDOWS) {
      // Java 17 archives no class from a path with a space.
      assertItStartsQuickly(
          Files.move(home, folder.resolve("moved")).resolve(ROOT + "/bin/versta"));
    }
  }

  /**
   * It has made a class archive that Java accepts, and it takes the types that the build stored.
   */
  private void assertItStartsQuickly(Path launcher) throws Exception {
    ProcessBuilder run = Program.command(launcher, "annotate", "--format", "jsonl", sentence());
    run.environment().put("VERSTA_OPTS", "-Xlog:class+load:file=classes.txt:none");
    Program.output(run, folder);
    assertThat(Files.readAllLines(folder.resolve("classes.txt")))
        .filteredOn(
            line ->
                line.startsWith(Main.class.getName() + " ")
                    || line.startsWith(TypeSystemDescriptionFactory.class.getName()))
        .containsExactly(Main.class.getName() + " source: shared objects file");
  }

  /** The class path is then searched, which must give the stored types and the new one. */
  private void assertAnAddedJarBringsItsTypes(Path launcher) throws Exception {
    TypeSystemDescription added = new TypeSystemDescription_impl();
    added.addType("example.Note", "A note.", CAS.TYPE_NAME_ANNOTATION);
    Path jar = launcher.getParent().resolveSibling("lib").resolve("notes.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("META-INF/org.apache.uima.fit/types.txt"));
      out.write("classpath*:notes.xml".getBytes(UTF_8));
      out.putNextEntry(new ZipEntry("notes.xml"));
      added.toXML(out);
    }

    Program.output(Program.command(launcher, "annotate", sentence(), "-o", "more"), folder);

    Files.delete(jar);
    assertThat(types("more"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(types("out").stream(), Stream.of(added.getTypes())).toList());
  }

  private Path sentence() throws IOException {
    return Files.writeString(folder.resolve("sentence.txt"), "Мы прошли 2,5 км.");
  }

  private List<TypeDescription> types(String results) throws Exception {
    XMLInputSource file =
        new XMLInputSource(folder.resolve(results).resolve("TypeSystem.xml").toFile());
    return List.of(UIMAFramework.getXMLParser().parseTypeSystemDescription(file).getTypes());
  }

  @Test
  void theZipHoldsBothLaunchersAndTheLicences() throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(Program.built("%s-bin.zip")).get()) {
      assertThat(zip.getEntry(ROOT + "/bin/versta").getUnixMode() & 0777).isEqualTo(0755);
      assertThat(zip.getInputStream(zip.getEntry(ROOT + "/bin/versta.cmd")))
          .asString(UTF_8)
          .contains("\\lib\\*\" " + Main.class.getName() + " %*\r\n")
          .doesNotContainPattern("[^\r]\n");
      assertThat(Collections.list(zip.getEntries()))
          .map(entry -> entry.getName().substring(ROOT.length()))
          .contains("/LICENSE", "/NOTICE", "/lib/" + ROOT + ".jar", "/desc/VerstaPipeline.xml")
          .anyMatch(name -> name.startsWith("/lib/language-ru-"))
          .anyMatch(name -> name.startsWith("/lib/pdfbox-"))
          .anyMatch(name -> name.startsWith("/lib/jsoup-"))
          .anyMatch(name -> name.startsWith("/lib/commonmark-"))
          .noneMatch(name -> name.contains("junit") || name.contains("/target/"));
    }
  }
}
