<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Without Sirius nobody reads these two extensions, and the bundle is not started. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.leeway.sirius" name="Leeway" class="org.leeway.sirius.internal.Registrar"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor" class="org.leeway.sirius.internal.SessionAdapters">
      <adapter type="org.leeway.ui.editing.ModelSession"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.leeway.sirius.open" name="Open with Sirius" categoryId="org.leeway.ui.commands" defaultHandler="org.leeway.sirius.internal.OpenWithSirius">
      <commandParameter id="diagram" name="Diagram" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.leeway.ui.menu.file?before=save">
      <menu id="org.leeway.sirius.menu" label="Open with Sirius" mnemonic="w">
        <command commandId="org.leeway.sirius.open" label="Workflow" mnemonic="W">
          <parameter name="diagram" value="WORKFLOW"/>
        </command>
        <command commandId="org.leeway.sirius.open" label="Uncertainty" mnemonic="U">
          <parameter name="diagram" value="UNCERTAINTY"/>
        </command>
        <command commandId="org.leeway.sirius.open" label="Turbine and Site" mnemonic="T">
          <parameter name="diagram" value="STRUCTURE"/>
        </command>
      </menu>
    </menuContribution>
  </extension>
</plugin>
