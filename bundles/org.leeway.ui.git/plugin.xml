<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.leeway.ui.git.history" name="History" icon="platform:/plugin/org.leeway.ui/icons/compare.svg"
        class="org.leeway.ui.git.internal.HistoryView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.leeway.ui.perspective">
      <view id="org.leeway.ui.git.history" relative="org.leeway.ui.problems" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.leeway.ui.git.commands" name="Git"/>
    <command id="org.leeway.ui.git.commit" name="Commit" categoryId="org.leeway.ui.git.commands" defaultHandler="org.leeway.ui.git.internal.GitHandler"/>
    <command id="org.leeway.ui.git.pull" name="Pull" categoryId="org.leeway.ui.git.commands" defaultHandler="org.leeway.ui.git.internal.GitHandler"/>
    <command id="org.leeway.ui.git.push" name="Push" categoryId="org.leeway.ui.git.commands" defaultHandler="org.leeway.ui.git.internal.GitHandler"/>
    <command id="org.leeway.ui.git.history" name="Show History" categoryId="org.leeway.ui.git.commands" defaultHandler="org.leeway.ui.git.internal.GitHandler"/>
    <command id="org.leeway.ui.git.compare" name="Compare with Revision" categoryId="org.leeway.ui.git.commands" defaultHandler="org.leeway.ui.git.internal.GitHandler"/>
    <command id="org.leeway.ui.git.setUp" name="Set Up Repository" categoryId="org.leeway.ui.git.commands" defaultHandler="org.leeway.ui.git.internal.GitHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=org.leeway.ui.menu.run">
      <menu id="org.leeway.ui.git.menu" label="Git" mnemonic="G">
        <command commandId="org.leeway.ui.git.commit" label="Commit…" mnemonic="C" icon="platform:/plugin/org.leeway.ui/icons/save.svg"/>
        <command commandId="org.leeway.ui.git.pull" label="Pull" mnemonic="l" icon="platform:/plugin/org.leeway.ui/icons/down.svg"/>
        <command commandId="org.leeway.ui.git.push" label="Push" mnemonic="P" icon="platform:/plugin/org.leeway.ui/icons/up.svg"/>
        <separator name="history" visible="true"/>
        <command commandId="org.leeway.ui.git.history" label="History" mnemonic="H"/>
        <command commandId="org.leeway.ui.git.compare" label="Compare with Revision…" mnemonic="R" icon="platform:/plugin/org.leeway.ui/icons/compare.svg"/>
        <separator name="setUp" visible="true"/>
        <command commandId="org.leeway.ui.git.setUp" label="Set Up Repository…" mnemonic="S"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
