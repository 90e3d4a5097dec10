<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.leeway.ui.results.view" name="Result"
        class="org.leeway.ui.results.internal.ResultPart"/>
    <view id="org.leeway.ui.results.comparison" name="Compare Runs"
        class="org.leeway.ui.results.internal.compare.ComparisonPart"/>
  </extension>
</plugin>
