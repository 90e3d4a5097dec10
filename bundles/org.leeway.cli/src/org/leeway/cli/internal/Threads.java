package org.leeway.cli.internal;

import org.leeway.engine.RunOptions;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class Threads {
  private static final int MOST = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads (default: all cores). It changes no digit.")
  int count = RunOptions.defaults().threads();

  RunOptions options() {
    if (count < 1 || count > MOST) {
      throw BadInput.of("--threads", "It must be from 1 to " + MOST + ", but is " + count + ".");
    }
    return RunOptions.defaults().withThreads(count);
  }
}
