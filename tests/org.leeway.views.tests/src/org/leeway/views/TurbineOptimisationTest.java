package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.views.Experiment.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.engine.StepElements;
import org.leeway.model.base.Element;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Table;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

/** The wall of the OC3 pile, 6 m across and 30 m long, as a design variable. */
class TurbineOptimisationTest {
  private final Experiment study =
      new Experiment("wall=uniform(min=10 mm,max=90 mm)", "M=normal(mean=300 MN*m,sd=30 MN*m)");

  private Step design(Path folder, String name, String can, String variable, String value)
      throws ModelFileException {
    study.placeIn(folder);
    study.parameter("t", "60 mm");
    Study root = (Study) study.variables.eContainer();
    List<Model> linked = new ArrayList<>();
    for (String file : List.of(name, name + "-site")) {
      linked.add(
          ModelFiles.load(
              root.eResource().getResourceSet(),
              Checkout.file("examples/library/" + file + ".leeway")));
    }
    root.getLinkedModels().addAll(linked);
    var variables = (UncertaintyModel) root.getModels().get(0);
    var target = UncertaintyFactory.eINSTANCE.createPropertyTarget();
    target.setElement((Element) linked.get(0).eResource().getEObject(can));
    target.setProperty("thickness");
    variables.getVariables().get(0).getTargets().add(target);
    Step step = study.add("turbine-design", List.of());
    step.getSettings()
        .addAll(
            List.of(
                StepElements.link("turbine", linked.get(0)),
                StepElements.link("environment", linked.get(1)),
                StepElements.link("uncertainty", variables),
                StepElements.table(
                    "values", List.of(cells("variable", variable, "value", value)))));
    return step;
  }

  private Step pile(Path folder) throws ModelFileException {
    return design(folder, "oc3-monopile", "pile-can", "wall", "t");
  }

  private StepResult optimise(Step assessment) {
    Step step = study.add("design-optimisation", List.of(assessment), "further-starts", "0");
    step.getSettings()
        .add(
            StepElements.table(
                "variables", List.of(cells("parameter", "t", "range", "10 mm, 90 mm"))));
    return study.run(step);
  }

  private static double modulus(double wall) {
    return Math.PI * (Math.pow(6, 4) - Math.pow(6 - 2 * wall, 4)) / (32 * 6);
  }

  @Test
  void storedLoadsAreRescaledToTheDesignsSection(@TempDir Path folder) throws ModelFileException {
    Step problem =
        study.add(
            "limit-state",
            List.of(study.variables),
            "formula",
            "400 [MPa] - section_stress(-20 [m], M, -8 [MN])");
    Step design = pile(folder);
    study.wire(design, "stress", problem, "functions");
    Step form = study.add("form", List.of(problem));
    Step assessment = study.add("design-assessment", List.of(form, design));
    assessment
        .getSettings()
        .add(
            StepElements.table(
                "targets", List.of(cells("name", "Yield", "step", form.getName(), "beta", "4"))));
    StepResult result = optimise(assessment);
    double wall = result.data().number("optimal_t");
    assertEquals(400e6, 420e6 / modulus(wall) + 8e6 / (Math.PI * wall * (6 - wall)), 1e4);

    Table masses = Experiment.sections(result, Table.class).get(1);
    double saved = 8.5 * 30 * Math.PI * (0.06 * 5.94 - wall * (6 - wall));
    assertEquals("Pile", masses.rows().get(0).get(0).text());
    assertEquals(saved, masses.rows().get(0).get(3).value(), 1e-6);
    assertEquals(0, masses.rows().get(1).get(3).value());
    assertEquals(2, Experiment.sections(result, Chart.class).get(0).series().size());
  }

  @Test
  void theRotorsSpeedHoldsTheFirstFrequencyUp(@TempDir Path folder) throws ModelFileException {
    StepResult result =
        optimise(study.add("design-assessment", List.of(pile(folder)), "separation", "15 %"));
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(List.of("1P separation"), result.data().texts("binding"));
    Data optimum = result.data().object("optimum");
    assertEquals(1.15 * 12.1 / 60, optimum.object("turbine").number("frequency"), 1e-5);
    assertEquals(0.85 * 3 * 6.9 / 60, optimum.objects("constraints").get(1).number("limit"), 1e-12);
  }

  @Test
  void slendernessCountsInEveryCanAndCostMayBeTheObjective(@TempDir Path folder)
      throws ModelFileException {
    Step assessment =
        study.add(
            "design-assessment",
            List.of(pile(folder)),
            "slenderness",
            "240",
            "objective",
            "(2*mass_pile + 3*mass_tower)/1 [t]");
    Data found = optimise(assessment).data();
    assertEquals(0.025, found.number("optimal_t"), 1e-6);
    assertEquals(
        "pile at -20 m", found.object("optimum").objects("constraints").get(0).text("where"));
    double pile = 8.5 * 30 * Math.PI * 0.025 * 5.975;
    // Simpson's rule is exact for the tower, whose diameter and wall taper linearly.
    double tower = 8.5 * 77.6 * Math.PI * (0.027 * 5.973 + 4 * 0.023 * 4.912 + 0.019 * 3.851) / 6;
    assertEquals(2 * pile + 3 * tower, found.number("objective"), 0.01);
  }

  @Test
  void aBucklingCheckHoldsAtTheWorstSectionOfItsRange(@TempDir Path folder)
      throws ModelFileException {
    Step check = study.add("design-check", List.of(), "check", "local_buckling_moment");
    Step assessment = study.add("design-assessment", List.of(pile(folder), check, study.variables));
    List<Setting> row =
        cells(
            "name",
            "Buckling",
            "value",
            "M*(90 [m] - z)/110 [m]",
            "limit",
            "local_buckling_moment(D_z, t_z, fy_z, E_z)",
            "from",
            "-15 m",
            "to",
            "10 m");
    assessment.getSettings().add(StepElements.table("constraints", List.of(row)));
    Data found = optimise(assessment).data();
    double wall = found.number("optimal_t");
    double plastic = 345e6 * (216 - Math.pow(6 - 2 * wall, 3)) / 6;
    assertEquals(300e6 * 105 / 110, plastic * (1 - 0.84 * 6 / wall * 345 / 210e3), 1e4);
    assertEquals(
        "pile at -15 m", found.object("optimum").objects("constraints").get(0).text("where"));
  }

  /**
   * The OC3 spar's tower bends at about 0.47 Hz afloat, and surge and pitch are far below 0.1 Hz.
   */
  @Test
  void aFloatersRigidModesAreNoBendingModes(@TempDir Path folder) throws ModelFileException {
    Data found = study.run(design(folder, "oc3-spar", "tower-can", "wall", "27 mm")).data();
    assertEquals(0.47, found.number("frequency"), 0.04);
  }

  @ParameterizedTest
  @CsvSource({"wall, 3, in a unit like m", "M, t, No design variable named M", "wall, -t, must be"})
  void aValueThatCannotBeMeantIsRefused(
      String variable, String value, String why, @TempDir Path folder) throws ModelFileException {
    design(folder, "oc3-monopile", "pile-can", variable, value);
    assertTrue(study.problems().contains(why), study.problems());
  }
}
