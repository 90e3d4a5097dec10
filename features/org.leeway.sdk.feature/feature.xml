<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.leeway.sdk.feature" label="Leeway SDK" version="1.0.0.qualifier" provider-name="Leeway">
  <description>For authors of plug-ins: Leeway's API with its sources, and its Javadoc in sdk/javadoc.</description>
  <includes id="org.leeway.feature" version="0.0.0"/>
  <includes id="org.leeway.feature.source" version="0.0.0"/>

  <!-- Needed to compile only -->
  <plugin id="org.eclipse.jdt.annotation" version="0.0.0"/>
  <plugin id="org.osgi.service.component.annotations" version="0.0.0"/>
</feature>
