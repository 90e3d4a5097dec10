<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.leeway.ui.results.view" name="Result"
        icon="platform:/plugin/org.leeway.ui/icons/result.svg"
        class="org.leeway.ui.results.internal.ResultPart"/>
    <view id="org.leeway.ui.results.comparison" name="Compare Runs"
        icon="platform:/plugin/org.leeway.ui/icons/compare.svg"
        class="org.leeway.ui.results.internal.compare.ComparisonPart"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.leeway.ui.perspective">
      <view id="org.leeway.ui.results.comparison" relative="org.leeway.ui.results.view"
          relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
