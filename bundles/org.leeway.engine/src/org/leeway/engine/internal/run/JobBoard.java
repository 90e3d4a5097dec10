package org.leeway.engine.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.leeway.engine.JobStatus;
import org.leeway.engine.JobStatus.State;
import org.leeway.engine.JobTable;
import org.leeway.engine.RunListener;
import org.leeway.parallel.Progress;

/** The live states of a batch's jobs, and the share of its work that is done. */
final class JobBoard implements JobTable {
  private record Snapshot(
      int number,
      String name,
      State state,
      int attempts,
      double seconds,
      String reason,
      Supplier<Optional<Path>> where)
      implements JobStatus {
    @Override
    public Optional<Path> log() {
      return where.get();
    }
  }

  private final String stepId;
  private final int size;
  private final RunListener listener;
  private final Progress reports;
  private final List<Line> lines = new ArrayList<>();
  private final Map<State, Integer> counts = new EnumMap<>(State.class);
  private double done;
  private double doneAtStart;
  private OptionalLong start = OptionalLong.empty();

  JobBoard(String stepId, int size, RunListener listener, Progress reports) {
    this.stepId = stepId;
    this.size = size;
    this.listener = listener;
    this.reports = reports;
  }

  /** Adds one of the jobs, all of which come before anything changes. */
  synchronized Line add(String name) {
    Line line = new Line(lines.size() + 1, name);
    lines.add(line);
    counts.merge(State.WAITING, 1, Integer::sum);
    return line;
  }

  /** Starts the clock, once the stored results are in: they say nothing of the pace. */
  synchronized void start() {
    start = OptionalLong.of(System.nanoTime());
    doneAtStart = done;
  }

  /** Nothing more will run. */
  void close() {
    synchronized (this) {
      start = OptionalLong.empty();
    }
    lines.stream().filter(Line::isOpen).forEach(line -> line.move(State.CANCELLED));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public synchronized JobStatus job(int index) {
    return lines.get(index).snapshot();
  }

  @Override
  public synchronized int count(State state) {
    return counts.getOrDefault(state, 0);
  }

  @Override
  public synchronized OptionalDouble secondsLeft() {
    int open = count(State.WAITING) + count(State.QUEUED) + count(State.RUNNING);
    if (start.isEmpty() || open == 0 || done <= doneAtStart) {
      return OptionalDouble.empty();
    }
    double elapsed = (System.nanoTime() - start.getAsLong()) / 1e9;
    return OptionalDouble.of(elapsed * (size - done) / (done - doneAtStart));
  }

  /** One job. The board's lock guards it, and is never held while a listener is called. */
  final class Line {
    private final int number;
    private final String name;
    private State state = State.WAITING;
    private String reason = "";
    private int attempts;
    private double share;
    private long since;
    private double seconds;
    private volatile Supplier<Optional<Path>> log = Optional::empty;

    private Line(int number, String name) {
      this.number = number;
      this.name = name;
    }

    void setLog(Supplier<Path> file) {
      log = () -> Optional.of(file.get());
    }

    int attempts() {
      synchronized (JobBoard.this) {
        return attempts;
      }
    }

    /** Starts an attempt. */
    void begin(State first) {
      synchronized (JobBoard.this) {
        attempts++;
        reason = "";
      }
      move(first);
    }

    void end(State last, String why) {
      synchronized (JobBoard.this) {
        reason = why;
      }
      report(1);
      move(last);
    }

    void move(State next) {
      JobStatus now;
      synchronized (JobBoard.this) {
        if (next == state) {
          return;
        }
        seconds = snapshot().seconds;
        since = System.nanoTime();
        counts.merge(state, -1, Integer::sum);
        counts.merge(next, 1, Integer::sum);
        state = next;
        now = snapshot();
      }
      listener.jobChanged(stepId, now, JobBoard.this);
    }

    void report(double fraction) {
      double ofAll;
      synchronized (JobBoard.this) {
        // It never goes back, so that a job that is run again is not counted twice.
        if (!(fraction > share) || share == 1) {
          return;
        }
        done += Math.min(fraction, 1) - share;
        share = Math.min(fraction, 1);
        ofAll = done / size;
      }
      reports.report(ofAll);
    }

    private boolean isOpen() {
      synchronized (JobBoard.this) {
        return state == State.WAITING || state == State.QUEUED || state == State.RUNNING;
      }
    }

    private Snapshot snapshot() {
      double ran = state == State.RUNNING ? (System.nanoTime() - since) / 1e9 : seconds;
      return new Snapshot(number, name, state, attempts, ran, reason, log);
    }
  }
}
