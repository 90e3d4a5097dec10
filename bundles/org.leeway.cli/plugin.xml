<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application thread="main" cardinality="singleton-global">
      <run class="org.leeway.cli.internal.CliApplication"/>
    </application>
  </extension>
</plugin>
