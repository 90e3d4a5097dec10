package org.leeway.model.internal.file;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.URI;
import org.leeway.model.internal.Words;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;

/** Refuses newer formats and brings older ones up to date. */
final class Migrations {
  static final String VERSION_ATTRIBUTE = "formatVersion";

  /** The entry at index n rewrites the XML of version n + 1 into that of version n + 2. */
  private static final List<Consumer<XmlElement>> UPGRADES = List.of();

  private Migrations() {}

  static void checkVersion(URI file, XmlElement root) throws ModelFileException {
    String cure = VERSION_ATTRIBUTE + "=\"" + ModelFiles.FORMAT_VERSION + "\"";
    if (!root.attributes.containsKey(VERSION_ATTRIBUTE)) {
      throw Locations.fault(
          file,
          root.line,
          root.tag()
              + " has no format version, so this may not be a Leeway model. If it is one, add "
              + cure
              + " to it.");
    }
    XmlElement.Value version = root.attributes.get(VERSION_ATTRIBUTE);
    if (!version.text().matches("[1-9][0-9]*(\\.[0-9]+)?")) {
      throw Locations.fault(
          file,
          version.line(),
          Words.quote(version.text()) + " is not a format version. Write " + cure + ".");
    }
    if (Double.parseDouble(version.text()) > ModelFiles.FORMAT_VERSION) {
      throw Locations.fault(
          file,
          version.line(),
          "The file has format version "
              + version.text()
              + ", from a newer Leeway; this one reads up to version "
              + ModelFiles.FORMAT_VERSION
              + ". Update Leeway to open it.");
    }
  }

  /** Rewrites a tree whose version has been checked, and takes the version off it. */
  static void upgrade(XmlElement root) {
    XmlElement.Value version = root.attributes.remove(VERSION_ATTRIBUTE);
    int from = (int) Double.parseDouble(version.text());
    for (int each = from; each < ModelFiles.FORMAT_VERSION; each++) {
      UPGRADES.get(each - 1).accept(root);
    }
  }
}
