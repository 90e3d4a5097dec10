package org.leeway.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.engine.StepRecord;
import org.leeway.model.Ids;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.report.ReportWriter;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code leeway contour}: a study of three steps, made in memory. */
@Command(
    name = "contour",
    description =
        "Fit a joint model to two columns of a record, and draw its environmental contour.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  leeway contour buoy.txt --columns WVHT,APD --years 50 --out contour"
    })
final class ContourCommand implements Callable<Integer> {
  private final LeewayCommand root;
  private final Map<EObject, String> options = new HashMap<>();

  @Parameters(paramLabel = "FILE", description = "A record that an installed reader knows.")
  Path file = Path.of("");

  @Option(
      names = "--columns",
      required = true,
      split = ",",
      paramLabel = "HS,TZ",
      hideParamSyntax = true,
      description =
          "Two columns, by heading or by number from 1: wave height and period, or wind speed.")
  List<String> columns = new ArrayList<>();

  @Option(names = "--years", paramLabel = "N", description = "The return period (default: 50).")
  double years = 50;

  @Option(names = "--method", paramLabel = "NAME", description = "iform (default), isorm or ds.")
  String method = "iform";

  @Option(
      names = "--state-hours",
      paramLabel = "H",
      description = "How long a state lasts (default: 1).")
  double stateHours = 1;

  @Option(names = "--model", paramLabel = "NAME", description = "conditional (default) or vine.")
  String model = "conditional";

  @Option(
      names = "--tail-weight",
      paramLabel = "NAME",
      description = "none, linear, quadratic (default) or cubic.")
  String tailWeight = "quadratic";

  @Option(
      names = "--conditions",
      paramLabel = "N",
      description = "The number of design conditions (default: 10).")
  String conditions = "10";

  @Option(
      names = "--bootstrap",
      paramLabel = "N",
      description = "Refits for the 95 %% band; 0 for none (default: 100).")
  String bootstrap = "100";

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 1).")
  String seed = "1";

  @Mixin final Threads threads = new Threads();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the report, with the contour over the record.")
  Optional<Path> out = Optional.empty();

  ContourCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    CurveOptions.positive("--years", years);
    CurveOptions.positive("--state-hours", stateHours);
    ContourColumns found = ContourColumns.find(file, columns);
    StepCatalog catalog = Services.get(StepCatalog.class);
    Plan plan = Plan.of(study(found, catalog), catalog);
    if (!plan.isRunnable()) {
      throw new BadInput(
          plan.problems().stream()
              .map(
                  each ->
                      BadInput.Entry.ofOption(
                          each.isError(),
                          options.getOrDefault(each.element(), ""),
                          each.column(),
                          each.message()))
              .toList());
    }
    RunResult run = ProgressBar.run(plan, threads.options(), root.terminal);
    for (StepRecord step : run.steps()) {
      if (step.result().status() == Status.FAILED) {
        String message = step.result().message();
        throw BadInput.of("", message.contains(file.toString()) ? message : file + ": " + message);
      }
    }
    List<String> warnings =
        run.steps().stream().flatMap(step -> step.result().warnings().stream()).distinct().toList();
    warnings.forEach(each -> root.terminal.err().println("warning: " + each));
    out.ifPresent(folder -> write(plan, run, folder));
    ContourAnswer answer =
        new ContourAnswer(found, run.steps().get(1).result().data(), run.steps().get(2).result());
    if (root.json) {
      root.terminal.out().println(answer.json(warnings));
    } else if (run.status() == Status.OK) {
      answer.print(root.terminal);
      out.ifPresent(
          folder -> root.terminal.out().println("\nReport: " + folder.resolve("report.html")));
    }
    return LeewayCommand.exitCode(run.status());
  }

  private Study study(ContourColumns found, StepCatalog catalog) {
    Study study = WorkflowFactory.eINSTANCE.createStudy();
    study.setName("Contour of " + file.getFileName());
    Step table =
        SolveStudy.append(study, catalog.find("org.leeway.table-file").orElseThrow().description());
    set(table, "", "file", String.valueOf(file.getFileName()));
    table
        .getSettings()
        .add(
            StepElements.table(
                "columns",
                Stream.concat(
                        found.time().stream()
                            .map(name -> List.of(StepElements.setting("column", name))),
                        IntStream.range(0, 2)
                            .mapToObj(
                                k ->
                                    List.of(
                                        StepElements.setting("column", found.names().get(k)),
                                        StepElements.setting("unit", found.units().get(k)))))
                    .toList()));
    Step fit =
        SolveStudy.append(study, catalog.find("org.leeway.site-fit").orElseThrow().description());
    fit.getSettings()
        .add(
            StepElements.table(
                "columns",
                IntStream.range(0, 2)
                    .mapToObj(
                        k ->
                            List.of(
                                StepElements.setting("column", found.names().get(k)),
                                StepElements.setting("quantity", found.quantities().get(k))))
                    .toList()));
    set(fit, "--state-hours", "state-duration", NumberText.of(stateHours, 15) + " h");
    set(fit, "--model", "model", model);
    set(fit, "--tail-weight", "tail-weight", tailWeight);
    Step contour =
        SolveStudy.append(study, catalog.find("org.leeway.contour").orElseThrow().description());
    set(contour, "--years", "return-period", NumberText.of(years, 15) + " year");
    set(contour, "--method", "method", method.toLowerCase(Locale.ROOT));
    set(contour, "--conditions", "conditions", conditions);
    set(contour, "--bootstrap", "bootstrap", bootstrap);
    set(contour, "--seed", "seed", seed);
    Ids.assignMissing(study);
    try {
      // Never saved, but its paths need a folder to start from.
      ModelFiles.create(
          ModelFiles.newResourceSet(),
          file.toAbsolutePath().resolveSibling("contour." + ModelFiles.EXTENSION),
          study);
    } catch (ModelFileException fault) {
      throw BadInput.of(fault);
    }
    return study;
  }

  private void set(Step step, String option, String name, String text) {
    Setting setting = StepElements.setting(name, text);
    options.put(setting, option);
    step.getSettings().add(setting);
  }

  private static void write(Plan plan, RunResult run, Path folder) {
    try {
      run.write(Files.createDirectories(folder));
      Services.get(ReportWriter.class).write(plan, run, folder);
    } catch (IOException fault) {
      throw BadInput.of(
          "--out",
          "Cannot write into " + folder + " (" + fault.getMessage() + "). Choose another folder.");
    }
  }
}
