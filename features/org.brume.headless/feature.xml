<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.brume.headless" label="Brume, headless" version="0.1.0.qualifier" provider-name="Brume">
  <plugin id="org.brume.core" version="0.0.0"/>
  <plugin id="org.brume.api" version="0.0.0"/>
  <plugin id="org.brume.model" version="0.0.0"/>
  <plugin id="org.brume.formats" version="0.0.0"/>
  <plugin id="org.brume.troposphere" version="0.0.0"/>
  <plugin id="org.brume.ppp" version="0.0.0"/>
  <plugin id="org.brume.estimators" version="0.0.0"/>
  <plugin id="org.brume.meteo" version="0.0.0"/>
  <plugin id="org.brume.vapour" version="0.0.0"/>
  <plugin id="org.brume.simulation" version="0.0.0"/>
  <plugin id="org.brume.engine" version="0.0.0"/>
  <plugin id="org.brume.cli" version="0.0.0"/>
  <!-- Needed at run time, though no manifest asks for them. -->
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
