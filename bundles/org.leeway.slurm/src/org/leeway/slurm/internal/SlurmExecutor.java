package org.leeway.slurm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.leeway.step.jobs.Job;
import org.leeway.step.jobs.JobBatch;
import org.leeway.step.jobs.JobExecutor;
import org.leeway.step.jobs.ProgramJob;
import org.osgi.service.component.annotations.Component;

/** Hands the jobs that start programs to Slurm, and does all others on this machine. */
@Component
public final class SlurmExecutor implements JobExecutor {
  private final SlurmOptions options;

  public SlurmExecutor() {
    this(SlurmOptions.parse(Map.of()));
  }

  private SlurmExecutor(SlurmOptions options) {
    this.options = options;
  }

  @Override
  public String name() {
    return "slurm";
  }

  @Override
  public String description() {
    return "Runs external programs as job arrays on a Slurm cluster that sees the study's folder."
        + (" Options: " + String.join(", ", SlurmOptions.NAMES) + ".");
  }

  @Override
  public JobExecutor withOptions(Map<String, String> given) {
    return new SlurmExecutor(SlurmOptions.parse(given));
  }

  @Override
  public void execute(JobBatch batch) {
    List<ProgramJob> programs = new ArrayList<>();
    List<Job> others = new ArrayList<>();
    for (Job job : batch.jobs()) {
      if (job instanceof ProgramJob program) {
        programs.add(program);
      } else {
        others.add(job);
      }
    }
    batch.workers().forEach(others.size(), index -> others.get(index).run());
    if (!programs.isEmpty()) {
      new Dispatch(options, batch::isCancelled).run(programs);
    }
  }
}
