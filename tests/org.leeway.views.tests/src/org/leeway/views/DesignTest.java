package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.engine.StepElements;
import org.leeway.model.workflow.Step;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Table;
import org.leeway.step.Status;
import org.leeway.step.StepResult;

/** The Design and Evaluate steps, and the views of their tables. */
class DesignTest {
  private final Experiment study =
      new Experiment("t=uniform(min=20 mm,max=40 mm)", "f=normal(mean=300 MPa,sd=30 MPa)");

  private static double[] column(StepResult result, int index) {
    return result.data().objects("columns").get(index).numbers("values");
  }

  @ParameterizedTest
  @CsvSource({
    "maximin, added, '10, 5', 35",
    "latin-hypercube, added, 7, 27",
    "sobol, samples, 64, 64",
    "grid, refinements, 1, 49"
  })
  void aLargerDesignKeepsTheEarlierRows(String method, String setting, String value, int rows) {
    double[] small = column(study.run(study.design("method", method, "samples", "20")), 1);
    Step grown =
        setting.equals("samples")
            ? study.design("method", method, setting, value)
            : study.design("method", method, "samples", "20", setting, value);
    double[] large = column(study.run(grown), 1);
    assertEquals(rows, large.length);
    assertArrayEquals(small, Arrays.copyOf(large, small.length));
  }

  private Step corners(String... range) {
    Step design = study.design("method", "grid", "levels", "2", "space", "box");
    design.getSettings().add(StepElements.table("ranges", List.of(Experiment.cells(range))));
    return design;
  }

  @Test
  void aNewColumnIsInSiAndIsShownInItsUnit() {
    Step box = corners("name", "f", "lower", "100 MPa", "upper", "0.2 GPa");
    StepResult result = study.run(study.evaluate(box, "f*t^2", "unit", "kN"));
    assertArrayEquals(new double[] {40e3, 80e3, 160e3, 320e3}, column(result, 2), 1e-6);
    List<Table> tables = Experiment.sections(result, Table.class);
    assertEquals(150, tables.get(0).rows().get(2).get(4).value(), 1e-9);
    assertEquals(List.of("t (mm)", "f (MPa)", "y (kN)"), tables.get(1).headings());
    assertEquals(
        List.of("y against t", "y against f"),
        Experiment.sections(result, Chart.class).stream().map(Chart::title).toList());
  }

  @Test
  void aColumnCanCallAWiredFunction() {
    Step rows = study.evaluate(study.design("samples", "20"), "f*t");
    Step fit = study.add("chaos", List.of(rows, study.variables), "name", "force");
    Step call = study.add("evaluate", List.of(rows, fit));
    var cells = Experiment.cells("name", "share", "formula", "force(t, f)/y");
    call.getSettings().add(StepElements.table("columns", List.of(cells)));
    assertArrayEquals(
        DoubleStream.generate(() -> 1).limit(20).toArray(), column(study.run(call), 3), 1e-9);
  }

  @Test
  void aRowWithNoValueIsNamedAndTheResultDoesNotStand() {
    Step box = corners("name", "f", "lower", "0", "upper", "1 MPa");
    StepResult result = study.run(study.evaluate(box, "t/f"));
    assertEquals(Status.INCOMPLETE, result.status());
    assertTrue(
        result.message().contains("2 of 4 rows, first in row 1, t = 20 mm"), result.message());
    assertArrayEquals(new double[] {Double.NaN, 2e-8, Double.NaN, 4e-8}, column(result, 2), 1e-20);
  }

  @ParameterizedTest
  @CsvSource({
    "ff, 1 MPa, 2 MPa, Did you mean 'f'",
    "f,  1,     2,     needs a unit like MPa",
    "f,  2 MPa, 1 MPa, must end above its start"
  })
  void aBadRangeIsRefusedBeforeTheRun(String name, String lower, String upper, String why) {
    corners("name", name, "lower", lower, "upper", upper);
    assertTrue(study.problems().contains(why), study.problems());
  }

  @ParameterizedTest
  @CsvSource({"f*t, kN, Choose a unit of that kind", "t/t, kN, by 1 [kN]", "f*tt, kN, tt"})
  void aBadColumnIsExplained(String formula, String unit, String why) {
    StepResult result = study.run(study.evaluate(study.design(), formula, "unit", unit));
    assertEquals(Status.FAILED, result.status());
    assertTrue(result.message().contains(why), result.message());
  }
}
