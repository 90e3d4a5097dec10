package org.leeway.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.engine.Plan;
import org.leeway.engine.RunOptions;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepRecord;
import org.leeway.engine.StudyFolders;
import org.leeway.model.io.ModelFiles;
import org.leeway.report.ReportWriter;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code leeway run}. */
@Command(
    name = "run",
    description = "Run a study, and write results.json and report.html.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class RunCommand implements Callable<Integer> {
  private static final int LONGEST_HEADLINE = 70;

  private final LeewayCommand root;

  @Mixin final StudyArgument study = new StudyArgument();
  @Mixin final Threads threads = new Threads();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: results, beside the study).")
  @Nullable
  Path out;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Where steps' results are kept (default: .leeway-cache, beside the study).")
  @Nullable
  Path cache;

  @Option(
      names = "--no-cache",
      description = "Compute everything, and keep nothing for later runs.")
  boolean noCache;

  @Mixin final ExecutorOption executor = new ExecutorOption();
  @Mixin final ConsentOption consent = new ConsentOption();

  RunCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    RunOptions options = threads.options().withExecutor(executor.executor());
    Plan plan = study.plan();
    Path file = ModelFiles.pathOf(plan.study()).orElseThrow();
    // As with the examples of a read-only installation.
    boolean readOnly = !Files.isWritable(file.toAbsolutePath().getParent());
    Path folder =
        writable(out != null ? out : readOnly ? awayFrom(file) : StudyFolders.results(file));
    Path usualCache = StudyFolders.cache(readOnly ? folder.resolve(file.getFileName()) : file);
    options =
        noCache
            ? options.withWorkFolder(folder.resolve("runs"))
            : options.withCache(cache != null ? cache : usualCache);
    options = options.withConsent(permit -> consent.decide(file, permit, root.terminal));

    RunResult run;
    try (Interruption interruption = Interruption.watch()) {
      run = ProgressBar.run(plan, options.withCancellation(interruption::happened), root.terminal);
    }
    printWarnings(run);
    if (!root.json) {
      printSummary(run);
    }
    Data.Builder answer = Data.builder().putAll(run.toData());
    int exitCode = LeewayCommand.exitCode(run.status());
    try {
      run.write(folder);
      Services.get(ReportWriter.class).write(plan, run, folder);
      if (!root.json) {
        root.terminal.out().println("\nReport: " + folder.resolve("report.html"));
      }
    } catch (IOException failure) {
      root.terminal.err().println("error: " + failure.getMessage());
      answer
          .put("status", Status.FAILED.key())
          .put("message", String.valueOf(failure.getMessage()));
      exitCode = LeewayCommand.NO_ANSWER;
    }
    if (root.json) {
      root.terminal.out().println(answer.build().toJson());
    }
    return exitCode;
  }

  private Path awayFrom(Path study) {
    String name = study.getFileName().toString().replaceFirst("\\.leeway$", "");
    Path folder =
        Path.of(
            "leeway-results",
            name.equals("study")
                ? String.valueOf(study.toAbsolutePath().getParent().getFileName())
                : name);
    root.terminal
        .err()
        .println("The study's folder is read-only, so the results go into " + folder + ".");
    return folder;
  }

  /** Found out now, rather than after hours of computing. */
  private static Path writable(Path folder) {
    folder.toFile().mkdirs();
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw BadInput.of("", "Cannot write into " + folder + ". Choose another folder with --out.");
    }
    return folder;
  }

  private void printWarnings(RunResult run) {
    run.warnings().forEach(warning -> root.terminal.err().println("warning: " + warning));
    run.caveats().forEach(caveat -> root.terminal.err().println("caveat: " + caveat));
    for (StepRecord step : run.steps()) {
      StepResult result = step.result();
      String name = step.name() + ": ";
      result.warnings().forEach(each -> root.terminal.err().println("warning: " + name + each));
      if (result.status() != Status.OK && result.status() != Status.SKIPPED) {
        root.terminal.err().println(result.status().label() + ": " + name + result.message());
      }
    }
  }

  private void printSummary(RunResult run) {
    List<List<String>> rows = new ArrayList<>();
    for (StepRecord step : run.steps()) {
      StepResult result = step.result();
      String headline = result.headline().equals(result.status().label()) ? "" : result.headline();
      if (headline.length() > LONGEST_HEADLINE) {
        headline = headline.substring(0, LONGEST_HEADLINE) + "...";
      }
      rows.add(List.of(step.name(), result.status().label(), headline, Standing.of(result.data())));
    }
    root.terminal.out().println(run.study());
    root.terminal.table("  ", rows);
  }
}
