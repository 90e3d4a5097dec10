package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.RunOptions;
import org.leeway.model.workflow.Step;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Table;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.jobs.Job;
import org.leeway.step.jobs.JobBatch;
import org.leeway.step.jobs.JobExecutor;

/** The Active learning step, its stored calls and its views. */
class ActiveTest {
  /** ln R - ln S is normal: Phi(-ln 1.8 / sqrt(2 ln 1.0225)). */
  private static final double PF = 2.665364e-3;

  private final Experiment study =
      new Experiment("R=lognormal(mean=360 MPa,cov=0.15)", "S=lognormal(mean=200 MPa,cov=0.15)");

  /** Runs jobs in turn, and notes each. */
  private static final class Ledger implements JobExecutor {
    final List<String> made = new CopyOnWriteArrayList<>();
    int lostCall = -1;

    @Override
    public String name() {
      return "ledger";
    }

    @Override
    public String description() {
      return "Notes each job.";
    }

    @Override
    public void execute(JobBatch batch) {
      for (Job job : batch.jobs()) {
        if (job.name().startsWith("call " + lostCall + " ")) {
          job.fail("The node went down.");
        } else if (job.run()) {
          made.add(job.name());
        }
      }
    }
  }

  private StepResult run(Step step, RunOptions options) {
    return study.run(step, options).result();
  }

  private Step active(String g, String... settings) {
    Step problem = study.add("limit-state", List.of(study.variables), "formula", g);
    return study.add("active", List.of(problem), settings);
  }

  @Test
  void aStoppedRunRepeatsNoCallAndEndsWithTheSameDigits(@TempDir Path cache) {
    Step step = active("R - S + 0*sqrt(R - 205 [MPa])");
    Ledger unbroken = new Ledger();
    StepResult whole = run(step, RunOptions.defaults().withExecutor(unbroken));
    assertEquals(Status.OK, whole.status(), whole.message());
    assertTrue(whole.data().count("lost_calls") > 0);

    Ledger broken = new Ledger();
    RunOptions stored = RunOptions.defaults().withExecutor(broken).withCache(cache);
    for (int stop : new int[] {5, 22}) {
      RunOptions stopping = stored.withCancellation(() -> broken.made.size() >= stop);
      assertEquals(Status.CANCELLED, run(step, stopping).status());
    }
    assertEquals(whole.data(), run(step, stored).data());
    assertEquals(unbroken.made, broken.made);
    assertEquals(unbroken.made.size(), whole.data().count("calls"));
  }

  @Test
  void aLargerBudgetGoesOnFromTheSmallerOne(@TempDir Path cache) {
    Step step = active("R - S", "max-calls", "15");
    Ledger ledger = new Ledger();
    RunOptions stored = RunOptions.defaults().withExecutor(ledger).withCache(cache);
    assertTrue(run(step, stored).status() != Status.OK);
    step.getSettings().clear();
    StepResult result = run(step, stored);
    assertEquals(1, result.data().number("pf") / PF, 0.05);
    assertEquals(result.data().count("calls"), ledger.made.size());
  }

  @Test
  void anotherLimitStateSharesNoCall(@TempDir Path cache) {
    RunOptions stored = RunOptions.defaults().withCache(cache);
    run(active("R - 2*S"), stored);
    assertEquals(1, run(active("R - S"), stored).data().number("pf") / PF, 0.05);
  }

  @Test
  void aCrashIsCountedAndShown() {
    Ledger ledger = new Ledger();
    ledger.lostCall = 3;
    StepResult result = run(active("R - S"), RunOptions.defaults().withExecutor(ledger));
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(1, result.data().count("lost_calls"));
    assertTrue(result.warnings().toString().contains("Call 3 was the first to crash: The node"));
    List<Chart> charts = Experiment.sections(result, Chart.class);
    assertEquals(
        List.of("Convergence", "Criterion", "Training points"),
        charts.stream().map(Chart::title).toList());
    assertEquals(1, charts.get(2).series().get(2).size());
    Table calls = Experiment.sections(result, Table.class).get(0);
    assertEquals(List.of("Call", "Purpose", "R (MPa)", "S (MPa)", "g (MPa)"), calls.headings());
    assertEquals(360 / Math.sqrt(1.0225), calls.rows().get(0).get(2).value(), 1e-9);
  }
}
