package org.leeway.product.faults;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.leeway.engine.JobStatus;
import org.leeway.engine.JobTable;
import org.leeway.engine.Plan;
import org.leeway.engine.RunListener;
import org.leeway.engine.RunOptions;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Study;
import org.leeway.series.SeriesReader;
import org.leeway.step.StepType;

/**
 * The product's own engine, steps and model files in a process without OSGi, which starts in a
 * tenth of the time. It has no nested class, so that {@link Victims} can pack it.
 */
public final class Victim implements RunListener {
  /** Long, so that writing takes a good share of a save. */
  static final int DESCRIPTION_LENGTH = 20_000;

  private static final long PAUSE_NANOS = 10_000_000;

  private Victim() {}

  /**
   * Takes what to do and a study's file. {@code save} saves it once. {@code finish} runs the first
   * round that has no results. {@code loop} runs round after round, each with a cache of its own,
   * while it saves the study over and over; it prints a line at each event.
   */
  public static void main(String[] arguments) throws Exception {
    Path file = Path.of(arguments[1]);
    Study study = ModelFiles.loadStudy(file);
    if (arguments[0].equals("save")) {
      System.exit(save(study, 'a') ? 0 : 1);
    }
    Plan plan = Plan.of(study, catalog());
    int round = 0;
    while (Files.exists(round(file, round).resolve(RunResult.FILE_NAME))) {
      round++;
    }
    boolean loop = arguments[0].equals("loop");
    if (loop) {
      Study edited = ModelFiles.loadStudy(file);
      new Thread(() -> keepSaving(edited)).start();
    }
    do {
      Path folder = round(file, round++);
      plan.run(
              RunOptions.defaults()
                  .withCache(folder.resolve("cache"))
                  .withConsent(permit -> true)
                  .withListener(new Victim()))
          .write(folder);
      // Nobody reads on once the test has gone.
    } while (loop && !System.out.checkError());
    System.exit(0);
  }

  static Path round(Path study, int number) {
    return study.resolveSibling("round-" + number);
  }

  private static void keepSaving(Study study) {
    for (int count = 0; save(study, (char) ('a' + count % 26)); ) {
      count++;
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    System.exit(1);
  }

  private static boolean save(Study study, char letter) {
    study.setDescription(String.valueOf(letter).repeat(DESCRIPTION_LENGTH));
    try {
      ModelFiles.save(study.eResource());
      return true;
    } catch (IOException failure) {
      System.err.println(failure.getMessage());
      return false;
    }
  }

  private static StepCatalog catalog() throws ReflectiveOperationException {
    Object reader = make("readers.internal.tables.TextTableReader");
    Object table = make("steps.data.internal.TableFileStep");
    Method bind = table.getClass().getDeclaredMethod("addReader", SeriesReader.class);
    bind.setAccessible(true);
    bind.invoke(table, reader);
    return StepCatalog.of(
        (StepType) table,
        (StepType) make("steps.effects.internal.ExtremesStep"),
        (StepType) make("steps.simulation.internal.ExternalProgramStep", List.of(reader)),
        (StepType) make("steps.simulation.internal.CampaignStep"),
        (StepType) make("steps.problem.internal.VariablesStep"),
        (StepType) make("steps.problem.internal.LimitStateStep"),
        (StepType) make("steps.sampling.internal.MonteCarloStep"));
  }

  private static Object make(String name, Object... arguments) throws ReflectiveOperationException {
    return Class.forName("org.leeway." + name).getConstructors()[0].newInstance(arguments);
  }

  @Override
  public void started(String stepId) {
    System.out.println(stepId);
  }

  @Override
  public void jobChanged(String stepId, JobStatus job, JobTable jobs) {
    System.out.println(job.state());
  }
}
