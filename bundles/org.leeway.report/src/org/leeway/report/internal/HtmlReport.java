package org.leeway.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.leeway.diagram.WorkflowPicture;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepRecord;
import org.leeway.model.Ids;
import org.leeway.presentation.ResultViews;
import org.leeway.report.ReportWriter;
import org.leeway.step.StepDescription;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Puts the chapters of the report together. */
@Component
public final class HtmlReport implements ReportWriter {
  private record Chapter(String name, Runnable body) {}

  private final StepCatalog catalog;
  private final ResultViews views;

  @Activate
  public HtmlReport(@Reference StepCatalog catalog, @Reference ResultViews views) {
    this.catalog = catalog;
    this.views = views;
  }

  @Override
  public void write(Plan plan, RunResult run, Path folder) throws IOException {
    List<ShownStep> steps = shown(run);
    Standing standing = new Standing(plan, run, steps);
    Page page = new Page();
    List<Chapter> chapters =
        List.of(
            new Chapter("Summary", () -> standing.summary(page)),
            new Chapter("Workflow", () -> diagram(page, plan, run)),
            new Chapter("Inputs", () -> Inputs.write(page, plan, run)),
            new Chapter("Methods", () -> Methods.write(page, steps)),
            new Chapter("Results", () -> steps.forEach(step -> result(page, plan, step))),
            new Chapter("Warnings", () -> standing.warnings(page)),
            new Chapter("Provenance", () -> Provenance.write(page, plan, run, steps)));
    start(page.html, plan, run, chapters);
    for (int index = 0; index < chapters.size(); index++) {
      page.chapter(index + 1, chapters.get(index).name());
      chapters.get(index).body().run();
    }
    page.html.close("main").close("body").close("html").line();
    run.writeBeside(folder, FILE_NAME, page.html.toString());
  }

  private List<ShownStep> shown(RunResult run) {
    List<ShownStep> steps = new ArrayList<>();
    for (StepRecord step : run.steps()) {
      Optional<StepDescription> type =
          catalog.find(step.provenance().text("step_type")).map(StepType::description);
      steps.add(new ShownStep(steps.size() + 1, step, type, views.sections(step.result())));
    }
    return steps;
  }

  private static void start(Html html, Plan plan, RunResult run, List<Chapter> chapters)
      throws IOException {
    html.markup("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.open("meta", "charset", "utf-8");
    html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.open(
        "meta",
        "http-equiv",
        "Content-Security-Policy",
        "content",
        "default-src 'none'; style-src 'unsafe-inline'; img-src data:");
    html.element("title", run.study() + " - Leeway report").line();
    try (InputStream style =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      html.open("style").markup(new String(style.readAllBytes(), StandardCharsets.UTF_8));
    }
    html.close("style").close("head").open("body").open("main").line();
    html.paragraph("Reliability report · Leeway " + run.leewayVersion(), "note");
    html.element("h1", run.study()).paragraph(Texts.of(plan.study().getDescription()), "");
    html.open("nav");
    chapters.forEach(each -> html.element("a", each.name(), "href", "#" + Ids.slug(each.name())));
    html.close("nav").line();
  }

  private void diagram(Page page, Plan plan, RunResult run) {
    String svg = WorkflowPicture.svg(plan.study(), catalog, Optional.of(run));
    page.html.open("figure", "class", "diagram").markup(svg).close("figure").line();
  }

  private static void result(Page page, Plan plan, ShownStep step) {
    page.part(step.name(), step.anchor());
    page.html.paragraph(step.name().equals(step.method()) ? "" : step.method(), "note");
    plan.study().getSteps().stream()
        .filter(each -> step.record().id().equals(each.getId()))
        .forEach(each -> page.html.paragraph(Texts.of(each.getDescription()), ""));
    step.sections().forEach(page::add);
    if (step.sections().isEmpty()) {
      page.html.paragraph(step.result().headline(), "");
    }
  }
}
