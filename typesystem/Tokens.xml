<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Tokens</name>
  <description>What the tokenizer knows beyond DKPro's Token.</description>
  <types>
    <typeDescription>
      <name>org.versta.type.TokenKind</name>
      <description>The kind of the token with the same span.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>The kind that the token rule names, such as word, number, punctuation or url.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
