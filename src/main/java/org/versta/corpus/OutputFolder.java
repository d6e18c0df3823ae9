package org.versta.corpus;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.versta.io.InputDocument;
import org.versta.io.OutputFormat;
import org.versta.io.Source;
import org.versta.io.TypeSystems;
import org.xml.sax.SAXException;

/** Stores a run's results in a folder, each file whole or not at all. */
public final class OutputFolder {
  private final Path folder;
  private final Set<OutputFormat> formats;
  private final boolean resume;

  /**
   * Describes the results that are wanted.
   *
   * @param resume whether to keep the results that are there and no older than their inputs
   */
  public OutputFolder(Path folder, Set<OutputFormat> formats, boolean resume) {
    this.folder = folder;
    this.formats = Set.copyOf(formats);
    this.resume = resume;
  }

  /** Annotates the sources into the folder. */
  public Summary fill(CorpusRun run, List<Source> sources, RunListener listener)
      throws IOException {
    OutputNames names = new OutputNames(folder, sources, listener::warning);
    if (formats.contains(OutputFormat.XMI) || formats.contains(OutputFormat.BINCAS)) {
      writeTypes(names.writable(folder.resolve(TypeSystems.FILE_NAME)), run.types());
    }
    try (Writing job = new Writing(names)) {
      return formats.contains(OutputFormat.HTML)
          ? IndexedJob.run(run, sources, job, listener, folder, names)
          : run.run(sources, job, listener);
    }
  }

  private static void writeTypes(Path file, TypeSystemDescription types) throws IOException {
    AtomicFile.write(
        file,
        out -> {
          try {
            types.toXML(out);
          } catch (SAXException e) {
            throw new IOException(e);
          }
        });
  }

  /** Workers write the files of single documents; shared files are appended to in input order. */
  private final class Writing implements Job<Map<OutputFormat, ByteArrayOutputStream>>, Closeable {
    private final OutputNames names;
    private final Map<OutputFormat, AtomicFile> shared = new EnumMap<>(OutputFormat.class);
    private boolean broken;

    Writing(OutputNames names) {
      this.names = names;
    }

    @Override
    public boolean isDone(InputDocument input) {
      return resume && formats.stream().allMatch(f -> isFresh(names.of(input, f), input.source()));
    }

    @Override
    public Map<OutputFormat, ByteArrayOutputStream> process(InputDocument input, JCas document)
        throws IOException {
      Map<OutputFormat, ByteArrayOutputStream> pieces = new EnumMap<>(OutputFormat.class);
      for (OutputFormat format : formats) {
        Path file = names.of(input, format);
        if (isFresh(file, input.source())) {
          continue;
        }
        if (input.number() > 0 && format.holdsManyDocuments()) {
          ByteArrayOutputStream piece = new ByteArrayOutputStream();
          format.write(document, input, piece);
          pieces.put(format, piece);
        } else {
          AtomicFile.write(
              names.writable(file),
              out -> {
                format.writeHeader(out);
                format.write(document, input, out);
              });
        }
      }
      return pieces;
    }

    @Override
    public void accept(InputDocument input, Map<OutputFormat, ByteArrayOutputStream> pieces)
        throws IOException {
      if (broken) {
        return;
      }
      broken = true; // Stays so if writing fails, which is then reported once for the source.
      for (Map.Entry<OutputFormat, ByteArrayOutputStream> piece : pieces.entrySet()) {
        OutputFormat format = piece.getKey();
        AtomicFile file = shared.get(format);
        if (file == null) {
          file = new AtomicFile(names.writable(names.of(input.source(), format)));
          shared.put(format, file);
          file.append(format::writeHeader);
        }
        file.append(piece.getValue()::writeTo);
      }
      broken = false;
    }

    @Override
    public void finish(Source source, boolean complete) throws IOException {
      try {
        for (AtomicFile file : complete ? shared.values() : List.<AtomicFile>of()) {
          file.commit();
        }
      } finally {
        close();
      }
    }

    @Override
    public void close() throws IOException {
      broken = false;
      List<AtomicFile> open = List.copyOf(shared.values());
      shared.clear();
      for (AtomicFile file : open) {
        file.close();
      }
    }

    private boolean isFresh(Path output, Source source) {
      return resume
          && Files.isRegularFile(output)
          && source.file().map(input -> input.toFile().lastModified()).orElse(0L)
              <= output.toFile().lastModified();
    }
  }
}
