package org.leeway.engine.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.leeway.engine.JobStatus;
import org.leeway.step.NumberText;
import org.leeway.step.jobs.Program;
import org.leeway.step.jobs.ProgramCall;
import org.leeway.step.jobs.ProgramJob;
import org.leeway.step.jobs.Task;

/** A task that external programs do in a folder. */
final class ProgramEntry extends Entry implements ProgramJob {
  private final Program program;
  private final RunFolder folder;

  ProgramEntry(Batch batch, Owner owner, Task task, JobBoard.Line line) {
    super(batch, owner, task, line);
    program = task.program().orElseThrow();
    folder = batch.run.folders.of(owner.outputKeyOf(task, program));
    line.setLog(folder::log);
  }

  @Override
  boolean reuse() {
    if (!super.reuse()
        && !isCancelled()
        && batch.run.options.cache().isPresent()
        && folder.isIntact()) {
      try {
        watchFiles();
        succeed(program.read(folder.done()), JobStatus.State.REUSED);
      } catch (IOException | RuntimeException lacksWhatIsWantedNow) {
        return false;
      }
    }
    return succeeded();
  }

  @Override
  public boolean run() {
    try {
      FolderLock lock = FolderLock.await(folder.root(), "lock", this);
      try (lock) {
        do {
          List<ProgramCall> commands = prepare();
          if (commands.isEmpty()) {
            break;
          }
          setRunning(true);
          LocalProcesses.run(commands, folder.work(), timeOut(), this)
              .ifPresentOrElse(this::finish, this::timedOut);
        } while (wantsRetry());
      }
    } catch (Throwable thrown) {
      failWith(thrown);
    }
    return succeeded();
  }

  @Override
  public Path folder() {
    return folder.work();
  }

  @Override
  public List<ProgramCall> prepare() {
    if (isCancelled() || reuse()) {
      return List.of();
    }
    line.begin(JobStatus.State.WAITING);
    try {
      watchFiles();
      folder.begin();
      List<ProgramCall> commands = List.copyOf(program.prepare(folder.work()));
      // What runs must be what the user has allowed.
      requireUntouchedFiles();
      if (commands.isEmpty()) {
        throw new IllegalStateException("The program has no command");
      }
      return commands;
    } catch (Throwable thrown) {
      failWith(thrown);
      return List.of();
    }
  }

  @Override
  public void setRunning(boolean started) {
    line.move(started ? JobStatus.State.RUNNING : JobStatus.State.QUEUED);
  }

  @Override
  public boolean finish(int exitCode) {
    try {
      if (exitCode != 0) {
        fail(explanation(exitCode) + seeLog());
      } else if (!super.reuse()) {
        succeed(program.read(folder.work()), JobStatus.State.DONE);
        folder.keep(program::keeps);
      }
    } catch (Throwable thrown) {
      failWith(thrown);
    }
    return succeeded();
  }

  @Override
  public OptionalDouble timeOut() {
    return program.timeOut();
  }

  @Override
  public void timedOut() {
    fail(
        "It was stopped at its time-out of "
            + NumberText.of(timeOut().orElse(0))
            + " s."
            + seeLog());
  }

  @Override
  public boolean wantsRetry() {
    return result().isPresent()
        && !succeeded()
        && !isCancelled()
        && line.attempts() <= program.retries();
  }

  private String explanation(int exitCode) {
    String log = folder.endOfLog();
    String known = program.explain(log).strip();
    if (!known.isEmpty()) {
      return known;
    }
    String last = log.strip().lines().reduce((earlier, later) -> later).orElse("");
    String shown = last.replaceAll("\\p{Cc}", " ").strip();
    return "It ended with the exit code "
        + exitCode
        + (shown.isEmpty()
            ? "."
            : ", after printing: " + shown.substring(0, Math.min(shown.length(), 200)));
  }

  private void failWith(Throwable thrown) {
    String reason =
        thrown instanceof IOException failure
            ? "Its files in "
                + folder.work()
                + " could not be written or read: "
                + JsonFiles.reason(failure)
                + "."
            : describe(thrown);
    fail(reason + seeLog());
  }

  private String seeLog() {
    Path log = folder.work().resolve(LOG);
    return Files.exists(log) ? " (Log: " + log + ")" : "";
  }
}
