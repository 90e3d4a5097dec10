package org.leeway.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.engine.Bench.IN;
import static org.leeway.engine.Bench.number;
import static org.leeway.engine.Bench.result;
import static org.leeway.engine.Bench.type;
import static org.leeway.engine.Bench.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Step;
import org.leeway.step.Input;
import org.leeway.step.PortType;
import org.leeway.step.Status;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunTest {
  private static final RunOptions TWO_THREADS = RunOptions.defaults().withThreads(2);
  private final Bench bench = new Bench();

  @Test
  void overridesReachDerivedParametersAndSettings() {
    bench.parameter("b", "2*a");
    bench.parameter("a", "1");
    bench.sum("total", "100", bench.sum("left", "a"), bench.sum("right", "b"));
    assertEquals(103, value(bench.plan().run(TWO_THREADS), "total"));
    Plan changed = bench.plan(Map.of("a", "5", "total.addend", "1000"));
    assertEquals(1015, value(changed.run(TWO_THREADS), "total"));
  }

  @Test
  void independentStepsRunSideBySide() {
    Phaser meeting = new Phaser(2);
    bench.step(type("a"), context -> number(meeting.arriveAndAwaitAdvance()));
    bench.step(type("b"), context -> number(meeting.arriveAndAwaitAdvance()));
    assertEquals(Status.OK, bench.plan().run(TWO_THREADS).status());
  }

  @Test
  void aStepThatThrowsFailsAloneAndSkipsWhatItFeeds() {
    Step broken =
        bench.step(
            type("broken"),
            context -> {
              throw new NoClassDefFoundError("com/acme/Missing");
            });
    bench.sum("after", "1", broken);
    bench.sum("beside", "7");
    RunResult run = bench.plan().run(TWO_THREADS);
    assertEquals(Status.FAILED, run.status());
    assertTrue(result(run, "broken").message().contains("com/acme/Missing"));
    assertEquals(Status.SKIPPED, result(run, "after").status());
    assertEquals(7, value(run, "beside"));
  }

  @Test
  void whatRestsOnAnImpreciseAnswerIsImprecise() {
    Step rough =
        bench.step(
            type("rough"),
            context -> number(1).toBuilder().status(Status.IMPRECISE, "Few.").build());
    bench.sum("last", "1", bench.sum("next", "1", rough));
    assertEquals(Status.IMPRECISE, result(bench.plan().run(TWO_THREADS), "last").status());
  }

  @Test
  void cancellingStopsARunningStepAndKeepsFinishedOnes(@TempDir Path cache) {
    AtomicBoolean cancelled = new AtomicBoolean();
    List<Double> reported = new CopyOnWriteArrayList<>();
    Step endless =
        bench.step(
            type("endless").inputs(IN),
            context -> {
              context.progress().report(0.25);
              context.progress().checkCancelled();
              return number(1);
            },
            bench.sum("first", "1"));
    bench.sum("last", "1", endless);
    RunListener canceller =
        new RunListener() {
          @Override
          public void progressed(String stepId, double fraction) {
            reported.add(fraction);
            cancelled.set(true);
          }
        };
    RunOptions stored = TWO_THREADS.withCache(cache);
    RunResult run =
        bench.plan().run(stored.withListener(canceller).withCancellation(cancelled::get));
    assertEquals(Status.CANCELLED, run.status());
    assertEquals(List.of(0.25), reported);
    bench.takeRuns();
    assertEquals(Status.OK, bench.plan().run(stored).status());
    assertEquals(Map.of("endless", 1, "last", 1), bench.takeRuns());
  }

  @Test
  void aRepeatedPortRecomputesOnlyWhatDependsOnTheParameter(@TempDir Path cache) {
    bench.parameter("a", "1");
    Parameter b = bench.parameter("b", "10*a");
    Input<Object> body = Input.of("body", PortType.ANY, "").repeated();
    Step varied = bench.sum("varied", "b", bench.sum("fixed", "1000"));
    bench.step(
        type("loop").inputs(body),
        context -> {
          double[] values = new double[3];
          context
              .workers()
              .forEach(
                  3,
                  i ->
                      values[i] =
                          context.evaluate(body, Map.of("a", i + 1.0)).data().number("value"));
          return number(values[0] + values[1] + values[2]);
        },
        varied);
    RunOptions stored = TWO_THREADS.withCache(cache);
    assertEquals(3060, value(bench.plan().run(stored), "loop"));
    assertEquals(Map.of("fixed", 1, "varied", 3, "loop", 1), bench.takeRuns());

    // The same value at a = 1, but another law: the loop's stored result must not be reused.
    b.setValue("10*a^2");
    assertEquals(3140, value(bench.plan().run(stored), "loop"));
  }

  @Test
  void runningUpToAStepIgnoresFaultsElsewhere() {
    bench.sum("bad", "1 +", bench.sum("wanted", "2", bench.sum("needed", "1")));
    assertFalse(bench.plan().isRunnable());
    RunResult run = bench.plan().upTo("wanted").run(TWO_THREADS);
    assertEquals(List.of("needed", "wanted"), run.steps().stream().map(StepRecord::name).toList());
  }

  @Test
  void resultsReadBackWithTheirProvenance(@TempDir Path folder) throws IOException {
    bench.parameter("a", "3");
    bench.sum("total", "a", bench.sum("part", "1"));
    RunResult run = bench.plan().run(TWO_THREADS);
    run.write(folder);
    Path file = folder.resolve("results.json");
    RunResult read = RunResult.read(file);
    assertEquals(run.toData(), read.toData());
    StepRecord total = read.step("total").orElseThrow();
    assertEquals(bench.plan().keys().get("total"), total.key());
    assertEquals(3, total.provenance().object("parameters").number("a"));
    assertEquals(List.of("part"), total.provenance().object("inputs").texts("in"));

    Files.writeString(file, "{\"format_version\": 2}");
    assertTrue(
        assertThrows(IOException.class, () -> RunResult.read(file)).getMessage().contains("newer"));
  }
}
