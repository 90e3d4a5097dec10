package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.testing.Checkout;
import org.leeway.testing.Installed;
import org.leeway.ui.driver.UiTest;

/** Starts the product that the build has made, as a user does. */
@UiTest
@Timeout(120)
class ProductStartTest {
  @TempDir static Path programs;
  @TempDir Path folder;

  /** From the archive, since other tests copy the built folder meanwhile. */
  @BeforeAll
  static void unpack() throws Exception {
    Path archive =
        Checkout.file("releng/org.leeway.product/target/products/leeway-linux.gtk.x86_64.tar.gz");
    Installed.require(Files.exists(archive), "The profile archives is off");
    assertEnds(
        0, "", new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", programs.toString()));
  }

  private ProcessBuilder leeway(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(programs.resolve("leeway/leeway").toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("LEEWAY_WORKSPACE", folder.resolve("my workspace").toString());
    return builder.directory(folder.toFile()).redirectErrorStream(true);
  }

  private static void assertEnds(int exit, String message, ProcessBuilder command)
      throws Exception {
    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(exit, process.waitFor(), output);
    assertTrue(output.contains(message) && !output.contains("\tat "), output);
  }

  @Test
  void aBadPathOrNoDisplayIsBadInput() throws Exception {
    assertEnds(2, "-clean: There is no such file or folder", leeway("open", "-clean"));
    assertEnds(2, "open takes one study", leeway("open", "my", "study"));
    ProcessBuilder headless = leeway();
    headless.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    assertEnds(2, "needs a graphical display", headless);
  }

  @Test
  void aSecondStartHandsItsStudyToTheFirstAndTheLogStaysEmpty() throws Exception {
    Studies.write(folder.resolve("first study"));
    Studies.replace(Studies.write(folder.resolve("second")), "\"Beam\"", "\"Girder\"");
    Process first =
        leeway("open", "first study").redirectOutput(folder.resolve("out").toFile()).start();
    try {
      waitForWindow("Beam", first);
      assertEnds(0, "running already", leeway("open", "second/study.leeway"));
      waitForWindow("Girder", first);
      Path log = folder.resolve("my workspace/.metadata/.log");
      assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    } finally {
      for (ProcessHandle process :
          Stream.concat(first.descendants(), Stream.of(first.toHandle())).toList()) {
        process.destroyForcibly();
        process.onExit().join();
      }
    }
  }

  private static void waitForWindow(String study, Process leeway) throws Exception {
    // SWT pads a title with spaces.
    ProcessBuilder search =
        new ProcessBuilder("xdotool", "search", "--name", "^" + study + " .* Leeway *$");
    while (search.start().waitFor() != 0) {
      assertFalse(leeway.waitFor(100, TimeUnit.MILLISECONDS), "Leeway has ended.");
    }
  }
}
