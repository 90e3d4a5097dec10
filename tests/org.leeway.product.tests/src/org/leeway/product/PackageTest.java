package org.leeway.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.product.Product.Outcome;
import org.leeway.testing.Checkout;
import org.leeway.testing.Installed;

/** The Linux archive as a stranger gets it: unpacked under a path with spaces, and read-only. */
@EnabledOnOs(OS.LINUX)
class PackageTest {
  private static final Path ARCHIVES = Checkout.file("releng/org.leeway.product/target/products");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path archive = ARCHIVES.resolve("leeway-linux.gtk.x86_64.tar.gz");
    Installed.require(Files.exists(archive), "The profile archives is off");
    Path programs = Files.createDirectory(folder.resolve("Program Files"));
    home = programs.resolve("leeway");
    shell("tar -xzf \"$1\" -C \"$2\"", archive, programs);
    shell("\"$1\" \"$2\"", Checkout.file("releng/linux-image"), home);
    shell("chmod a+rx \"$1\" && chmod -R a+rX,a-w \"$2\"", folder, programs);
  }

  @AfterAll
  static void makeDeletable() throws Exception {
    shell("chmod -R u+w \"$1\"", folder);
  }

  private static String shell(String script, Path... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    Stream.of(arguments).forEach(path -> command.add(path.toString()));
    Outcome outcome = Product.run(folder, Map.of(), command);
    assertEquals(0, outcome.exit(), outcome.err());
    return outcome.out();
  }

  /** As a user who is not root, in a folder that is also the home, with no other Java in reach. */
  private static Outcome leeway(Path desk, String... arguments) {
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    command.add(home.resolve("leeway").toString());
    command.addAll(List.of(arguments));
    try {
      return Product.run(desk, Map.of("HOME", desk.toString(), "JAVA_HOME", "/nowhere"), command);
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException(failure);
    }
  }

  @Test
  void twoFirstCommandsAtOnceRunTheExamples() throws Exception {
    Path desk = Files.createDirectory(folder.resolve("my desk"));
    shell("chmod a+rwx \"$1\"", desk);
    CompletableFuture<Outcome> other =
        CompletableFuture.supplyAsync(
            () -> leeway(desk, "validate", home.resolve("examples/floating-spar").toString()));
    Outcome run =
        leeway(desk, "run", home.resolve("examples/monopile-bending").toString(), "--json");

    assertEquals(0, run.exit(), run.err());
    assertEquals(6.304e-4, run.json().object("steps").object("FORM").number("pf"), 1e-7);
    assertTrue(Files.exists(desk.resolve("leeway-results/monopile-bending/report.html")));
    assertEquals(0, other.get().exit(), other.get().err());
  }

  @Test
  void everyLibraryHasItsLicenceListed() throws IOException {
    List<String> starts =
        Pattern.compile("`([\\w.]+)\\*`")
            .matcher(Files.readString(home.resolve("THIRD-PARTY.md")))
            .results()
            .map(found -> found.group(1))
            .toList();
    try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
      assertEquals(
          List.of(),
          files
              .map(file -> file.getFileName().toString())
              .filter(
                  name ->
                      !name.startsWith("org.leeway.")
                          && starts.stream().noneMatch(name::startsWith))
              .toList());
    }
  }

  @Test
  void theOtherArchivesHaveATopFolderALauncherAndTheirOwnToolkit() throws Exception {
    String mac = shell("tar -tzf \"$1\"", ARCHIVES.resolve("leeway-macosx.cocoa.aarch64.tar.gz"));
    assertTrue(mac.lines().allMatch(name -> name.startsWith("Leeway.app/")));
    assertTrue(
        mac.contains("Leeway.app/Contents/Eclipse/leeway\n") && mac.contains("swt.cocoa.macosx"));
    try (ZipFile zip = new ZipFile(ARCHIVES.resolve("leeway-win32.win32.x86_64.zip").toFile())) {
      List<String> names = zip.stream().map(entry -> entry.getName()).toList();
      assertTrue(names.stream().allMatch(name -> name.startsWith("leeway/")));
      assertTrue(names.contains("leeway/leeway.cmd") && names.toString().contains("swt.win32"));
    }
  }
}
