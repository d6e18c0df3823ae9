package org.versta.io.internal.cas;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.AllowedValue;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.resource.metadata.impl.AllowedValue_impl;
import org.apache.uima.resource.metadata.impl.FeatureDescription_impl;
import org.apache.uima.resource.metadata.impl.TypeDescription_impl;
import org.apache.uima.resource.metadata.impl.TypeSystemDescription_impl;
import org.jspecify.annotations.Nullable;
import org.versta.models.Resources;

/**
 * The types of the class path as the build found them, which saves finding and parsing their
 * descriptors at every start. The file names the libraries that it was made from, and is used only
 * where the class path holds just those and Versta.
 */
public final class StoredTypes {
  private static final String NAME = "types.bin";
  private static final int VERSION = 1;

  /** The system property by which uimaFIT is told of further descriptors. */
  private static final String MORE_TYPES = "org.apache.uima.fit.type.import_pattern";

  private StoredTypes() {}

  /** Writes the file beside this class, under the folder of classes that the argument names. */
  public static void main(String[] arguments) throws IOException, ResourceInitializationException {
    List<String> libraries = new ArrayList<>();
    for (URL entry : ((URLClassLoader) StoredTypes.class.getClassLoader()).getURLs()) {
      if (entry.getPath().endsWith(".jar")) {
        libraries.add(new File(entry.getPath()).getName());
      }
    }
    Path folder = Path.of(arguments[0], StoredTypes.class.getPackageName().split("\\.", -1));
    Files.write(
        Files.createDirectories(folder).resolve(NAME),
        store(TypeSystemDescriptionFactory.createTypeSystemDescription(), libraries));
  }

  /** All types that the class path declares. */
  public static TypeSystemDescription onClassPath() throws ResourceInitializationException {
    try {
      byte[] file = Resources.bytes(StoredTypes.class, NAME);
      TypeSystemDescription stored =
          file == null || System.getProperty(MORE_TYPES) != null
              ? null
              : read(file, System.getProperty("java.class.path"));
      return stored != null ? stored : TypeSystemDescriptionFactory.createTypeSystemDescription();
    } catch (IOException e) {
      throw new ResourceInitializationException(e);
    }
  }

  static byte[] store(TypeSystemDescription types, List<String> libraries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(VERSION);
    out.writeUTF(String.join("/", libraries));
    out.writeInt(types.getTypes().length);
    for (TypeDescription type : types.getTypes()) {
      write(out, type.getName(), type.getDescription(), type.getSupertypeName());
      out.writeInt(type.getFeatures().length);
      for (FeatureDescription feature : type.getFeatures()) {
        Boolean shared = feature.getMultipleReferencesAllowed();
        write(out, feature.getName(), feature.getDescription(), feature.getRangeTypeName());
        write(out, feature.getElementType(), shared == null ? null : shared.toString());
      }
      out.writeInt(type.getAllowedValues().length);
      for (AllowedValue value : type.getAllowedValues()) {
        write(out, value.getString(), value.getDescription());
      }
    }
    return bytes.toByteArray();
  }

  /** The stored types; null if they were found in other libraries than this class path has. */
  static @Nullable TypeSystemDescription read(byte[] file, String classPath) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(file));
    if (in.readInt() != VERSION || !holdsJust(classPath, in.readUTF())) {
      return null;
    }
    TypeDescription[] types = new TypeDescription[in.readInt()];
    for (int index = 0; index < types.length; index++) {
      types[index] = readType(in);
    }
    TypeSystemDescription description = new TypeSystemDescription_impl();
    description.setTypes(types);
    return description;
  }

  /** The one entry that is no library is Versta itself. */
  private static boolean holdsJust(String classPath, String libraries) {
    Set<String> missing = new HashSet<>(List.of(libraries.split("/", -1)));
    int others = 0;
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      others += missing.remove(new File(entry).getName()) ? 0 : 1;
    }
    return missing.isEmpty() && others == 1;
  }

  private static TypeDescription readType(DataInputStream in) throws IOException {
    TypeDescription type = new TypeDescription_impl(text(in), text(in), text(in));
    FeatureDescription[] features = new FeatureDescription[in.readInt()];
    for (int index = 0; index < features.length; index++) {
      features[index] = new FeatureDescription_impl(text(in), text(in), text(in));
      features[index].setElementType(text(in));
      String shared = text(in);
      features[index].setMultipleReferencesAllowed(shared == null ? null : Boolean.valueOf(shared));
    }
    type.setFeatures(features);
    AllowedValue[] values = new AllowedValue[in.readInt()];
    for (int index = 0; index < values.length; index++) {
      values[index] = new AllowedValue_impl(text(in), text(in));
    }
    type.setAllowedValues(values);
    return type;
  }

  private static void write(DataOutputStream out, @Nullable String... texts) throws IOException {
    for (String text : texts) {
      out.writeBoolean(text != null);
      if (text != null) {
        out.writeUTF(text);
      }
    }
  }

  private static @Nullable String text(DataInputStream in) throws IOException {
    return in.readBoolean() ? in.readUTF() : null;
  }
}
