package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.model.Quantities;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.parallel.Progress;
import org.leeway.ports.DataTable;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.Condition;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.Simulator;
import org.leeway.step.data.Data;

/** Load sources and campaigns, with a simulator whose load is U Hs / t + seed, t the wall in m. */
class CampaignTest {
  private static final String SOURCE =
      """
      <model xsi:type="turbine:Turbine" id="turbine" name="Turbine">
        <material id="steel" name="Steel" youngsModulus="210 GPa" density="7850 kg/m^3"
            yieldStrength="355 MPa"/>
        <tower baseElevation="10 m" material="steel">
          <can id="can" length="80 m" diameter="6 m" thickness="25 mm"/>
        </tower>
      </model>
      <model xsi:type="uncertainty:UncertaintyModel" id="walls" name="Walls">
        <variable name="k" family="normal">
          <argument name="mean" value="1"/><argument name="sd" value="0.1"/>
          <target element="can" property="thickness" effect="factor"/>
        </variable>
      </model>
      <step id="cases" name="Cases" type="org.leeway.table-file">
        <setting name="file" value="cases.csv"/>
        <output id="cases.out" name="table" type="org.leeway.table"/>
      </step>
      <step id="extremes" name="Extremes" type="org.leeway.extremes">
        <setting name="channels" value="Load"/>
        <output id="extremes.out" name="reduction" type="org.leeway.reduction"/>
      </step>
      <step id="source" name="Source" type="org.leeway.load-source">
        <setting name="simulator" value="wall"/>
        <setting name="turbine" element="turbine"/>
        <setting name="uncertainty" element="walls"/>
        <setting name="conditions">
          <row><cell name="name" value="wave_height"/><cell name="value" value="2 m"/></row>
        </setting>
        <input id="source.in" name="reductions" type="org.leeway.reduction"/>
        <output id="source.out" name="source" type="org.leeway.load-source"/>
      </step>
      <wire source="extremes.out" target="source.in"/>
      """;
  private static final String CAMPAIGN =
      """
      <step id="NAME" name="NAME" type="org.leeway.campaign">
        <setting name="seeds" value="2"/>
        <input id="NAME.source" name="source" type="org.leeway.load-source"/>
        <input id="NAME.table" name="table" type="org.leeway.table"/>
      </step>
      <wire source="source.out" target="NAME.source"/>
      <wire source="cases.out" target="NAME.table"/>
      """;

  @RegisterExtension final Plugins plugins = new Plugins();
  @TempDir Path folder;
  private final AtomicInteger simulated = new AtomicInteger();

  private final class Wall implements Simulator {
    @Override
    public String name() {
      return "wall";
    }

    @Override
    public String description() {
      return "A load that falls with the wall's thickness.";
    }

    @Override
    public String caveat() {
      return "It is only a toy.";
    }

    @Override
    public List<Condition> conditions() {
      return List.of(Condition.WIND_SPEED, Condition.WAVE_HEIGHT);
    }

    @Override
    public ChannelTable simulate(Simulation run, Progress progress) {
      simulated.incrementAndGet();
      double wall =
          Quantities.si(
              run.turbine().getTower().getCans().get(0), TurbinePackage.Literals.CAN__THICKNESS);
      double load =
          run.get(Condition.WIND_SPEED) * run.get(Condition.WAVE_HEIGHT) / wall + run.seed();
      return ChannelTable.of(
          List.of(Channel.of(TIME, "s", 0, run.duration()), Channel.of("Load", "N", 0, load)));
    }
  }

  @BeforeEach
  void install() {
    plugins.install(Simulator.class, new Wall());
  }

  private Call call(String name, String cases, String... options) throws IOException {
    Files.writeString(folder.resolve("cases.csv"), cases);
    Path study = Plugins.study(folder, SOURCE + CAMPAIGN.replace("NAME", name));
    return Call.of(
        Stream.concat(Stream.of("run", "--json", study.toString()), Stream.of(options)).toList(),
        false);
  }

  private static Data campaign(Call call) {
    return call.json().object("steps").object("A");
  }

  private static double[] column(Call call, String name) {
    assertEquals(0, call.exit(), call.err());
    return DataTable.fromData(campaign(call)).find(name).orElseThrow().values();
  }

  @Test
  void rowsTimesSeedsGetTheirConditionsAndProperties() throws IOException {
    Call call = call("A", "wind_speed [km/h],k,duration [min]\n36,1,1\n72,2,2\n");
    assertArrayEquals(new double[] {801, 802, 803, 804}, column(call, "Load_max"), 1e-9);
    assertArrayEquals(new double[] {1, 2, 3, 4}, column(call, "seed"));
    assertArrayEquals(new double[] {60, 60, 120, 120}, column(call, "duration"));
    assertEquals(List.of(), campaign(call).texts("warnings"));
  }

  @Test
  void aColumnOutranksAFixedValueAndSeedsCanBeShared() throws IOException {
    Call call =
        call("A", "wind_speed [m/s],wave_height [m]\n10,1\n10,3\n", "--set", "A.same-seeds=true");
    assertArrayEquals(new double[] {401, 402, 1201, 1202}, column(call, "Load_max"), 1e-9);
  }

  @Test
  void runsOutliveTheirCampaignAndTwinsAreDoneOnce() throws IOException {
    call("Other", "wind_speed [m/s],seed\n10,7\n10,7\n");
    Call call = call("A", "wind_speed [m/s],seed\n20,7\n10,7\n");
    assertArrayEquals(new double[] {1607, 807}, column(call, "Load_max"), 1e-9);
    assertEquals(2, simulated.get());
  }

  @Test
  void aColumnThatNoRunDependsOnIsAWarningUnlessItIsALabel() throws IOException {
    String cases = "wind_speed [m/s],wave_hieght [m],weight\n10,5,1\n";
    assertEquals(
        List.of("The load source takes no wave_hieght, so no run depends on it."),
        campaign(call("A", cases)).texts("warnings"));
    assertEquals(
        List.of(), campaign(call("A", cases, "--set", "A.labels=wave_hieght")).texts("warnings"));
  }

  @Test
  void theSimulatorsCaveatReachesLaterResultsAndIsPrintedOnce() throws IOException {
    Call call = call("A", "wind_speed [m/s]\n10\n");
    assertEquals(List.of("It is only a toy."), campaign(call).texts("caveats"));
    assertEquals(List.of("caveat: It is only a toy."), call.err().lines().toList());
    assertTrue(
        Files.readString(folder.resolve("results/report.html")).contains("It is only a toy."));
  }

  @Test
  void aPropertyOutOfRangeFailsItsRunsAlone() throws IOException {
    Data result = campaign(call("A", "wind_speed [m/s],k\n10,1\n10,-1\n"));
    assertEquals("incomplete", result.text("status"));
    assertTrue(
        result.text("message").startsWith("2 of 4 runs failed. Run 3: k makes thickness"),
        result.text("message"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "U [m/s] | 10 | Nothing gives wind_speed",
        "wind_speed | 10 | has no unit, but the source's is in m/s",
        "wind_speed [m/s] | -1 | wind_speed must be at least 0"
      })
  void aWrongTableIsRefusedBeforeAnyRun(String heading, String value, String message)
      throws IOException {
    String said = campaign(call("A", heading + "\n" + value + "\n")).text("message");
    assertTrue(said.contains(message), said);
    assertEquals(0, simulated.get());
  }

  @ParameterizedTest
  @CsvSource({
    "local, partition=a, takes no options",
    "slurm, queue=a, It takes partition",
    "slurm, throttle=0, whole number above 0",
    "slurm, time=2 h, HH:MM:SS",
    "slurm, partition, NAME=VALUE"
  })
  void wrongExecutorOptionsAreBadInput(String executor, String option, String message)
      throws IOException {
    Call call =
        call("A", "wind_speed [m/s]\n10\n", "--executor", executor, "--executor-option", option);
    assertEquals(2, call.exit());
    assertTrue(call.err().contains(message), call.err());
  }
}
