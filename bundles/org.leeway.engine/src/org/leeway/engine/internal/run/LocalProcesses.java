package org.leeway.engine.internal.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.leeway.parallel.CancelledException;
import org.leeway.parallel.Progress;
import org.leeway.step.jobs.ProgramCall;
import org.leeway.step.jobs.ProgramJob;

/**
 * Runs commands on this machine, and sees to it that nothing they start outlives them or Leeway.
 */
final class LocalProcesses {
  private static final long POLL_MILLIS = 50;
  private static final int NOT_STARTED = 127;

  /**
   * Kills the command's process group once the pipe from Leeway closes, which even kill -9 brings
   * about. The command's words are its arguments, so the shell does not read them.
   */
  private static final String GUARD =
      "exec 3<&0; ( (read -r _ <&3; kill -s KILL 0) & ); exec \"$@\" </dev/null 3<&-";

  /** Without a session of its own, the group would be Leeway's. */
  private static final List<String> GUARDED =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(path -> new File(path).canExecute())
          .findFirst()
          .map(setsid -> List.of(setsid, "/bin/sh", "-c", GUARD, "leeway"))
          .orElse(List.of());

  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(LocalProcesses::kill)));
  }

  private LocalProcesses() {}

  /** The exit code of the first command that fails, or 0; empty at the time-out. */
  static OptionalInt run(
      List<ProgramCall> commands, Path folder, OptionalDouble timeOut, Progress progress)
      throws IOException {
    long start = System.nanoTime();
    double limit = timeOut.orElse(Double.POSITIVE_INFINITY);
    BooleanSupplier late = () -> (System.nanoTime() - start) / 1e9 > limit;
    for (ProgramCall command : commands) {
      OptionalInt exit = run(command, folder, late, progress);
      if (exit.orElse(1) != 0) {
        return exit;
      }
    }
    return OptionalInt.of(0);
  }

  private static OptionalInt run(
      ProgramCall command, Path folder, BooleanSupplier late, Progress progress)
      throws IOException {
    Path log = folder.resolve(ProgramJob.LOG);
    Process process;
    try {
      process =
          new ProcessBuilder(Stream.concat(GUARDED.stream(), command.words().stream()).toList())
              .directory(folder.resolve(command.folder()).toFile())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
              .start();
    } catch (IOException refusal) {
      Files.writeString(
          log, refusal.getMessage() + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      return OptionalInt.of(NOT_STARTED);
    }
    RUNNING.add(process);
    try {
      if (GUARDED.isEmpty()) {
        process.getOutputStream().close();
      }
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
        if (late.getAsBoolean()) {
          return OptionalInt.empty();
        }
      }
      return OptionalInt.of(process.exitValue());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    } finally {
      kill(process);
      process.onExit().join();
      RUNNING.remove(process);
    }
  }

  /** Also closes the pipe, which sets off the guard. */
  private static void kill(Process process) {
    List<ProcessHandle> children = process.isAlive() ? process.descendants().toList() : List.of();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
