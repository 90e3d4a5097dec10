package org.leeway.report.internal;

import java.util.HashMap;
import java.util.Map;
import org.leeway.engine.Plan;
import org.leeway.engine.RunResult;
import org.leeway.model.Links;
import org.leeway.model.base.Model;
import org.leeway.model.environment.Environment;
import org.leeway.model.workflow.Study;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** The chapter of what went into the run. */
final class Inputs {
  private Inputs() {}

  static void write(Page page, Plan plan, RunResult run) {
    Study study = plan.study();
    page.addIfFilled(parameters(study, run));
    Table.Builder overrides =
        Table.builder("Overrides", "Parameter or setting", "Value in this run")
            .note("These replaced the study's own values.");
    run.overrides().keys().forEach(key -> overrides.textRow(key, run.overrides().text(key)));
    page.addIfFilled(overrides);
    for (Model model : Links.models(study, Model.class)) {
      if (!(model instanceof Study) && !isPartOfSite(model)) {
        String kind = model instanceof Environment ? "Site" : Texts.words(model.eClass().getName());
        page.part(kind + ": " + Texts.of(model.getName()), "");
        page.html.paragraph(Texts.of(model.getDescription()), "");
        ModelTables.write(page, model);
      }
    }
    if (!study.getNotes().isEmpty()) {
      page.part("Notes", "");
      study.getNotes().forEach(note -> page.add(Paragraph.of("", Texts.of(note.getText()))));
    }
  }

  private static boolean isPartOfSite(Model model) {
    return model.eContainer() != null && !(model.eContainer() instanceof Study);
  }

  private static Table.Builder parameters(Study study, RunResult run) {
    Map<String, String> meanings = new HashMap<>();
    study
        .getParameters()
        .forEach(each -> meanings.put(Texts.of(each.getName()), Texts.of(each.getDescription())));
    Table.Builder table =
        Table.builder("Parameters", "Name", "Value", "Unit", "Given as", "Description");
    for (String name : run.parameters().keys()) {
      Data parameter = run.parameters().object(name);
      double value = Unit.parse(parameter.text("unit")).fromSi(parameter.number("value"));
      String overridden = run.overrides().has(name) ? " (overridden)" : "";
      table.row(
          Cell.text(name),
          Cell.number(value, NumberText.of(value)),
          Cell.text(parameter.text("unit")),
          Cell.text(parameter.text("formula") + overridden),
          Cell.text(meanings.getOrDefault(name, "")));
    }
    return table;
  }
}
