package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.engine.StepElements;
import org.leeway.model.environment.Environment;
import org.leeway.model.io.Library;
import org.leeway.model.turbine.Monopile;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.uncertainty.PropertyTarget;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.workflow.Step;
import org.leeway.ports.Ports;
import org.leeway.presentation.Chart;
import org.leeway.step.Status;
import org.leeway.step.StepResult;

class NaturalFrequenciesTest {
  private final Experiment study = new Experiment("t=normal(mean=60 mm,cov=0.03)");

  private Step frequencies(Turbine turbine, Environment site) {
    Step step = study.add("natural-frequencies", List.of());
    step.getSettings().add(StepElements.link("turbine", turbine));
    step.getSettings().add(StepElements.link("environment", site));
    return step;
  }

  private StepResult run(String name) {
    return study.run(frequencies(Library.turbine(name), Library.site(name)));
  }

  /** The peaks in the spectra of free decays in OpenFAST 4.2.1; see docs/structures.md. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "oc3-monopile; Tower fore-aft 1=0.2726, Tower side-side 1=0.2760",
        "oc3-spar; Tower fore-aft 1=0.4742, Tower side-side 1=0.4958, Surge=0.00806, Sway=0.00806, Heave=0.0324, Roll=0.03349, Pitch=0.03348, Yaw=0.1209",
        "iea15-semi; Tower fore-aft 1=0.4644, Tower side-side 1=0.5125, Surge=0.00739, Sway=0.00735, Heave=0.04847, Roll=0.03475, Pitch=0.03459, Yaw=0.01099"
      })
  void theLibraryIsWithinFivePercentOfOpenFast(String name, String peaks) {
    StepResult result = run(name);
    Map<String, Double> found =
        result.data().objects("modes").stream()
            .collect(Collectors.toMap(mode -> mode.text("name"), mode -> mode.number("frequency")));
    for (String peak : peaks.split(", ")) {
      String[] parts = peak.split("=");
      assertEquals(1, found.get(parts[0]) / Double.parseDouble(parts[1]), 0.05, peak);
    }
    assertEquals(
        List.of("Campbell diagram", "Mode shapes"),
        Experiment.sections(result, Chart.class).stream().map(Chart::title).toList());
  }

  @Test
  void theMonopileLiesBetweenTheBandsAndTheSparsTowerInOne() {
    StepResult pile = run("oc3-monopile");
    assertEquals(
        1 - pile.data().number("side_side") / (3 * 6.9 / 60),
        pile.data().number("separation"),
        1e-9);
    assertEquals(List.of(), pile.warnings());
    StepResult spar = run("oc3-spar");
    assertTrue(spar.data().number("separation") < 0);
    assertTrue(spar.warnings().get(0).contains("meets 3P at 9."), spar.warnings().toString());
    // The OC3-Hywind definition gives 249718 kg.
    assertEquals(249718, spar.data().number("steel_mass"), 100);
  }

  @Test
  void itsFunctionsFollowAProperty() {
    Turbine turbine = Library.turbine("oc3-monopile");
    UncertaintyModel model = (UncertaintyModel) study.variables.getSettings().get(0).getElement();
    PropertyTarget target = UncertaintyFactory.eINSTANCE.createPropertyTarget();
    target.setElement(((Monopile) turbine.getFoundation()).getCans().get(0));
    target.setProperty("thickness");
    model.getVariables().get(0).getTargets().add(target);
    Step step = frequencies(turbine, Library.site("oc3-monopile"));
    step.getSettings().add(StepElements.link("uncertainty", model));
    StepResult result = study.run(step);

    double[] mass = new double[2];
    double[] frequency = new double[3];
    double[][] walls = {{0.06, 0.08, -0.01}};
    result.output("mass", Ports.FUNCTION).orElseThrow().evaluate(walls, 2, mass);
    result.output("frequency", Ports.FUNCTION).orElseThrow().evaluate(walls, 3, frequency);
    assertEquals(8500 * 30 * Math.PI * (0.08 * 5.92 - 0.06 * 5.94), mass[1] - mass[0], 1e-6);
    assertEquals(result.data().number("fore_aft"), frequency[0], 1e-12);
    assertTrue(frequency[1] > 1.03 * frequency[0]);
    assertEquals(Double.NaN, frequency[2]);
  }

  @Test
  void soilThatCannotHoldThePileFailsTheStep() {
    Turbine turbine = Library.turbine("morato-monopile");
    ((Monopile) turbine.getFoundation()).getSoil().setStiffnessFactor("1e-4");
    StepResult result = study.run(frequencies(turbine, Library.site("morato-monopile")));
    assertEquals(Status.FAILED, result.status());
    assertTrue(result.message().contains("cannot stand under its own weight"), result.message());
  }

  @Test
  void anArgumentThatPointsNowhereIsRefused() {
    Step step = frequencies(Library.turbine("oc3-spar"), Library.site("oc3-spar"));
    step.getSettings().add(StepElements.setting("arguments", "t"));
    assertTrue(study.problems().contains("No variable 't' points at"), study.problems());
  }
}
