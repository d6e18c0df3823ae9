package org.versta.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.versta.io.InputSettings;
import org.versta.io.Source;
import org.versta.models.ModelFiles;

/**
 * Fingerprints all that a result depends on: its input's name and bytes, the options, the types,
 * the user's model files and the build of Versta. Dates and places on disk have no part in it.
 */
final class Origins {
  /** The origin of what cannot be read twice, such as a pipe. It never counts as unchanged. */
  static final long UNKNOWN = 0;

  private final long run;

  Origins(CorpusRun run, Path outputFolder) throws IOException {
    InputSettings settings = run.settings();
    List<String> facts = new ArrayList<>();
    Set<ModelFiles> models = new HashSet<>(Set.of(settings.models()));
    facts.add(settings.format() + " " + settings.encoding() + " " + settings.language());
    for (Engines.Part engine : run.engines().parts()) {
      addEngine(engine, facts, models);
    }
    for (TypeDescription type : run.types().getTypes()) {
      facts.add(type.getName() + " " + type.getSupertypeName());
      for (FeatureDescription feature : type.getFeatures()) {
        facts.add(type.getName() + " " + feature.getName() + " " + feature.getRangeTypeName());
      }
    }
    for (ModelFiles files : models) {
      if (files.folder().isPresent()) {
        addModels(files.folder().get(), outputFolder, facts);
      }
    }
    addBuild(facts);
    facts.sort(null);
    this.run = fingerprint(String.join("\n", facts));
  }

  /** The origin that this run's results of a source have. */
  long of(Source source) {
    Optional<Path> file = source.file().filter(Files::isRegularFile);
    try {
      return file.isEmpty() ? UNKNOWN : fingerprint(run + source.name() + content(file.get()));
    } catch (IOException e) {
      return UNKNOWN; // The reader meets the same fault, and reports it.
    }
  }

  static long fingerprint(String text) {
    return ByteBuffer.wrap(sha256().digest(text.getBytes(UTF_8))).getLong();
  }

  private static long content(Path file) throws IOException {
    MessageDigest digest = sha256();
    try (InputStream in = Files.newInputStream(file)) {
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    }
    return ByteBuffer.wrap(digest.digest()).getLong();
  }

  private static void addEngine(Engines.Part engine, List<String> facts, Set<ModelFiles> models) {
    String annotator = engine.annotator();
    facts.add(engine.place() + " " + annotator);
    for (Map.Entry<String, Object> setting : engine.settings().entrySet()) {
      if (setting.getKey().equals(ComponentParameters.PARAM_MODEL_LOCATION)
          && annotator != null
          && annotator.startsWith("org.versta.")
          && ModelFiles.at((String) setting.getValue()).folder().isPresent()) {
        models.add(ModelFiles.at((String) setting.getValue()));
      } else {
        facts.add(
            engine.place()
                + Arrays.deepToString(new Object[] {setting.getKey(), setting.getValue()}));
      }
    }
  }

  private static void addModels(Path folder, Path outputFolder, List<String> facts)
      throws IOException {
    Path results = outputFolder.toAbsolutePath().normalize();
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = "/" + folder.relativize(file).toString().replace(File.separatorChar, '/');
        if (!name.contains("/.") && (folder.startsWith(results) || !file.startsWith(results))) {
          facts.add(name + " " + content(file));
        }
      }
    }
  }

  /** The jar's own checksums tell apart two builds of one version, as after an edit of models/. */
  private static void addBuild(List<String> facts) throws IOException {
    facts.add("version " + Origins.class.getPackage().getImplementationVersion());
    CodeSource code = Origins.class.getProtectionDomain().getCodeSource();
    URL place = code == null ? null : code.getLocation();
    if (place != null && place.getProtocol().equals("file") && place.getPath().endsWith(".jar")) {
      try (ZipFile jar = new ZipFile(new File(place.toURI()))) {
        jar.stream()
            .filter(entry -> entry.getName().startsWith("org/versta/") && !entry.isDirectory())
            .forEach(entry -> facts.add(entry.getName() + " " + entry.getCrc()));
      } catch (URISyntaxException e) {
        throw new IOException(e);
      }
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }
}
