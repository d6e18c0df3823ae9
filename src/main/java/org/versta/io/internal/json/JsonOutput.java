package org.versta.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.versta.internal.Documents;
import org.versta.io.internal.text.DocumentIds;
import org.versta.io.internal.text.OtherLanguages;
import org.versta.type.Measurement;
import org.versta.type.Numeral;
import org.versta.type.Problem;
import org.versta.type.Reading;
import org.versta.type.SpokenForm;

/** Writes a document as one line of JSON. Our own types appear with the names of their features. */
public final class JsonOutput {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private static final SerializableString BEGIN = new SerializedString("begin");
  private static final SerializableString END = new SerializedString("end");

  private final JCas document;
  private final JsonGenerator json;
  private final OutputStream out;

  private JsonOutput(JCas document, JsonGenerator json, OutputStream out) {
    this.document = document;
    this.json = json;
    this.out = out;
  }

  public static void write(JCas document, OutputStream out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      new JsonOutput(document, json, out).writeDocument();
      json.writeRaw('\n');
    }
  }

  private void writeDocument() throws IOException {
    String id = DocumentIds.of(document);
    json.writeStartObject();
    json.writeStringField("id", id);
    json.writeStringField("lang", document.getDocumentLanguage());
    OptionalLong offset = DocumentIds.offset(id);
    if (offset.isPresent()) {
      json.writeNumberField("offset", offset.getAsLong());
    }
    json.writeStringField("text", document.getDocumentText());
    writeSentences();
    writeTokens();
    writeLayer("numerals", Numeral.class);
    writeLayer("measurements", Measurement.class);
    writeLayer("problems", Problem.class);
    if (Documents.has(document, SpokenForm.class)) {
      writeLayer("spokenForms", SpokenForm.class);
    }
    if (Documents.has(document, Reading.class)) {
      writeLayer("readings", Reading.class);
    }
    json.writeEndObject();
  }

  private void writeSentences() throws IOException {
    IntFunction<@Nullable String> languages = OtherLanguages.of(document);
    json.writeArrayFieldStart("sentences");
    for (Sentence sentence : document.getAnnotationIndex(Sentence.class)) {
      startSpan(sentence);
      writeFeatures(sentence);
      String language = languages.apply(sentence.getBegin());
      if (language != null && !language.isEmpty()) {
        json.writeStringField("lang", language);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeTokens() throws IOException {
    json.writeArrayFieldStart("tokens");
    json.flush();
    new JsonTokens(JSON, out).write(document);
    json.writeEndArray();
  }

  private void writeLayer(String name, Class<? extends Annotation> type) throws IOException {
    json.writeArrayFieldStart(name);
    for (Annotation span : document.getAnnotationIndex(type)) {
      startSpan(span);
      writeFeatures(span);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeFeatures(Annotation span) throws IOException {
    for (Feature feature : span.getType().getFeatures()) {
      if (!feature.getDomain().getName().startsWith("uima.")) {
        writeFeature(span, feature);
      }
    }
  }

  private void writeFeature(Annotation span, Feature feature) throws IOException {
    String name = feature.getShortName();
    switch (feature.getRange().getName()) {
      case CAS.TYPE_NAME_STRING -> {
        if (span.getStringValue(feature) != null) {
          json.writeStringField(name, span.getStringValue(feature));
        }
      }
      case CAS.TYPE_NAME_BOOLEAN -> json.writeBooleanField(name, span.getBooleanValue(feature));
      case CAS.TYPE_NAME_FLOAT -> {
        // A confidence is 0 only where a document was stored without it.
        if (span.getFloatValue(feature) > 0) {
          json.writeNumberField(name, Math.round(1000 * span.getFloatValue(feature)) / 1000.0);
        }
      }
      case CAS.TYPE_NAME_INTEGER -> {
        // A CAS has no null for the offsets of a word that is not there.
        if (!(span instanceof Problem problem && problem.getRelated() == null)) {
          json.writeNumberField(name, span.getIntValue(feature));
        }
      }
      case CAS.TYPE_NAME_STRING_ARRAY -> {
        if (span.getFeatureValue(feature) instanceof StringArray strings) {
          json.writeFieldName(name);
          json.writeArray(strings.toArray(), 0, strings.size());
        }
      }
      default -> {}
    }
  }

  private void startSpan(Annotation span) throws IOException {
    json.writeStartObject();
    json.writeFieldName(BEGIN);
    json.writeNumber(span.getBegin());
    json.writeFieldName(END);
    json.writeNumber(span.getEnd());
  }
}
