package org.leeway.report.internal;

import java.util.List;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;
import org.leeway.presentation.Level;
import org.leeway.presentation.Notice;
import org.leeway.presentation.Table;
import org.leeway.step.Status;

/** The chapters that say how far the run can be relied on: the summary and the warnings. */
final class Standing {
  private final Plan plan;
  private final RunResult run;
  private final List<ShownStep> steps;

  Standing(Plan plan, RunResult run, List<ShownStep> steps) {
    this.plan = plan;
    this.run = run;
    this.steps = steps;
  }

  void summary(Page page) {
    List<String> left =
        plan.study().getSteps().stream()
            .filter(step -> run.step(Texts.of(step.getId())).isEmpty())
            .map(step -> Texts.of(step.getName()))
            .toList();
    page.add(overall(left.size()));
    if (!run.overrides().keys().isEmpty()) {
      List<String> given =
          run.overrides().keys().stream()
              .map(key -> key + " = " + run.overrides().text(key))
              .toList();
      page.add(Notice.of(Level.CAUTION, "This run overrides the study", String.join("\n", given)));
    }
    Table.Builder table = Table.builder("Steps", "Step", "Method", "Standing", "Result");
    for (ShownStep step : steps) {
      for (Notice finding : step.findings()) {
        page.add(Notice.of(finding.level(), step.name() + ": " + finding.title(), finding.text()));
      }
      table.textRow(step.name(), step.method(), standing(step), step.result().headline());
    }
    left.forEach(name -> table.textRow(name, "", "not run", ""));
    page.table(
        table.build(),
        row -> row < steps.size() ? steps.get(row).anchor() : "",
        row -> row < steps.size() ? style(steps.get(row)) : "");
  }

  void warnings(Page page) {
    Table table = warningTable();
    if (table.rows().isEmpty()) {
      page.html.paragraph("There are no warnings.", "");
    } else {
      page.add(table);
    }
  }

  private Table warningTable() {
    Table.Builder table = Table.builder("Warnings and missing answers", "Where", "Kind", "What");
    run.warnings().forEach(text -> table.textRow("The study", "warning", text));
    run.caveats().forEach(text -> table.textRow("The study", "caveat", text));
    for (ShownStep step : steps) {
      if (step.result().status() != Status.OK) {
        table.textRow(step.name(), step.result().status().label(), step.result().message());
      }
      step.result().warnings().forEach(text -> table.textRow(step.name(), "warning", text));
    }
    return table.build();
  }

  private Notice overall(int notRun) {
    List<Status> statuses = steps.stream().map(step -> step.result().status()).toList();
    long lacking = statuses.stream().filter(status -> status != Status.OK).count();
    long warnings = warningTable().rows().size() - lacking;
    String text =
        (Texts.count(steps.size(), "step") + " in this run")
            + (notRun == 0 ? "" : ", " + notRun + " left out")
            + (warnings == 0 ? ", no warnings." : ", " + Texts.count(warnings, "warning") + ".");
    if (lacking == 0) {
      // Green is kept for verdicts: that the sums are sound does not make the structure safe.
      Level level = warnings + notRun == 0 ? Level.NEUTRAL : Level.CAUTION;
      return Notice.of(level, "The answer of every step that ran stands", text);
    }
    String title =
        run.status() == Status.CANCELLED
            ? "The run was cancelled"
            : Texts.count(lacking, "step") + " without an answer that stands";
    boolean bad = statuses.stream().anyMatch(status -> Level.of(status) == Level.BAD);
    return Notice.of(bad ? Level.BAD : Level.CAUTION, title, text);
  }

  private static String standing(ShownStep step) {
    int warnings = step.result().warnings().size();
    return step.result().status().label()
        + (warnings == 0 ? "" : ", " + Texts.count(warnings, "warning"));
  }

  private static String style(ShownStep step) {
    if (step.result().status() != Status.OK) {
      return Page.style(Level.of(step.result().status()));
    }
    return step.result().warnings().isEmpty() ? "" : Page.style(Level.CAUTION);
  }
}
