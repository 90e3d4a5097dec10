package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.step.data.Data;

/** A user's file, through the Table file step and into distributions. */
class OwnDataTest {
  private static final String CSV =
      "Hs (cm);Air (degC);Odd (furlong);w\n100;10;1;1\n200;20;2;1\n300;30;3;2\n400;77;4;0\n600;40;5;4\n";
  private static final String MODEL =
      """
      <model xsi:type="uncertainty:UncertaintyModel" id="u" name="U">
        <variable id="hs" name="Hs" family="constant"><argument name="value" value="9 m"/></variable>
        <variable id="x" name="X" family="uniform"><argument name="min" value="-1"/><argument name="max" value="1"/></variable>
      </model>
      <step id="v" name="v" type="org.leeway.variables"><setting name="model" element="u"/>
        <output id="v.out" name="variables" type="org.leeway.variables"/></step>
      """;

  @TempDir Path folder;

  /** A step whose inputs and settings are {@code name=value}; an input's value is a step. */
  private static String step(String id, String type, String... parts) {
    StringBuilder step =
        new StringBuilder(
            "<step id='" + id + "' name='" + id + "' type='org.leeway." + type + "'>");
    StringBuilder wires = new StringBuilder();
    for (String part : parts) {
      String[] pair = part.split("=", 2);
      if (part.startsWith("<")) {
        step.append(part);
      } else if (pair[0].matches("table|variables")) {
        String port = id + "." + pair[0];
        step.append(
            "<input id='" + port + "' name='" + pair[0] + "' type='org.leeway." + pair[0] + "'/>");
        wires.append(
            "<wire id='" + port + ".wire' source='" + pair[1] + ".out' target='" + port + "'/>");
      } else {
        step.append("<setting name='" + pair[0] + "' value='" + pair[1] + "'/>");
      }
    }
    String output =
        type.matches("table-file|propagation")
            ? "table"
            : type.equals("chaos") ? "function" : "variables";
    return step
        + "<output id='"
        + id
        + ".out' name='"
        + output
        + "' type='org.leeway."
        + output
        + "'/></step>"
        + wires;
  }

  private Call run(String... steps) throws IOException {
    Files.writeString(folder.resolve("a.csv"), CSV);
    Call call = Call.of("run", Plugins.study(folder, String.join("", steps)).toString(), "--json");
    Path report = folder.resolve("results/report.html");
    assertFalse(Files.exists(report) && Files.readString(report).contains("cannot be shown"));
    return call;
  }

  private static Data result(Call call, String step) {
    assertTrue(call.json().has("steps"), call.out());
    return call.json().object("steps").object(step);
  }

  private static void assertSays(Call call, int exit, String part) {
    assertEquals(exit, call.exit(), call.err());
    assertTrue((call.out() + call.err()).contains(part), call.out() + call.err());
  }

  @Test
  void statsKeepsTheFilesUnitsAndTheStepGivesSi() throws IOException {
    Call call = run(step("t", "table-file", "file=a.csv", "missing=77"));
    List<Data> columns = result(call, "t").objects("columns");
    assertEquals(
        List.of("Hs", "Air", "w"), columns.stream().map(each -> each.text("name")).toList());
    assertArrayEquals(new double[] {1, 2, 3, 4, 6}, columns.get(0).numbers("values"));
    assertArrayEquals(
        new double[] {283.15, 293.15, 303.15, Double.NaN, 313.15},
        columns.get(1).numbers("values"),
        1e-12);
    assertSays(call, 0, "a unit that Leeway does not know");
    Data stats = Call.of("stats", folder.resolve("a.csv").toString(), "--json").json();
    assertEquals(320, stats.object("channels").object("Hs").number("mean"));
  }

  @Test
  void aChosenColumnCanBeRenamedAndGivenAUnit() throws IOException {
    String row =
        "<setting name='columns'><row><cell name='column' value='w'/><cell name='name' value='F'/><cell name='unit' value='kN'/></row></setting>";
    Data column =
        result(run(step("t", "table-file", "file=a.csv", row)), "t").objects("columns").get(0);
    assertEquals("F", column.text("name"));
    assertEquals(4000, column.numbers("values")[4]);
    assertSays(
        run(step("t", "table-file", "file=a.csv", row.replace("'w'", "'hs'"))), 1, "Did you mean");
  }

  @Test
  void aWeightedFitReplacesTheVariableOfItsName() throws IOException {
    Call call =
        run(
            MODEL,
            step("t", "table-file", "file=a.csv"),
            step("f", "fit", "table=t", "variables=v", "column=Hs", "weights=w", "use=normal"),
            step("p", "propagation", "variables=f", "formula=2*Hs"));
    // (1 + 2 + 2 * 3 + 4 * 6) / 8, and the same for the squares.
    assertEquals(4.125, result(call, "f").number("mean"), 1e-12);
    assertEquals(Math.sqrt(167.0 / 8 - 4.125 * 4.125), result(call, "f").number("sd"), 1e-5);
    assertEquals(
        8.25, result(call, "p").number("mean"), 2 * result(call, "p").number("mean_error"));
    assertEquals("cm", result(call, "p").text("unit"));
  }

  @Test
  void aPropagationCallsASurrogateOfAnothersSamples() throws IOException {
    String function = " name='functions' type='org.leeway.function'/>";
    Call call =
        run(
            MODEL,
            step("first", "propagation", "variables=v", "formula=X^2", "name=y", "samples=100"),
            step("c", "chaos", "table=first", "variables=v", "response=y"),
            step("p", "propagation", "variables=v", "formula=3*y(X)", "<input id='p.f'" + function),
            "<wire id='call' source='c.out' target='p.f'/>");
    // The square of a uniform variable on [-1, 1] has the mean 1/3 and the variance 4/45.
    assertEquals(1, result(call, "p").number("mean"), 2 * result(call, "p").number("mean_error"));
    assertEquals(
        Math.sqrt(0.8), result(call, "p").number("sd"), 2 * result(call, "p").number("sd_error"));
  }

  @Test
  void aTailThatRestsOnABoundIsPointedOut() throws IOException {
    Call call =
        run(
            step("wide", "maximum-entropy", "name=Y", "lower=0", "upper=100", "mean=1", "sd=1.5"),
            step(
                "narrow", "maximum-entropy", "name=Y", "lower=0", "upper=100", "mean=1", "sd=0.5"));
    assertSays(call, 0, "rises again towards 100");
    assertEquals(List.of(), result(call, "narrow").texts("warnings"));
  }

  @Test
  void whatHasNoAnswerGetsNone() throws IOException {
    Call call =
        run(
            MODEL,
            step("t", "table-file", "file=a.csv"),
            step("units", "kernel-density", "table=t", "variables=v", "column=Hs", "name=X"),
            step("zero", "fit", "table=t", "column=w", "use=lognormal", "replicates=0"),
            step("wide", "maximum-entropy", "name=Y", "lower=0", "mean=1", "cov=2"),
            step("root", "propagation", "variables=v", "formula=sqrt(X)"),
            step("heavy", "propagation", "variables=v", "formula=1/X", "max-samples=1000"),
            step("flat", "propagation", "variables=v", "formula=Hs", "samples=100"));
    assertEquals(
        List.of("failed", "not-converged", "not-converged", "not-a-number", "imprecise", "ok"),
        Stream.of("units", "zero", "wide", "root", "heavy", "flat")
            .map(id -> result(call, id).text("status"))
            .toList());
    assertSays(call, 1, "X = -0.");
  }

  @Test
  void badSettingsAreRefusedBeforeTheRun() throws IOException {
    assertSays(
        run(step("e", "maximum-entropy", "name=Y", "mean=355 MPa", "sd=20")), 2, "a unit like MPa");
    assertSays(run(step("e", "maximum-entropy", "name=Y", "mean=1, 5", "sd=2")), 2, "one value");
    assertSays(run(MODEL, step("p", "propagation", "variables=v", "formula=2*HS")), 2, "Hs");
    String table = step("t", "table-file", "file=a.csv");
    assertSays(
        run(table, step("f", "fit", "table=t", "column=Hs", "families=gumble")), 2, "Choose from");
    assertSays(run(table, step("f", "fit", "table=t", "column=wave height")), 2, "another name");
  }
}
