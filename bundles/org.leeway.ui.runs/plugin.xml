<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.leeway.ui.runs.view" name="Simulations" icon="platform:/plugin/org.leeway.ui/icons/run.svg" class="org.leeway.ui.runs.internal.JobsView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.leeway.ui.runs.executor" name="Simulations" class="org.leeway.ui.runs.internal.ExecutorPage"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.leeway.ui.menu.window?before=additions">
      <command commandId="org.eclipse.ui.views.showView" label="Simulations" mnemonic="m">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.leeway.ui.runs.view"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
