package org.versta.io;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.InputStream;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.apache.uima.util.CasLoadMode;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** A whole CAS stored as XMI or in binary. It is parsed as it is loaded, straight from its file. */
final class StoredDocument extends InputDocument {
  private static final int XMI_BYTES_PER_CHAR = 60;
  private static final long USUAL_CHARS = 100_000;

  private final InputStream in;
  private final InputFormat format;
  private final XmiSerializationSharedData unknownTypes = new XmiSerializationSharedData();

  StoredDocument(Source source, InputStream in, InputFormat format) {
    super(source, source.name(), 0);
    this.in = in;
    this.format = format;
  }

  /** A reader of this one document, which owns the stream once it has been handed over. */
  DocumentReader asReader() {
    return new DocumentReader() {
      private boolean taken;

      @Override
      public @Nullable InputDocument next() {
        boolean first = !taken;
        taken = true;
        return first ? StoredDocument.this : null;
      }

      @Override
      public void close() throws IOException {
        if (!taken) {
          in.close();
        }
      }
    };
  }

  /** What the XMI held beyond the type system, to be written back; null if nothing. */
  @Nullable XmiSerializationSharedData unknownTypes() {
    return format == InputFormat.XMI ? unknownTypes : null;
  }

  @Override
  public long size() {
    long bytes = source().file().map(file -> file.toFile().length()).orElse(0L);
    boolean packed = format == InputFormat.BINCAS || source().name().endsWith(".gz");
    return Math.max(USUAL_CHARS, bytes / (packed ? 4 : XMI_BYTES_PER_CHAR));
  }

  @Override
  public void discard() throws IOException {
    in.close();
  }

  @Override
  void fill(JCas target) throws InputException {
    String expected = format == InputFormat.XMI ? "not readable as XMI: " : "not a binary CAS: ";
    try (in) {
      if (format == InputFormat.XMI) {
        XmiCasDeserializer deserializer = new XmiCasDeserializer(target.getTypeSystem());
        SafeXml.parse(in, deserializer.getXmiCasHandler(target.getCas(), true, unknownTypes));
      } else {
        CasIOUtils.load(in, null, target.getCas(), CasLoadMode.LENIENT);
      }
    } catch (SAXParseException e) {
      String place = label() + ":" + e.getLineNumber() + ":" + e.getColumnNumber();
      throw new InputException(place, expected + SafeXml.causeOf(e));
    } catch (IOException | SAXException | RuntimeException e) {
      throw new InputException(label(), expected + InputException.causeOf(e));
    }
    if (target.getDocumentText() == null) {
      throw new InputException(label(), "the CAS has no text in its initial view");
    }
    if (target.select(DocumentMetaData.class).isEmpty()) {
      describe(target);
    }
  }
}
