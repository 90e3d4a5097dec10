<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.leeway.ui.internal.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Leeway" application="org.leeway.ui.application">
      <property name="appName" value="Leeway"/>
      <property name="aboutText" value="Leeway&#10;&#10;A workbench for the structural reliability of offshore wind turbines.&#10;&#10;Installation Details lists its parts and their versions."/>
      <property name="aboutImage" value="icons/leeway-128.svg"/>
      <property name="windowImages" value="icons/leeway-16.svg,icons/leeway-32.svg,icons/leeway-64.svg,icons/leeway-128.svg"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.leeway.ui.perspective" name="Leeway" icon="icons/leeway-16.svg" class="org.leeway.ui.internal.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.leeway.ui.editor" name="Leeway Editor" extensions="leeway" default="true" icon="icons/study.svg" class="org.leeway.ui.internal.editor.ModelEditor"/>
    <editor id="org.leeway.ui.welcomePage" name="Welcome" icon="icons/home.svg" class="org.leeway.ui.internal.start.WelcomeEditor"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.leeway.ui.input" class="org.leeway.ui.internal.editor.ModelInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.leeway.ui.studies" name="Studies" icon="icons/folder.svg" class="org.leeway.ui.internal.views.StudiesView"/>
    <view id="org.leeway.ui.properties" name="Properties" icon="icons/properties.svg" class="org.leeway.ui.internal.views.PropertiesView"/>
    <view id="org.leeway.ui.problems" name="Problems" icon="icons/info.svg" class="org.leeway.ui.internal.views.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.leeway.ui.appearance" name="Appearance" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
    <page id="org.leeway.ui.keys" name="Keys" class="org.eclipse.ui.ExtensionFactory:keysPreferencePage"/>
    <!-- Hidden. The platform's console bundle files a page under this id, and logs a warning without it. -->
    <page id="org.eclipse.debug.ui.ConsolePreferencePage" name="Console" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.leeway.ui.commands" name="Leeway"/>
    <command id="org.leeway.ui.newStudy" name="New Study" categoryId="org.leeway.ui.commands"/>
    <command id="org.leeway.ui.newTurbine" name="New Turbine" categoryId="org.leeway.ui.commands"/>
    <command id="org.leeway.ui.newSite" name="New Site" categoryId="org.leeway.ui.commands"/>
    <command id="org.leeway.ui.importDeck" name="Import OpenFAST Deck" categoryId="org.leeway.ui.commands"/>
    <command id="org.leeway.ui.open" name="Open" categoryId="org.leeway.ui.commands"/>
    <command id="org.leeway.ui.runAll" name="Run All" categoryId="org.leeway.ui.commands"/>
    <command id="org.leeway.ui.runUpTo" name="Run Up to Here" categoryId="org.leeway.ui.commands"/>
    <command id="org.leeway.ui.cancel" name="Cancel Run" categoryId="org.leeway.ui.commands"/>
    <command id="org.leeway.ui.openReport" name="Open Report" categoryId="org.leeway.ui.commands"/>
    <command id="org.leeway.ui.welcome" name="Welcome" categoryId="org.leeway.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- A scheme of our own, so that our keys win over those of the platform's IDE bundles. -->
    <scheme id="org.leeway.ui.scheme" name="Leeway" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.leeway.ui.newStudy" schemeId="org.leeway.ui.scheme"/>
    <key sequence="M1+O" commandId="org.leeway.ui.open" schemeId="org.leeway.ui.scheme"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.leeway.ui.scheme"/>
    <key sequence="F9" commandId="org.leeway.ui.runAll" schemeId="org.leeway.ui.scheme"/>
    <key sequence="M2+F9" commandId="org.leeway.ui.runUpTo" schemeId="org.leeway.ui.scheme"/>
    <key sequence="M1+F9" commandId="org.leeway.ui.cancel" schemeId="org.leeway.ui.scheme"/>
    <key sequence="M1+R" commandId="org.leeway.ui.openReport" schemeId="org.leeway.ui.scheme"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.leeway.ui.menu.file" label="File" mnemonic="F">
        <command commandId="org.leeway.ui.newStudy" label="New Study…" mnemonic="N" icon="icons/study.svg"/>
        <command commandId="org.leeway.ui.newTurbine" label="New Turbine…" mnemonic="T" icon="icons/turbine.svg"/>
        <command commandId="org.leeway.ui.newSite" label="New Site…" mnemonic="i" icon="icons/site.svg"/>
        <command commandId="org.leeway.ui.importDeck" label="Import OpenFAST Deck…" mnemonic="D" icon="icons/turbine.svg"/>
        <separator name="open" visible="true"/>
        <command commandId="org.leeway.ui.open" label="Open…" mnemonic="O" icon="icons/folder.svg"/>
        <menu label="Open Recent" mnemonic="R">
          <dynamic id="org.leeway.ui.recentFiles" class="org.leeway.ui.internal.commands.RecentFilesMenu"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="org.leeway.ui.menu.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R" icon="icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C" icon="icons/copy.svg"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P" icon="icons/paste.svg"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D" icon="icons/remove.svg"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
      </menu>
      <menu id="org.leeway.ui.menu.run" label="Run" mnemonic="R">
        <command commandId="org.leeway.ui.runAll" label="Run All" mnemonic="R" icon="icons/run.svg"/>
        <command commandId="org.leeway.ui.runUpTo" label="Run Up to Here" mnemonic="U" icon="icons/run-up-to.svg"/>
        <command commandId="org.leeway.ui.cancel" label="Cancel Run" mnemonic="C" icon="icons/cancel.svg"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.leeway.ui.openReport" label="Open Report" mnemonic="O" icon="icons/report.svg"/>
      </menu>
      <menu id="org.leeway.ui.menu.window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Studies" mnemonic="S">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.leeway.ui.studies"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Properties" mnemonic="P">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.leeway.ui.properties"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Result" mnemonic="R" icon="icons/result.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.leeway.ui.results.view"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="b">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.leeway.ui.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Error Log" mnemonic="L">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.pde.runtime.LogView"/>
        </command>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…" mnemonic="y"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences…" mnemonic="f"/>
      </menu>
      <menu id="org.leeway.ui.menu.help" label="Help" mnemonic="H">
        <command commandId="org.leeway.ui.welcome" label="Welcome" mnemonic="W" icon="icons/home.svg"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.equinox.p2.ui.sdk.install" label="Install New Software…" mnemonic="I"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Leeway" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <!-- One toolbar: of several, the platform may add the last twice while it starts. -->
      <toolbar id="org.leeway.ui.toolbar">
        <command commandId="org.leeway.ui.newStudy" label="New Study" icon="icons/study.svg" tooltip="New Study"/>
        <command commandId="org.leeway.ui.open" label="Open" icon="icons/folder.svg" tooltip="Open"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" icon="icons/save.svg" tooltip="Save"/>
        <separator name="edit" visible="true"/>
        <!-- With the ids of their commands, the platform would hide these two. -->
        <command id="org.leeway.ui.undo" commandId="org.eclipse.ui.edit.undo" label="Undo" icon="icons/undo.svg"/>
        <command id="org.leeway.ui.redo" commandId="org.eclipse.ui.edit.redo" label="Redo" icon="icons/redo.svg"/>
        <separator name="run" visible="true"/>
        <command commandId="org.leeway.ui.runAll" label="Run All" icon="icons/run.svg" tooltip="Run every step" mode="FORCE_TEXT"/>
        <command commandId="org.leeway.ui.runUpTo" label="Up to Here" icon="icons/run-up-to.svg" tooltip="Run the selected step and those that it needs" mode="FORCE_TEXT"/>
        <command commandId="org.leeway.ui.cancel" label="Cancel" icon="icons/cancel.svg" tooltip="Stop the run" mode="FORCE_TEXT"/>
        <command commandId="org.leeway.ui.openReport" label="Report" icon="icons/report.svg" tooltip="Open the report of the last run in your browser" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>

  <!-- The product holds the platform's IDE bundles for plug-ins that need them, and hides their pages and items. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.leeway.ui.ide" name="Eclipse IDE" description="Pages, views and actions that Leeway does not use"/>
    <activityPatternBinding activityId="org.leeway.ui.ide" pattern="org\.eclipse\.(compare|debug|ltk|team|urischeme|equinox\.security|ui\.(console|editors|ide|navigator|workbench\.texteditor))[^/]*/.*"/>
    <activityPatternBinding activityId="org.leeway.ui.ide" isEqualityPattern="true" pattern="org.leeway.ui/org.eclipse.debug.ui.ConsolePreferencePage"/>
  </extension>
</plugin>
