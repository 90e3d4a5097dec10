package org.leeway.slurm.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.leeway.step.StepException;
import org.leeway.step.jobs.ProgramCall;
import org.leeway.step.jobs.ProgramJob;

/** Sees one batch of jobs through the cluster: adopts, submits, collects and cancels. */
final class Dispatch {
  /** Every other state is that of a task that may still run. */
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "TIMEOUT");

  private static final String COMPLETED = "COMPLETED";
  private static final String FORGOTTEN = "";

  /** How long a network file system may take to show what a node has written. */
  private static final double FILE_DELAY_SECONDS = 75;

  /** How long the controller may be silent, as when it restarts. */
  private static final double SILENCE_SECONDS = 900;

  private static final double CANCEL_SECONDS = 60;

  /** Two steps may want the same run. */
  private static final Object FOLDERS = new Object();

  private static final class Submitted {
    final ProgramJob job;
    final Ticket ticket;
    boolean seenInQueue;
    boolean pending = true;
    double missingSince = Double.NaN;

    Submitted(ProgramJob job, Ticket ticket, boolean seenInQueue) {
      this.job = job;
      this.ticket = ticket;
      this.seenInQueue = seenInQueue;
    }
  }

  private final SlurmOptions options;
  private final BooleanSupplier cancelled;
  private final long start = System.nanoTime();
  private final Deque<ProgramJob> waiting = new ArrayDeque<>();
  private final List<Submitted> submitted = new ArrayList<>();
  private double lastAnswer = Double.NEGATIVE_INFINITY;

  Dispatch(SlurmOptions options, BooleanSupplier cancelled) {
    this.options = options;
    this.cancelled = cancelled;
  }

  void run(List<ProgramJob> jobs) {
    int limit =
        Math.max(1, Math.min(Cluster.arrayLimit(), options.arrayLimit().orElse(Integer.MAX_VALUE)));
    jobs.stream().filter(job -> !adopt(job)).forEach(waiting::add);
    try {
      while (!cancelled.getAsBoolean() && !(waiting.isEmpty() && submitted.isEmpty())) {
        poll();
        if (hasRoom()) {
          submit(limit);
        }
        // Quick for short work, and easy on the controller for long.
        pause(submitted.isEmpty() ? 0 : Math.min(30, Math.max(0.5, now() / 20)), cancelled);
      }
    } catch (IOException failure) {
      String rest =
          submitted.isEmpty() ? "" : " What is submitted goes on, and the next run collects it.";
      throw new StepException("Slurm: " + failure.getMessage() + rest);
    } finally {
      if (cancelled.getAsBoolean()) {
        cancel();
      }
    }
  }

  /** Follows a task that an earlier Leeway, or another step, has submitted. */
  private boolean adopt(ProgramJob job) {
    Optional<Ticket> ticket = Ticket.in(job.folder());
    ticket.ifPresent(found -> submitted.add(new Submitted(job, found, false)));
    return ticket.isPresent();
  }

  /** One array waits at a time. A throttle holds within an array, so then only one runs too. */
  private boolean hasRoom() {
    return submitted.stream().noneMatch(task -> task.pending || options.throttle().isPresent());
  }

  private void submit(int limit) throws IOException {
    String array = Ticket.newArrayName();
    List<Submitted> fresh = new ArrayList<>();
    synchronized (FOLDERS) {
      while (fresh.size() < limit && !waiting.isEmpty() && !cancelled.getAsBoolean()) {
        ProgramJob job = waiting.remove();
        List<ProgramCall> calls = adopt(job) ? List.of() : job.prepare();
        if (!calls.isEmpty()) {
          Submitted task = new Submitted(job, new Ticket(array, fresh.size()), true);
          Scripts.write(job, calls, array);
          task.ticket.writeTo(job.folder());
          fresh.add(task);
        }
      }
      if (fresh.isEmpty() || cancelled.getAsBoolean()) {
        return;
      }
      List<Path> folders = fresh.stream().map(task -> task.job.folder()).toList();
      // A task's own folder is renamed when it is done, and Slurm needs one that stays.
      Cluster.submit(
          array,
          fresh.size(),
          options,
          folders.get(0).getParent(),
          Scripts.ofArray(array, folders));
    }
    lastAnswer = now();
    submitted.addAll(fresh);
    fresh.forEach(task -> task.job.setRunning(false));
  }

  private void poll() throws IOException {
    if (submitted.isEmpty()) {
      return;
    }
    Map<Ticket, String> states;
    try {
      states = Cluster.states(arrays());
      lastAnswer = now();
    } catch (IOException silent) {
      if (now() - lastAnswer > SILENCE_SECONDS) {
        throw silent;
      }
      return;
    }
    synchronized (FOLDERS) {
      submitted.removeIf(task -> collect(task, states.getOrDefault(task.ticket, FORGOTTEN)));
    }
  }

  /** Brings a job up to date with its task, and says whether the task is over. */
  private boolean collect(Submitted task, String state) {
    ProgramJob job = task.job;
    if (!Ticket.in(job.folder()).equals(Optional.of(task.ticket))) {
      // Another step or Leeway has collected it. Preparing it again finds the stored result.
      waiting.add(job);
      return true;
    }
    OptionalInt exit = Scripts.exitCode(job.folder());
    boolean live = !state.equals(FORGOTTEN) && !ENDED.contains(state);
    task.pending = state.equals("PENDING");
    task.seenInQueue |= live;
    if (live && exit.orElse(1) != 0) {
      job.setRunning(!task.pending);
      return false;
    }
    boolean undisturbed = state.equals(FORGOTTEN) || state.equals(COMPLETED);
    if (exit.isEmpty() && task.seenInQueue && undisturbed && mayStillAppear(task)) {
      return false;
    }
    if (exit.orElse(1) != 0 && !task.seenInQueue) {
      // It failed, or was never submitted, before this run began: so this run repeats it.
      Ticket.removeFrom(job.folder());
      waiting.add(job);
      return true;
    }
    end(job, exit, undisturbed ? "" : state);
    Ticket.removeFrom(job.folder());
    if (job.wantsRetry()) {
      waiting.add(job);
    }
    return true;
  }

  private boolean mayStillAppear(Submitted task) {
    if (Double.isNaN(task.missingSince)) {
      task.missingSince = now();
    }
    return now() - task.missingSince < FILE_DELAY_SECONDS;
  }

  private static void end(ProgramJob job, OptionalInt exit, String badState) {
    if (exit.orElse(1) == 0) {
      job.finish(0);
    } else if (badState.equals("TIMEOUT")) {
      job.fail("Slurm stopped it at its time limit. Raise the executor's option time.");
    } else if (!badState.isEmpty() && !badState.equals("FAILED")) {
      job.fail("Slurm ended it as " + badState + ".");
    } else if (exit.isEmpty()) {
      job.fail(
          "Its task left no result in "
              + job.folder()
              + ". The nodes must see that folder under the same path.");
    } else if (exit.getAsInt() == Scripts.TIMED_OUT && job.timeOut().isPresent()) {
      job.timedOut();
    } else {
      job.finish(exit.getAsInt());
    }
  }

  /** The tickets stay, so that the next run collects what had ended by now. */
  private void cancel() {
    double deadline = now() + CANCEL_SECONDS;
    try {
      for (String array : arrays()) {
        Cluster.cancel(array);
      }
      while (!submitted.isEmpty()
          && now() < deadline
          && !ENDED.containsAll(Cluster.states(arrays()).values())) {
        pause(0.5, () -> false);
      }
    } catch (IOException failure) {
      throw new StepException(
          "Slurm: "
              + failure.getMessage()
              + " Cancel "
              + String.join(", ", arrays())
              + " with scancel --name.");
    }
  }

  private Set<String> arrays() {
    return submitted.stream().map(task -> task.ticket.array()).collect(Collectors.toSet());
  }

  private void pause(double seconds, BooleanSupplier cutShort) {
    double end = now() + seconds;
    while (now() < end && !cutShort.getAsBoolean()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    }
  }

  private double now() {
    return (System.nanoTime() - start) / 1e9;
  }
}
