package org.leeway.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leeway.model.workflow.Step;
import org.leeway.step.Status;
import org.leeway.step.StepResult;

class SystemTest {
  private final Workflow flow = new Workflow();

  private Step system(String kind, Step... parts) {
    return flow.add("system", List.of(parts), "kind", kind);
  }

  private Step part(String g) {
    return flow.limitState(g, "1 year");
  }

  @Test
  void systemsNestAndAnySolverTakesThem() {
    Step band = system("parallel", part("10 - X"), part("1e6*(X - 11)"));
    Step whole = system("series", band, part("12 - X"));
    double exact = Math.exp(-10) - Math.exp(-11) + Math.exp(-12);
    for (String method : List.of("auto", "directional")) {
      StepResult result = flow.run(flow.add(method, List.of(whole), "cov", "0.02"));
      assertEquals(Status.OK, result.status(), result.message());
      assertEquals(1, result.data().number("pf") / exact, 0.08, method);
    }
  }

  @Test
  void partsNeedOneReferencePeriod() {
    system("series", part("10 - X"), flow.limitState("12 - X", "50 year"));
    assertTrue(flow.problems().contains("1 year and 50 years"), flow.problems());
  }

  @Test
  void partsNeedTheSameVariables() {
    Step other = flow.add("limit-state", List.of(flow.secondVariables()), "formula", "9 - X");
    system("series", part("10 - X"), other);
    assertTrue(flow.problems().contains("the same Variables step"), flow.problems());
  }

  @Test
  void aSweepCanChangeOnePart() {
    flow.parameter("limit", "5");
    Step solver =
        flow.add("directional", List.of(system("series", part("limit - X"), part("8 - X"))));
    StepResult swept =
        flow.run(flow.add("sweep", List.of(solver), "parameter", "limit", "values", "6, 9"));
    double[] pf = swept.data().objects("series").get(0).object("values").numbers("pf");
    assertEquals(1, pf[0] / Math.exp(-6), 0.01);
    assertEquals(1, pf[1] / Math.exp(-8), 0.01);
  }
}
