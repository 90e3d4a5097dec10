package org.leeway.testing;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What earlier releases saved, kept in {@code tests/releases} by {@code releng/freeze}. */
public final class Releases {
  private Releases() {}

  /** The name of each release's archive. */
  public static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(Checkout.file("tests/releases"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".zip"))
          .sorted()
          .toList();
    }
  }

  /** Unpacks one into a folder, and gives the files. */
  public static List<Path> unpack(String name, Path folder) throws IOException {
    List<Path> unpacked = new ArrayList<>();
    try (FileSystem zip = FileSystems.newFileSystem(Checkout.file("tests/releases/" + name));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).sorted().toList()) {
        Path file = folder.resolve(entry.toString().substring(1));
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
        unpacked.add(file);
      }
    }
    return unpacked;
  }
}
