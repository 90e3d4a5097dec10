package org.leeway.slurm.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.parallel.CancelledException;

/** Slurm's commands. None of them needs its accounting, which many clusters lack. */
final class Cluster {
  private static final int USUAL_ARRAY_LIMIT = 1000;
  private static final long PATIENCE_SECONDS = 120;

  private Cluster() {}

  /** The most tasks that the cluster takes in one array. */
  static int arrayLimit() {
    try {
      Matcher limits =
          Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})")
              .matcher(call(List.of("scontrol", "show", "config"), ""));
      return limits
          .results()
          .mapToInt(found -> Integer.parseInt(found.group(1)))
          .min()
          .orElse(USUAL_ARRAY_LIMIT);
    } catch (IOException leftToSbatchToExplain) {
      return USUAL_ARRAY_LIMIT;
    }
  }

  static void submit(String name, int tasks, SlurmOptions options, Path folder, String script)
      throws IOException {
    String throttle = options.throttle().isPresent() ? "%" + options.throttle().getAsInt() : "";
    List<String> words =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--job-name=" + name,
                "--array=0-" + (tasks - 1) + throttle,
                "--chdir=" + folder,
                "--output=/dev/null",
                // A task that starts twice would find the files of its first start.
                "--no-requeue"));
    words.addAll(options.flags());
    call(words, script);
  }

  /** The state of each task of these arrays that Slurm still remembers. */
  static Map<Ticket, String> states(Set<String> arrays) throws IOException {
    String listing =
        call(
            List.of(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                "--name=" + String.join(",", arrays),
                "--format=%j %K %T"),
            "");
    Map<Ticket, String> states = new HashMap<>();
    for (String line : listing.lines().map(String::strip).toList()) {
      int last = Math.max(0, line.lastIndexOf(' '));
      Ticket.parse(line.substring(0, last))
          .ifPresent(ticket -> states.put(ticket, line.substring(last + 1)));
    }
    return states;
  }

  static void cancel(String array) throws IOException {
    call(List.of("scancel", "--name=" + array), "");
  }

  private static String call(List<String> words, String input) throws IOException {
    String program = words.get(0);
    Path output = Files.createTempFile("leeway-" + program, ".txt");
    try {
      Process process = start(words, output);
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(StandardCharsets.UTF_8));
      } catch (IOException stoppedReading) {
        // Its exit code and its output say why.
      }
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
        throw new IOException(program + " gave no answer in " + PATIENCE_SECONDS + " s.");
      }
      String text = new String(Files.readAllBytes(output), StandardCharsets.UTF_8).strip();
      if (process.exitValue() != 0) {
        throw new IOException(
            text.isEmpty() ? program + " failed." : text.replaceAll("\\s*\\R", "; ") + ".");
      }
      return text;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    } finally {
      Files.deleteIfExists(output);
    }
  }

  private static Process start(List<String> words, Path output) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(output.toFile());
    // A user's own filters would hide our tasks, and SBATCH_WAIT would keep us from following them.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SQUEUE|SCANCEL)_.*|SBATCH_WAIT"));
    try {
      return builder.start();
    } catch (IOException absent) {
      throw new IOException(
          words.get(0)
              + " is not on the PATH. Run Leeway on the cluster's login node; \"leeway doctor\" says what it finds.",
          absent);
    }
  }
}
