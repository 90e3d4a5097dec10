import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times Leeway's start beside that of the build spike, a bare Eclipse product, turn by turn. SPIKE
 * names the spike's launcher. The windows need a display and xdotool.
 */
public final class StartUpBenchmark {
  private static final int TURNS = 4;

  private interface Timing {
    double seconds() throws IOException, InterruptedException;
  }

  private StartUpBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String spike = System.getenv("SPIKE");
    if (spike == null) {
      System.out.println(
          "Start-up: left out. Build a copy of ../shared/build-spike/ws, and set SPIKE to its launcher.");
      return;
    }
    String leeway = ".build/product/leeway";
    Timing bare =
        () ->
            toEnd(spike, "-nosplash", "-data", "@none", "-application", "org.spike.core.headless");
    System.out.println("Start-up, in seconds       Leeway   Spike   Leeway / spike");
    row("leeway --version", () -> toEnd(leeway, "--version"), bare);
    row(
        "leeway solve, by FORM",
        () ->
            toEnd(
                leeway,
                "solve",
                "--var",
                "R=normal(mean=5,sd=1)",
                "--limit-state",
                "R",
                "--method",
                "form"),
        bare);
    if (System.getenv("DISPLAY") != null) {
      Path workspaces = Files.createTempDirectory("leeway-start");
      row(
          "To a window",
          () -> toWindow("Leeway", "env", "LEEWAY_WORKSPACE=" + workspaces.resolve("ours"), leeway),
          () ->
              toWindow(".", spike, "-nosplash", "-data", workspaces.resolve("theirs").toString()));
    }
  }

  /** The best of the turns, so the first fills the caches of both. */
  private static void row(String what, Timing ours, Timing theirs)
      throws IOException, InterruptedException {
    double leeway = Double.POSITIVE_INFINITY;
    double spike = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < TURNS; turn++) {
      leeway = Math.min(leeway, ours.seconds());
      spike = Math.min(spike, theirs.seconds());
    }
    System.out.printf(
        Locale.ROOT, "%-26s %6.2f  %6.2f  %6.2f%n", what, leeway, spike, leeway / spike);
  }

  private static double toEnd(String... command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (start(command).waitFor() != 0) {
      throw new IOException(List.of(command) + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double toWindow(String title, String... command)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process product = start(command);
    try {
      while (start("xdotool", "search", "--onlyvisible", "--name", title).waitFor() != 0) {
        if (product.waitFor(50, TimeUnit.MILLISECONDS)) {
          throw new IOException(List.of(command) + " opened no window");
        }
      }
      return (System.nanoTime() - start) / 1e9;
    } finally {
      for (ProcessHandle process :
          Stream.concat(product.descendants(), Stream.of(product.toHandle())).toList()) {
        process.destroyForcibly();
        process.onExit().join();
      }
    }
  }

  private static Process start(String... command) throws IOException {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
