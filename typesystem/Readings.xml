<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Readings</name>
  <description>The analyses that the tagger did not choose.</description>
  <types>
    <typeDescription>
      <name>org.versta.type.Reading</name>
      <description>Another possible analysis of the token with the same span.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>lemma</name>
          <description>The dictionary form.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>upos</name>
          <description>The Universal Dependencies part of speech.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>feats</name>
          <description>The Universal Dependencies features.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
