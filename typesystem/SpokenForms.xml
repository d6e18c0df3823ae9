<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>SpokenForms</name>
  <description>Numbers and units as they are read aloud.</description>
  <types>
    <typeDescription>
      <name>org.versta.type.SpokenForm</name>
      <description>A span with the words that a reader would say for it.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>The words, inflected for the sentence.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
