package org.leeway.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.leeway.engine.JobExecutors;
import org.leeway.step.jobs.JobExecutor;
import picocli.CommandLine.Option;

/** The options that say where simulations run. */
final class ExecutorOption {
  private static final String OPTION = "--executor";

  @Option(
      names = OPTION,
      paramLabel = "NAME",
      description =
          "Where simulations run: local (default), slurm, or a plug-in's. It changes no digit.")
  String name = JobExecutor.LOCAL.name();

  @Option(
      names = "--executor-option",
      paramLabel = "NAME=VALUE",
      description =
          "For slurm: partition, account, time, qos, mem, constraint, throttle, array-limit.")
  List<String> options = new ArrayList<>();

  JobExecutor executor() {
    // Looking for the others would start their bundles.
    List<JobExecutor> others =
        name.equals(JobExecutor.LOCAL.name()) ? List.of() : Services.all(JobExecutor.class);
    try {
      return JobExecutors.of(others).choose(name, options);
    } catch (IllegalArgumentException refusal) {
      throw BadInput.of(OPTION, String.valueOf(refusal.getMessage()));
    }
  }
}
