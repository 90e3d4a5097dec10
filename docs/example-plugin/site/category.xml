<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="com.example.leeway.feature"><category name="example"/></feature>
  <category-def name="example" label="Leeway plug-ins"/>
</site>
