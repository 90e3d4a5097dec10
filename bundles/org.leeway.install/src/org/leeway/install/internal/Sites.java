package org.leeway.install.internal;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The addresses of p2 sites. */
public final class Sites {
  /** The newest Sirius for Java 17, and the release train that has GMF and GEF for it. */
  public static final List<String> OFFICIAL =
      List.of(
          "https://download.eclipse.org/sirius/updates/releases/7.5.0/2025-09",
          "https://download.eclipse.org/releases/2025-12/");

  private Sites() {}

  /** Reads an https: or file: address, or the path of a folder or a zip archive. */
  static URI parse(String given) throws InstallException {
    String text = given.strip();
    try {
      // A scheme has two letters or more, unlike a drive.
      if (!text.isEmpty() && !text.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:.*")) {
        return local(Path.of(text));
      }
      URI address = new URI(text.replace(" ", "%20"));
      String scheme = String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT);
      if (scheme.equals("file")) {
        return local(
            address.isOpaque() ? Path.of(address.getSchemeSpecificPart()) : Path.of(address));
      }
      if (scheme.equals("https") && address.getHost() != null) {
        return address;
      }
    } catch (URISyntaxException | IllegalArgumentException malformed) {
      throw notAnAddress(text);
    }
    throw notAnAddress(text);
  }

  private static URI local(Path path) throws InstallException {
    URI address = path.toAbsolutePath().normalize().toFile().toURI();
    if (Files.isDirectory(path)) {
      return address;
    }
    if (Files.isRegularFile(path) && path.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return URI.create("jar:" + address + "!/");
    }
    throw InstallException.ofSite(path + " is neither a folder nor a zip archive. Check the path.");
  }

  private static InstallException notAnAddress(String text) {
    return InstallException.ofSite(
        "\""
            + text
            + "\" is not the address of a site. Give an https: or file: address, or the path of a"
            + " folder or a zip archive.");
  }
}
