package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leeway.engine.StepElements;
import org.leeway.model.workflow.Step;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Table;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** The steps that Okpokparoro and Sriramula's section 6.2 adds. */
class SparStepsTest {
  @Test
  void theDrivingValueIsTheTopOfAParabolaAndBecomesTheMean() {
    Experiment study = new Experiment("u=normal(mean=14,cov=0.05)", "v=normal(mean=2,sd=1)");
    Step runs = study.evaluate(study.design("samples", "15"), "v - (u - 13.62)^2");
    Step fit = study.add("kriging", List.of(runs), "trend", "quadratic");
    Step search =
        study.add(
            "driving-value",
            List.of(study.variables, fit),
            "variable",
            "u",
            "reach",
            "1",
            "step",
            "0.1");
    StepResult found = study.run(search);
    assertEquals(13.6, found.data().number("value"), 1e-12);
    assertEquals(2 - 0.38 * 0.38, found.data().number("centre_response"), 1e-6);
    assertEquals(21, Experiment.sections(found, Chart.class).get(0).series().get(0).size());
    Step form =
        study.add("form", List.of(study.add("limit-state", List.of(search), "formula", "15 - u")));
    assertEquals(1.4 / (0.05 * 13.6), study.run(form).data().number("beta"), 1e-4);
  }

  /** The surrogate is exact for loads that are 10 % too low, which Annex D puts right. */
  @Test
  void theCheckShowsWhatABiasDoes() {
    Experiment study = new Experiment("u=uniform(min=1,max=2)", "r=uniform(min=0,max=4)");
    Step points = study.design("method", "grid", "levels", "3");
    Step fit =
        study.add(
            "kriging",
            List.of(study.evaluate(study.design("samples", "8"), "0.9 * u")),
            "trend",
            "linear",
            "inputs",
            "u");
    Step truth = study.evaluate(points, "u");
    Step error = study.add("model-uncertainty", List.of(study.variables, fit, truth));
    StepResult check =
        study.run(study.add("surrogate-check", List.of(error, fit, truth), "resistance", "r"));
    assertEquals(1.5 / 4, check.data().number("pf_simulated"), 1e-9);
    assertEquals(1.5 / 4, check.data().number("pf_with_error"), 1e-6);
    assertEquals(1.35 / 4, check.data().number("pf_without_error"), 1e-6);
    assertTrue(
        Experiment.sections(check, Table.class).get(0).rows().get(2).toString().contains("-10"));
  }

  /** The three scenarios of G1 in the paper's Table 6, and their printed total. */
  @Test
  void theSumOverCasesIsThatOfTable6() {
    Experiment study = new Experiment("x=exponential(mean=1)");
    study.parameter("p", "0.5");
    Step limit = study.add("limit-state", List.of(study.variables), "formula", "-ln(p) - x");
    Step sum =
        study.add("case-sum", List.of(study.add("form", List.of(limit), "tolerance", "1e-9")));
    sum.getSettings()
        .add(
            StepElements.table(
                "cases",
                List.of(
                    Experiment.cells("name", "LC1", "values", "p = 4.2e-5", "weight", "0.4069"),
                    Experiment.cells("name", "LC2", "values", "p = 9.56e-4", "weight", "0.4277"),
                    Experiment.cells("name", "LC3", "values", "p = 1.31e-4", "weight", "0.1654"))));
    Data total = study.run(sum).data();
    assertEquals(4.476e-4, total.number("pf"), 0.0005e-4);
    assertEquals(9.56e-4, total.objects("cases").get(1).number("pf"), 1e-9);

    sum.getSettings().get(0).getRows().get(2).getCells().get(1).setValue("p = 2");
    assertTrue(study.run(sum).status() != Status.OK && study.run(sum).message().startsWith("LC3"));
  }
}
