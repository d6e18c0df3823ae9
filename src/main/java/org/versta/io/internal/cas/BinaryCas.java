package org.versta.io.internal.cas;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.cas.impl.CommonSerDes;
import org.apache.uima.internal.util.SerializationUtils;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.jcas.tcas.DocumentAnnotation;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.CasIOUtils;
import org.apache.uima.util.CasLoadMode;
import org.jspecify.annotations.Nullable;
import org.versta.io.Source;
import org.versta.io.internal.prose.UnreadableException;
import org.versta.io.internal.text.Signatures;

/** Loads the binary forms that UIMA and DKPro's {@code BinaryCasWriter} write. */
final class BinaryCas {
  /** Form 6+ is this, then the type system, then form 6. */
  private static final String DKPRO_HEADER = "DKPro1";

  private static final String REMEDY = "write it as COMPRESSED_FILTERED_TSI or as XMI";

  private BinaryCas() {}

  /** Loads what the target's types can hold. Errors say what to do, and name no file. */
  static void load(InputStream in, Source source, CAS target) throws IOException {
    SerialGuard.enforce();
    byte[] head = Signatures.head(in);
    if (Signatures.isSerializedJava(head)) {
      throw new UnreadableException(
          "this is a serialized Java object (form S, S+, SERIALIZED or SERIALIZED_TSI), which is never loaded: "
              + REMEDY);
    } else if (Signatures.startsWith(head, DKPRO_HEADER)) {
      in.skipNBytes(DKPRO_HEADER.length());
      // UIMA takes no classes here but those that describe a type system.
      byte[] types =
          SerializationUtils.serialize(SerializationUtils.deserializeCASMgrSerializer(in));
      CasIOUtils.load(in, new ByteArrayInputStream(types), target, CasLoadMode.LENIENT);
      return;
    }
    CommonSerDes.Header header =
        CommonSerDes.readHeader(new DataInputStream(new ByteArrayInputStream(head)));
    Optional<Path> types = TypeFiles.binaryBeside(source);
    if (header.isTypeSystemIncluded() || header.isTypeSystemIndexDefIncluded()) {
      load(in, null, header, target);
    } else if (types.isPresent()) {
      try (InputStream description = new BufferedInputStream(Files.newInputStream(types.get()))) {
        load(in, description, header, target);
      }
    } else {
      loadWithOwnTypes(in, header, target);
    }
  }

  /** Only form 6 can be read into other types, so the others pass through a CAS of their own. */
  private static void load(
      InputStream in, @Nullable InputStream types, CommonSerDes.Header header, CAS target)
      throws IOException {
    if (header.isForm6()) {
      CasIOUtils.load(in, types, target, CasLoadMode.LENIENT);
      return;
    }
    try {
      CAS own = CasCreationUtils.createCas();
      CasIOUtils.load(in, types, own, CasLoadMode.REINIT);
      ByteArrayOutputStream filtered = new ByteArrayOutputStream();
      CasIOUtils.save(own, filtered, SerialFormat.COMPRESSED_FILTERED_TS);
      CasIOUtils.load(
          new ByteArrayInputStream(filtered.toByteArray()), null, target, CasLoadMode.LENIENT);
    } catch (ResourceInitializationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Such a file names types by number, which mean the same only if it was written with ours. */
  private static void loadWithOwnTypes(InputStream in, CommonSerDes.Header header, CAS target) {
    try {
      CasIOUtils.load(in, target);
      if (isPlausible(target)) {
        return;
      }
    } catch (IOException | RuntimeException | AssertionError | OutOfMemoryError e) {
      target.reset();
    }
    String form =
        header.isForm6()
            ? "6 (COMPRESSED_FILTERED)"
            : header.isForm4() ? "4 (COMPRESSED)" : "0 (BINARY)";
    throw new UnreadableException(
        "this binary CAS of form %s holds no type system, and does not fit ours: put its typesystem.bin beside it, or %s"
            .formatted(form, REMEDY));
  }

  private static boolean isPlausible(CAS read) {
    String text = read.getDocumentText();
    return text != null
        && read.select(DocumentAnnotation.class).count() == 1
        && read.select(Annotation.class)
            .allMatch(
                span ->
                    span.getBegin() >= 0
                        && span.getBegin() <= span.getEnd()
                        && span.getEnd() <= text.length());
  }
}
