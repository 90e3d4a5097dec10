<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.leeway.sirius.feature" label="Leeway diagrams for Sirius" version="1.0.0.qualifier" provider-name="Leeway">
  <description>Workflow, uncertainty and turbine diagrams, which come alive once Eclipse Sirius is installed.</description>
  <plugin id="org.leeway.sirius" version="0.0.0"/>
</feature>
