<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.leeway.feature" label="Example plug-in for Leeway" version="1.0.0.qualifier" provider-name="Example">
  <description>A step, a view, a distribution, a file reader, a simulator and an executor.</description>
  <plugin id="com.example.leeway" version="0.0.0"/>
</feature>
