<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Measurements</name>
  <description>Units and quantities in running text.</description>
  <types>
    <typeDescription>
      <name>org.versta.type.MeasurementUnit</name>
      <description>The name or symbol of a unit, with or without an amount.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>unit</name>
          <description>The UCUM or ISO 4217 code.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>quantity</name>
          <description>The kind of quantity, such as length; absent when a compound unit has no named kind.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>marker</name>
          <description>Mub without a prefix, Mump with a multiple, Musp with a submultiple, Muhp with stacked prefixes.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>unitClass</name>
          <description>si, si-derived or non-si.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>form</name>
          <description>NOUN when the stem is written in full, else ABBREVIATION.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lemma</name>
          <description>The dictionary form of a unit that is written as one word in full.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>morphology</name>
          <description>The Universal Dependencies features that such a word takes from its stem.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.versta.type.Measurement</name>
      <description>An amount with its unit: the MUEXPR of search queries.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>The amount as a plain decimal; absent when it is vague.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>valueTo</name>
          <description>The other end of a range.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tolerance</name>
          <description>What follows ±, in the same unit.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>bound</name>
          <description>about, at-least, at-most, more-than, less-than or within; absent when the amount is given as exact.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>unit</name>
          <description>The UCUM or ISO 4217 code.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>quantity</name>
          <description>The kind of quantity, such as length; absent when a compound unit has no named kind.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>siValue</name>
          <description>The amount in the SI unit.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>siValueTo</name>
          <description>The other end of a range in the SI unit.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>siUnit</name>
          <description>The UCUM code of the SI unit; absent for money and levels.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>marker</name>
          <description>Mub without a prefix, Mump with a multiple, Musp with a submultiple, Muhp with stacked prefixes.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>unitClass</name>
          <description>si, si-derived or non-si.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
