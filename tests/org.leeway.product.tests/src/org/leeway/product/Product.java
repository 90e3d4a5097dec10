package org.leeway.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

/** The product that this build has made for the running system, started as users start it. */
public final class Product {
  /** How a process ended. */
  public record Outcome(int exit, String out, String err) {
    /** Fails unless standard output is one JSON object and nothing else. */
    public Data json() {
      return Data.fromJson(out);
    }
  }

  private Product() {}

  /** The launcher script. */
  public static Path launcher() throws IOException {
    String system = System.getProperty("osgi.os", "linux");
    String name = system.equals("win32") ? "leeway.cmd" : "leeway";
    Path products = Checkout.file("releng/org.leeway.product/target/products/org.leeway.product");
    try (Stream<Path> files = Files.walk(products.resolve(system), 6)) {
      return files
          .filter(file -> file.endsWith(name) && Files.isRegularFile(file))
          .findFirst()
          .orElseThrow();
    }
  }

  /** Runs {@code leeway} in a folder. */
  public static Outcome leeway(Path folder, Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher().toString()));
    command.addAll(List.of(arguments));
    return run(folder, environment, command);
  }

  /** Runs any program in a folder, with no display unless the environment names one. */
  public static Outcome run(Path folder, Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("leeway", ".out");
    Path err = Files.createTempFile("leeway", ".err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("DISPLAY");
    builder.environment().putAll(environment);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), command + " hangs");
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
