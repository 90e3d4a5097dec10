package org.leeway.cli.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.leeway.engine.JobStatus;
import org.leeway.engine.JobTable;
import org.leeway.engine.Plan;
import org.leeway.engine.RunListener;
import org.leeway.engine.RunOptions;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepRecord;

/** One line on standard error that shows a run's progress, and is wiped when the run ends. */
final class ProgressBar implements RunListener {
  private static final int BAR = 24;
  private static final int LINE = 76;
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Terminal terminal;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Double> running = new LinkedHashMap<>();
  private final Map<String, JobTable> jobs = new HashMap<>();
  private int finished;
  private long drawn = System.nanoTime() - REDRAW_NANOS;

  private ProgressBar(Plan plan, Terminal terminal) {
    this.terminal = terminal;
    plan.study().getSteps().forEach(step -> names.put(step.getId(), step.getName()));
  }

  /** Runs a plan, with a bar if a person is watching. */
  static RunResult run(Plan plan, RunOptions options, Terminal terminal) {
    if (!terminal.interactive()) {
      return plan.run(options.withListener(new JobLog(plan, terminal)));
    }
    ProgressBar bar = new ProgressBar(plan, terminal);
    try {
      return plan.run(options.withListener(bar));
    } finally {
      bar.write("");
    }
  }

  @Override
  public void started(String stepId) {
    progressed(stepId, 0);
  }

  @Override
  public synchronized void progressed(String stepId, double fraction) {
    running.put(stepId, fraction);
    long now = System.nanoTime();
    if (now - drawn < REDRAW_NANOS) {
      return;
    }
    drawn = now;
    // The oldest running step is the one being waited for; the count covers the rest.
    Map.Entry<String, Double> oldest = running.entrySet().iterator().next();
    JobTable table = jobs.get(oldest.getKey());
    if (table != null) {
      write(names.get(oldest.getKey()) + ": " + table.summary());
      return;
    }
    int filled = (int) (oldest.getValue() * BAR);
    write(
        String.format(
            Locale.ROOT,
            "[%s%s] %3d%%  step %d of %d: %s",
            "#".repeat(filled),
            "-".repeat(BAR - filled),
            (int) (100 * oldest.getValue()),
            finished + 1,
            names.size(),
            names.get(oldest.getKey())));
  }

  @Override
  public synchronized void jobChanged(String stepId, JobStatus job, JobTable table) {
    jobs.put(stepId, table);
    // Programs change seldom, and the next change may be hours away.
    if (job.log().isPresent()) {
      drawn = System.nanoTime() - REDRAW_NANOS;
    }
    progressed(stepId, running.getOrDefault(stepId, 0.0));
  }

  @Override
  public synchronized void finished(StepRecord step) {
    running.remove(step.id());
    finished++;
  }

  private void write(String line) {
    terminal.err().print("\r" + (line + " ".repeat(LINE)).substring(0, LINE) + "\r");
    terminal.err().flush();
  }
}
