<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Numerals</name>
  <description>Numbers in running text.</description>
  <types>
    <typeDescription>
      <name>org.versta.type.Numeral</name>
      <description>A number in words, digits or both.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>The value as a plain decimal.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>kind</name>
          <description>cardinal, ordinal, collective, decimal or fraction.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>notation</name>
          <description>words, digits, mixed or roman.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>cases</name>
          <description>Every case that the written form can be in (Nom, Gen…); absent when the form does not show one.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>gender</name>
          <description>Masc, Fem or Neut, when the form allows only one.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>number</name>
          <description>Sing or Plur, for an ordinal whose form allows only one.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>whole</name>
          <description>The whole part of a common fraction, without its sign; absent when there is none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>numerator</name>
          <description>The numerator of a common fraction, without its sign.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>denominator</name>
          <description>The denominator of a common fraction.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>scale</name>
          <description>What the last word multiplies the rest by: 1000000 in «7,4 млн».</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>scaleWord</name>
          <description>That word as it is written. It ends where the numeral ends.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
