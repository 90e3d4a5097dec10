package org.leeway.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.engine.Plan;
import org.leeway.engine.RunOptions;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepRecord;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Study;
import org.leeway.ports.Ports;
import org.leeway.step.Status;
import org.leeway.step.StepDescription;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code leeway solve}. */
@Command(
    name = "solve",
    description = "Solve one reliability problem. Failure is g <= 0.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  leeway solve --var 'R=lognormal(mean=355 MPa,cov=0.05)' \\",
      "    --var 'S=gumbel(mean=200 MPa,sd=30 MPa)' --limit-state 'R - S' --method form"
    })
final class SolveCommand implements Callable<Integer> {
  private static final String OURS = "org.leeway.";
  private static final Map<String, String> SHORT_NAMES =
      Map.of(OURS + "monte-carlo", "mc", OURS + "latin-hypercube", "lhs");

  private final LeewayCommand root;

  @Option(
      names = "--var",
      required = true,
      paramLabel = "NAME=LAW",
      description = "A random variable. An argument that names another makes it conditional.")
  List<String> variables = new ArrayList<>();

  @Option(
      names = "--limit-state",
      required = true,
      paramLabel = "G",
      description = "The formula g.")
  String limitState = "";

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "auto (default), form, sorm, mc, lhs, is, cross-entropy, subset, directional, active,"
              + " or the id of a plug-in's solver.")
  String method = "auto";

  @Option(names = "--cov", paramLabel = "X", description = "Sample until this CoV (default: 0.05).")
  @Nullable
  String cov;

  @Option(names = "--max-samples", paramLabel = "N", description = "But stop here (default: 1e8).")
  @Nullable
  String maxSamples;

  @Option(names = "--samples", paramLabel = "N", description = "Take exactly N samples instead.")
  @Nullable
  String samples;

  @Option(
      names = "--max-calls",
      paramLabel = "N",
      description = "active: the most calls of g (default: 400).")
  @Nullable
  String maxCalls;

  @Option(
      names = "--batch",
      paramLabel = "N",
      description = "active: the calls made side by side (default: 4).")
  @Nullable
  String batch;

  @Option(
      names = "--criterion",
      paramLabel = "NAME",
      description = "active: sur-bichon (default), u or expected-feasibility.")
  @Nullable
  String criterion;

  @Option(
      names = "--sampling",
      paramLabel = "NAME",
      description = "active: automatic (default), monte-carlo or importance.")
  @Nullable
  String sampling;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 1).")
  @Nullable
  String seed;

  @Option(names = "--correlation", paramLabel = "A,B=RHO", description = "A Pearson correlation.")
  List<String> correlations = new ArrayList<>();

  @Option(names = "--param", paramLabel = "NAME=VALUE", description = "A named constant.")
  List<String> parameters = new ArrayList<>();

  @Option(names = "--term", paramLabel = "NAME=FORMULA", description = "A named part of g.")
  List<String> terms = new ArrayList<>();

  @Option(
      names = "--period",
      paramLabel = "TIME",
      description = "The time over which the loads are maxima (default: 1 year).")
  @Nullable
  String period;

  @Mixin final Threads threads = new Threads();

  @Option(
      names = "--save",
      paramLabel = "STUDY",
      description = "Also write the problem as a study: a .leeway file, or a folder.")
  @Nullable
  Path save;

  SolveCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    RunOptions options = threads.options();
    StepCatalog catalog = Services.get(StepCatalog.class);
    SolveStudy described = describe(catalog);
    Plan plan = Plan.of(described.finish(), catalog);
    List<BadInput.Entry> problems = plan.problems().stream().map(described::explain).toList();
    if (!plan.isRunnable()) {
      throw new BadInput(problems);
    }
    problems.forEach(warning -> root.terminal.err().println(warning.text()));
    Path target = save;
    if (target != null) {
      save(plan.study(), target);
    }

    RunResult run = ProgressBar.run(plan, options, root.terminal);
    StepRecord solver = run.steps().get(run.steps().size() - 1);
    solver.result().warnings().forEach(each -> root.terminal.err().println("warning: " + each));
    Status status = solver.result().status();
    if (status != Status.OK) {
      root.terminal.err().println(status.label() + ": " + solver.result().message());
    }
    if (root.json) {
      root.terminal.out().println(answer(run, solver).toJson());
    } else {
      SolveText.print(solver, root.terminal);
    }
    return LeewayCommand.exitCode(status);
  }

  private SolveStudy describe(StepCatalog catalog) {
    StepDescription solver = solver(catalog);
    SolveStudy study = new SolveStudy(catalog, solver);
    parameters.forEach(study::addParameter);
    variables.forEach(study::addVariable);
    correlations.forEach(study::addCorrelation);
    terms.forEach(study::addTerm);
    study.setOnLimitState("--limit-state", "formula", limitState);
    if (period != null) {
      study.setOnLimitState("--period", "period", period);
    }
    pass("cov", cov, solver, study);
    pass("max-samples", maxSamples, solver, study);
    pass("samples", samples, solver, study);
    pass("max-calls", maxCalls, solver, study);
    pass("batch", batch, solver, study);
    pass("criterion", criterion, solver, study);
    pass("sampling", sampling, solver, study);
    pass("seed", seed, solver, study);
    return study;
  }

  private void pass(String name, @Nullable String text, StepDescription solver, SolveStudy study) {
    if (text == null) {
      return;
    }
    if (solver.setting(name).isPresent()) {
      study.setOnSolver("--" + name, name, text);
    } else {
      root.terminal
          .err()
          .println("warning: --" + name + " has no effect on " + solver.label() + ".");
    }
  }

  /** A method is any step type that turns a problem into a probability. */
  private StepDescription solver(StepCatalog catalog) {
    List<StepDescription> solvers =
        catalog.all().stream()
            .map(StepType::description)
            .filter(type -> type.inputs().size() == 1 && !type.outputs().isEmpty())
            .filter(type -> type.inputs().get(0).type().id().equals(Ports.PROBLEM.id()))
            .filter(type -> type.outputs().get(0).type().id().equals(Ports.ESTIMATE.id()))
            .toList();
    String wanted = method.toLowerCase(Locale.ROOT);
    for (StepDescription type : solvers) {
      if (type.id().equals(method)
          || type.id().equals(OURS + wanted)
          || nameOf(type).equals(wanted)) {
        return type;
      }
    }
    String names = String.join(", ", solvers.stream().map(SolveCommand::nameOf).toList());
    throw BadInput.of(
        "--method", "\"" + method + "\" is not installed. Choose from: " + names + ".");
  }

  private static String nameOf(StepDescription type) {
    return SHORT_NAMES.getOrDefault(type.id(), type.id().replace(OURS, ""));
  }

  private static void save(Study study, Path target) {
    boolean named =
        target.toString().endsWith("." + ModelFiles.EXTENSION) && !Files.isDirectory(target);
    Path file = named ? target : target.resolve(ModelFiles.STUDY_FILE);
    try {
      ModelFiles.save(ModelFiles.create(ModelFiles.newResourceSet(), file, study));
    } catch (ModelFileException fault) {
      throw BadInput.of(fault);
    }
  }

  private Data answer(RunResult run, StepRecord solver) {
    Data.Builder answer = Data.builder().put("status", "").put("method", method);
    // Scripts rely on these keys, even when a solver breaks down before giving any.
    List.of("pf", "beta", "cov").forEach(key -> answer.put(key, Double.NaN));
    List<String> warnings = new ArrayList<>(run.warnings());
    run.steps().forEach(step -> warnings.addAll(step.result().warnings()));
    return answer
        .put("calls", 0)
        .put("seconds", solver.seconds())
        .putAll(solver.toData().without(List.of("provenance", "figures")))
        .putTexts("warnings", warnings)
        .build();
  }
}
