<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="Tokenizer">
      <import location="Tokenizer.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="MorphologyTagger">
      <import location="MorphologyTagger.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="NumeralAnnotator">
      <import location="NumeralAnnotator.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="MeasurementUnitAnnotator">
      <import location="MeasurementUnitAnnotator.xml"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="AgreementChecker">
      <import location="AgreementChecker.xml"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>VerstaPipeline</name>
    <description>The five engines: tokens, morphology, numerals, measurements and agreement.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>Overrides the document's language.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>Tokenizer/language</parameter>
          <parameter>MorphologyTagger/language</parameter>
          <parameter>NumeralAnnotator/language</parameter>
          <parameter>MeasurementUnitAnnotator/language</parameter>
          <parameter>AgreementChecker/language</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A folder of your own model files, laid out like models/.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides>
          <parameter>Tokenizer/modelLocation</parameter>
          <parameter>MorphologyTagger/modelLocation</parameter>
          <parameter>NumeralAnnotator/modelLocation</parameter>
          <parameter>MeasurementUnitAnnotator/modelLocation</parameter>
          <parameter>AgreementChecker/modelLocation</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <flowConstraints>
      <fixedFlow>
        <node>Tokenizer</node>
        <node>MorphologyTagger</node>
        <node>NumeralAnnotator</node>
        <node>MeasurementUnitAnnotator</node>
        <node>AgreementChecker</node>
      </fixedFlow>
    </flowConstraints>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
      <outputsNewCASes>false</outputsNewCASes>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
