package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.parallel.Progress;
import org.leeway.probability.RandomStream;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.Condition;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;
import org.leeway.simulation.Simulator;
import org.leeway.step.data.Data;

/** The long-term steps on a simulator whose maxima have a known law. */
class LongTermStepsTest {
  /**
   * The maximum in ten minutes is Gumbel's, with a scale of 1 kN and a location of 3 kN for each
   * m/s of wind. The wind is normal (20, 1), so p = exp(64.5 - y) for a rare level in kN.
   */
  private static final double VALUE = 1e3 * (64.5 + Math.log(52596 / -Math.log(0.98)));

  private static final String STUDY =
      """
      <model xsi:type="turbine:Turbine" id="turbine" name="Turbine">
        <material id="steel" name="Steel" youngsModulus="210 GPa" density="7850 kg/m^3"
            yieldStrength="355 MPa"/>
        <tower baseElevation="10 m" material="steel">
          <can id="can" length="80 m" diameter="6 m" thickness="25 mm"/>
        </tower>
      </model>
      <model xsi:type="uncertainty:UncertaintyModel" id="weather" name="Weather">
        <variable name="wind_speed" family="normal">
          <argument name="mean" value="20 m/s"/><argument name="sd" value="1 m/s"/>
        </variable>
      </model>
      <step id="states" name="States" type="org.leeway.variables">
        <setting name="model" element="weather"/>
        <output id="states.out" name="variables" type="org.leeway.variables"/>
      </step>
      <step id="extremes" name="Extremes" type="org.leeway.extremes">
        <setting name="channels" value="Load"/>
        <output id="extremes.out" name="reduction" type="org.leeway.reduction"/>
      </step>
      <step id="source" name="Source" type="org.leeway.load-source">
        <setting name="simulator" value="gusty"/>
        <setting name="turbine" element="turbine"/>
        <input id="source.in" name="reductions" type="org.leeway.reduction"/>
        <output id="source.out" name="source" type="org.leeway.load-source"/>
      </step>
      <step id="long" name="Long" type="org.leeway.sequential-sampling">
        <setting name="response" value="Load_max"/>
        <setting name="resistance" value="82 [kN]"/>
        <setting name="state-duration" value="10 min"/>
        <setting name="regimes" value="operating"/>
        <setting name="cut-out" value="40 m/s"/>
        <setting name="initial" value="10"/>
        <setting name="batch" value="10"/>
        <setting name="max-runs" value="400"/>
        <setting name="tolerance" value="0.1"/>
        <setting name="factor" value="30"/>
        <input id="long.source" name="source" type="org.leeway.load-source"/>
        <input id="long.variables" name="variables" type="org.leeway.variables"/>
        <output id="long.out" name="response" type="org.leeway.long-term-response"/>
      </step>
      <step id="budget" name="Budget" type="org.leeway.error-budget">
        <input id="budget.in" name="response" type="org.leeway.long-term-response"/>
      </step>
      <wire source="extremes.out" target="source.in"/>
      <wire source="source.out" target="long.source"/>
      <wire source="states.out" target="long.variables"/>
      <wire source="long.out" target="budget.in"/>
      """;

  @RegisterExtension final Plugins plugins = new Plugins();
  private final AtomicInteger simulated = new AtomicInteger();
  private double crashesAbove = Double.POSITIVE_INFINITY;

  private final class Gusty implements Simulator {
    @Override
    public String name() {
      return "gusty";
    }

    @Override
    public String description() {
      return "A Gumbel maximum that rises with the wind.";
    }

    @Override
    public List<Condition> conditions() {
      return List.of(Condition.WIND_SPEED);
    }

    @Override
    public ChannelTable simulate(Simulation run, Progress progress) {
      simulated.incrementAndGet();
      double wind = run.get(Condition.WIND_SPEED);
      if (wind > crashesAbove) {
        throw new SimulationException("The solver diverged.");
      }
      double load = 3 * wind - Math.log(RandomStream.of(run.seed(), 0).nextStandardExponential());
      return ChannelTable.of(
          List.of(Channel.of(TIME, "s", 0, run.duration()), Channel.of("Load", "kN", 0, load)));
    }
  }

  @BeforeEach
  void install() {
    plugins.install(Simulator.class, new Gusty());
  }

  private static Call run(Path folder, String... settings) throws IOException {
    Stream<String> start = Stream.of("run", "--json", Plugins.study(folder, STUDY).toString());
    return Call.of(
        Stream.concat(start, Arrays.stream(settings).map(each -> "--set=" + each)).toList(), false);
  }

  @Test
  void theIntervalsHoldTheClosedFormAndAStoredLawFeedsTheBudget(@TempDir Path folder)
      throws IOException {
    Call call = run(folder);
    assertEquals(0, call.exit(), call.err());
    Data result = call.json().object("steps").object("Long");
    assertEquals(
        VALUE,
        result.number("return_value"),
        result.number("return_value_upper") - result.number("return_value_lower"));
    assertEquals(
        Math.log(52596) + 64.5 - 82,
        Math.log(result.number("pf")),
        Math.log(result.number("pf_95") / result.number("pf_5")));
    assertTrue(result.number("pf_lower") < result.number("pf_5"));
    assertTrue(result.texts("warnings").toString().contains("inside the 50-year contour"));
    Data budget = call.json().object("steps").object("Budget");
    assertEquals("seeds", budget.text("largest"));
    assertTrue(
        budget.texts("warnings").toString().contains("leaves out the simulator and the site"));

    Data again = run(folder, "Budget.simulator-cov=0.1").json().object("steps").object("Budget");
    assertEquals(400, simulated.get());
    assertEquals(budget.number("beta"), again.number("beta"), 1e-12);
    assertEquals("simulator", again.text("largest"));
  }

  @Test
  void crashesWhereFailureComesFromLeaveItIncomplete(@TempDir Path folder) throws IOException {
    crashesAbove = 22;
    Data result = run(folder, "Long.max-runs=300").json().object("steps").object("Long");
    assertEquals("incomplete", result.text("status"), result.text("message"));
    assertTrue(result.texts("warnings").toString().contains("The solver diverged."));
  }

  @Test
  void badSettingsAreNamed(@TempDir Path folder) throws IOException {
    assertTrue(run(folder, "Long.max-runs=100").err().contains("The first round takes 200 runs"));
    assertTrue(run(folder, "Long.resistance=R").err().contains("resistance"));
    assertEquals(0, simulated.get());
    assertTrue(run(folder, "Long.resistance=40 [MPa]").out().contains("same kind of unit"));
    assertTrue(run(folder, "Long.response=Lod_max").out().contains("Load_max"));
    assertEquals(200, simulated.get());
  }
}
