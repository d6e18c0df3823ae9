<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.versta.morphology.MorphologyTagger</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>MorphologyTagger</name>
    <description>Gives each Russian or Belarusian token its lemma, part of speech and features.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>Use this language instead of the document's.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A folder laid out like models/, whose files replace or extend the shipped ones.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>writePOS</name>
        <description>Write parts of speech.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>writeLemma</name>
        <description>Write lemmas.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>writeMorph</name>
        <description>Write morphological features.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>writeReadings</name>
        <description>Write the analyses that were not chosen.</description>
        <type>Boolean</type>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>writePOS</name><value><boolean>true</boolean></value></nameValuePair>
      <nameValuePair><name>writeLemma</name><value><boolean>true</boolean></value></nameValuePair>
      <nameValuePair><name>writeMorph</name><value><boolean>true</boolean></value></nameValuePair>
      <nameValuePair><name>writeReadings</name><value><boolean>false</boolean></value></nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports>
        <import name="org.versta.typesystem.Versta"/>
      </imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
        </inputs>
        <outputs>
          <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures</type>
          <type>org.versta.type.Reading</type>
        </outputs>
        <languagesSupported>
          <language>ru</language>
          <language>be</language>
        </languagesSupported>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
      <outputsNewCASes>false</outputsNewCASes>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
