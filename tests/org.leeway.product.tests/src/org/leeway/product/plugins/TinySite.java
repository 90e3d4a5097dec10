package org.leeway.product.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Writes a p2 site of empty bundles, and of features that only require them. */
final class TinySite {
  static final String VERSION = "7.0.1";

  private final Path folder;
  private final StringBuilder units = new StringBuilder();
  private final StringBuilder artifacts = new StringBuilder();

  TinySite(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder.resolve("plugins"));
  }

  TinySite feature(String id, String bundle) {
    units.append(
        fill(
            """
        <unit id='%1$s' version='%2$s'>
          <provides>
            <provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='%2$s'/>
          </provides>
          <requires><required namespace='osgi.bundle' name='%3$s' range='0.0.0'/></requires>
        </unit>
        """,
            id + ".feature.group", VERSION, bundle));
    return this;
  }

  TinySite bundle(String id) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", id);
    headers.putValue("Bundle-Version", VERSION);
    new JarOutputStream(Files.newOutputStream(jar(id)), manifest).close();
    String artifact =
        fill("<artifact classifier='osgi.bundle' id='%s' version='%s'/>", id, VERSION);
    artifacts.append(artifact);
    units.append(
        fill(
            """
        <unit id='%1$s' version='%2$s'>
          <provides>
            <provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='%2$s'/>
            <provided namespace='osgi.bundle' name='%1$s' version='%2$s'/>
            <provided namespace='org.eclipse.equinox.p2.eclipse.type' name='bundle' version='1.0.0'/>
          </provides>
          <artifacts>%3$s</artifacts>
          <touchpoint id='org.eclipse.equinox.p2.osgi' version='1.0.0'/>
          <touchpointData><instructions>
            <instruction key='manifest'>Bundle-SymbolicName: %1$s&#xA;Bundle-Version: %2$s</instruction>
          </instructions></touchpointData>
        </unit>
        """,
            id, VERSION, artifact));
    return this;
  }

  Path jar(String bundle) {
    return folder.resolve("plugins/" + bundle + "_" + VERSION + ".jar");
  }

  /** Writes the indexes, and gives the site's file: address. */
  String publish() throws IOException {
    Files.writeString(
        folder.resolve("content.xml"),
        fill(
            """
        <?xml version='1.0' encoding='UTF-8'?>
        <?metadataRepository version='1.2.0'?>
        <repository name='Tiny' version='1'
            type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
          <units>%s</units>
        </repository>
        """,
            units));
    Files.writeString(
        folder.resolve("artifacts.xml"),
        fill(
            """
        <?xml version='1.0' encoding='UTF-8'?>
        <?artifactRepository version='1.1.0'?>
        <repository name='Tiny' version='1'
            type='org.eclipse.equinox.p2.artifact.repository.simpleRepository'>
          <mappings>
            <rule filter='(classifier=osgi.bundle)' output='${repoUrl}/plugins/${id}_${version}.jar'/>
          </mappings>
          <artifacts>%s</artifacts>
        </repository>
        """,
            artifacts));
    return folder.toUri().toString();
  }

  private static String fill(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
