package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.engine.Plan;
import org.leeway.engine.RunOptions;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StudyFolders;
import org.leeway.model.io.ModelFiles;
import org.leeway.parallel.Progress;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.Condition;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;
import org.leeway.simulation.Simulator;
import org.leeway.step.Status;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Job;
import org.leeway.step.jobs.JobBatch;
import org.leeway.step.jobs.JobExecutor;

/** The simulation step and executors, with a simulator whose load is seed + (-U, 0, U) kN. */
class SimulationTest {
  private static final String STUDY =
      """
      <parameter name="U" value="3 m/s"/>
      <model xsi:type="turbine:Turbine" id="turbine" name="Turbine">
        <material id="steel" name="Steel" youngsModulus="210 GPa" density="7850 kg/m^3"
            yieldStrength="355 MPa"/>
        <tower baseElevation="10 m" material="steel">
          <can length="80 m" diameter="6 m" thickness="27 mm"/>
        </tower>
      </model>
      <model xsi:type="environment:Environment" id="site" name="Site"
          waterDepth="20 m"/>
      <step id="loads" name="Loads" type="org.leeway.simulation">
        <setting name="simulator" value="ramp"/>
        <setting name="turbine" element="turbine"/>
        <setting name="environment" element="site"/>
        <setting name="conditions">
          <row><cell name="name" value="wind-speed"/><cell name="value" value="U"/></row>
        </setting>
        <setting name="seeds" value="3"/>
        <setting name="channels" value="Load"/>
        <output id="out" name="statistics" type="org.leeway.channel-statistics"/>
      </step>
      """;

  @RegisterExtension final Plugins plugins = new Plugins();
  @TempDir Path folder;
  private final Queue<Long> seedsRun = new ConcurrentLinkedQueue<>();
  private volatile Function<Simulation, ChannelTable> secondSeed = SimulationTest::ramp;

  private class Ramp implements Simulator {
    @Override
    public String name() {
      return "ramp";
    }

    @Override
    public String description() {
      return "A ramp.";
    }

    @Override
    public List<Condition> conditions() {
      return List.of(Condition.WIND_SPEED, Condition.WAVE_HEIGHT.withDefault(2));
    }

    @Override
    public ChannelTable simulate(Simulation simulation, Progress progress) {
      seedsRun.add(simulation.seed());
      return simulation.seed() == 2 ? secondSeed.apply(simulation) : ramp(simulation);
    }
  }

  private record Executor(String name, String description, Consumer<JobBatch> body)
      implements JobExecutor {
    @Override
    public void execute(JobBatch batch) {
      body.accept(batch);
    }
  }

  private static ChannelTable ramp(Simulation simulation) {
    double seed = simulation.seed();
    double wind = simulation.get(Condition.WIND_SPEED);
    return table(new double[] {0, 300, 600}, "Load", seed - wind, seed, seed + wind);
  }

  private static ChannelTable table(double[] times, String name, double... values) {
    return ChannelTable.of(
        List.of(Channel.of(Simulator.TIME, "s", times), Channel.of(name, "kN", values)));
  }

  @Test
  void aSimulatorIsOfferedOnlyWhileItIsInstalled() throws IOException {
    assertFalse(Call.of("steps", "simulation").out().contains("A ramp."));
    Call refused = call(STUDY);
    assertEquals(2, refused.exit());
    assertTrue(
        refused.err().contains("\"ramp\"") && refused.err().contains("built-in"), refused.err());
    plugins.install(Simulator.class, new Ramp());
    assertTrue(Call.of("steps", "simulation").out().contains("A ramp."));
  }

  @Test
  void statisticsAreThoseOfAllValuesInSi() throws IOException {
    plugins.install(Simulator.class, new Ramp());
    Data result = loads(0);
    Data load = result.object("channels").object("Load");
    assertEquals(2000, load.number("mean"), 1e-9);
    assertEquals(1000 * Math.sqrt(6 + 2.0 / 3), load.number("sd"), 1e-9);
    assertEquals(List.of(-2000.0, 6000.0), List.of(load.number("min"), load.number("max")));
    assertEquals(5000, load.number("mean_max"), 1e-9);
    assertEquals(1000 / Math.sqrt(3), load.number("mean_max_error"), 1e-9);
    assertEquals(2, result.object("conditions").number("wave-height"));
    assertTrue(Files.readString(folder.resolve("results/report.html")).contains("Its error"));
  }

  @Test
  void sweepTabulatesTheMeanOfMaxima() throws IOException {
    plugins.install(Simulator.class, new Ramp());
    String sweep =
        """
        <step id="sweep" name="Sweep" type="org.leeway.sweep">
          <setting name="parameter" value="U"/>
          <setting name="values" value="5 m/s, 11 m/s"/>
          <input id="in" name="result" type="org.leeway.any"/>
        </step>
        <wire source="out" target="in"/>
        """;
    Call call = call(STUDY + sweep);
    assertEquals(0, call.exit(), call.err());
    String table = call.json().object("steps").object("Sweep").toJson();
    assertTrue(table.contains("7000") && table.contains("13000"), table);
  }

  @ParameterizedTest
  @CsvSource({
    "refusal, Capsized.",
    "crash, IllegalStateException: crash",
    "nan, Load is not finite at 300 s",
    "short, stopped after 6 s of 600 s",
    "long, not those of 600 s",
    "repeat, do not rise at row 3",
    "misnamed, no channel \"Load\""
  })
  void failedRunEntersNoStatisticAndAloneIsRepeated(String kind, String reason) throws IOException {
    plugins.install(Simulator.class, new Ramp());
    secondSeed =
        simulation ->
            switch (kind) {
              case "refusal" -> throw new SimulationException("Capsized.");
              case "nan" -> table(new double[] {0, 300, 600}, "Load", 99, Double.NaN, 99);
              case "short" -> table(new double[] {0, 3, 6}, "Load", 99, 99, 99);
              case "long" -> table(new double[] {0, 900, 1800, 2700}, "Load", 99, 99, 99, 99);
              case "repeat" -> table(new double[] {0, 600, 600}, "Load", 99, 99, 99);
              case "misnamed" -> table(new double[] {0, 300, 600}, "Other", 99, 99, 99);
              default -> throw new IllegalStateException(kind);
            };
    Data result = loads(1);
    assertEquals("incomplete", result.text("status"));
    String given = result.objects("runs").get(1).text("reason");
    assertTrue(given.contains(reason), given);
    assertEquals(1000 * Math.sqrt(7), result.object("channels").object("Load").number("sd"), 1e-9);

    seedsRun.clear();
    secondSeed = SimulationTest::ramp;
    assertEquals("ok", loads(0).text("status"));
    assertEquals(List.of(2L), List.copyOf(seedsRun));
  }

  @ParameterizedTest
  @CsvSource({
    "wind-speed, wind-sped, Did you mean \"wind-speed\"?",
    "wind-speed, wave-height, needs a unit like m",
    "3 m/s, 3, needs a unit like m/s",
    "3 m/s, -3 m/s, must be at least 0",
    "\"U\"/></row>, '\"U, U\"/></row>', Give one value",
    "\"ramp\", \"other\", other",
    "\"ramp\", \"\", Simulator is needed"
  })
  void badSettingIsRefusedBeforeAnyRun(String from, String to, String message) throws IOException {
    plugins.install(Simulator.class, new Ramp());
    Call call = call(STUDY.replace(from, to));
    assertEquals(2, call.exit(), call.err());
    assertTrue(call.err().contains(message), call.err());
    assertTrue(seedsRun.isEmpty());
  }

  @Test
  void brokenSimulatorFailsOnlyTheStepsThatUseIt() throws IOException {
    plugins.install(Simulator.class, new Ramp());
    plugins.install(
        Simulator.class,
        new Ramp() {
          @Override
          public String name() {
            return "broken";
          }

          @Override
          public String externalVersions() {
            throw new IllegalStateException("no program");
          }
        });
    loads(0);
    assertTrue(loads(1, "--set", "Loads.simulator=broken").text("message").contains("no program"));
  }

  @Test
  void executorChangesNoDigit() throws IOException {
    plugins.install(Simulator.class, new Ramp());
    install(
        batch -> {
          List<Job> jobs = new ArrayList<>(batch.jobs());
          Collections.reverse(jobs);
          jobs.forEach(Job::run);
          jobs.forEach(Job::run);
        });
    Data theirs = loads(0, "--no-cache", "--executor", "theirs", "--set", "U=0.1 m/s");
    assertEquals(List.of(3L, 2L, 1L), List.copyOf(seedsRun));
    Data local = loads(0, "--no-cache", "--threads", "2", "--set", "U=0.1 m/s");
    assertEquals(local.without(List.of("provenance")), theirs.without(List.of("provenance")));
    Call unknown = call(STUDY, "--executor", "slurp");
    assertEquals(2, unknown.exit());
    assertTrue(unknown.err().contains("local: ") && unknown.err().contains("theirs: "));
  }

  @Test
  void jobThatAnExecutorDropsHasFailed() throws IOException {
    plugins.install(Simulator.class, new Ramp());
    install(batch -> batch.jobs().get(0).fail("The queue is closed."));
    Data result = loads(1, "--executor", "theirs");
    assertEquals("failed", result.text("status"));
    assertEquals("The queue is closed.", result.objects("runs").get(0).text("reason"));
    assertTrue(result.objects("runs").get(1).text("reason").contains("did not run it"));
  }

  @Test
  void executorThatThrowsFailsTheStepAndLosesNoFinishedJob() throws IOException {
    plugins.install(Simulator.class, new Ramp());
    install(
        batch -> {
          batch.jobs().get(0).run();
          throw new IllegalStateException("no cluster");
        });
    assertTrue(loads(1, "--executor", "theirs").text("message").contains("no cluster"));
    loads(0, "--threads", "1");
    assertEquals(List.of(1L, 2L, 3L), List.copyOf(seedsRun));
  }

  @Test
  void cancelledRunKeepsWhatWasDoneBeforeAndNoMore() throws IOException {
    plugins.install(Simulator.class, new Ramp());
    AtomicBoolean cancelled = new AtomicBoolean();
    secondSeed =
        simulation -> {
          cancelled.set(true);
          return ramp(simulation);
        };
    Path file = Plugins.study(folder, STUDY);
    RunOptions options =
        RunOptions.defaults()
            .withThreads(1)
            .withCache(StudyFolders.cache(file))
            .withCancellation(cancelled::get);
    Plan plan = Plan.of(ModelFiles.loadStudy(file), Services.get(StepCatalog.class));
    assertEquals(Status.CANCELLED, plan.run(options).steps().get(0).result().status());
    loads(0, "--threads", "1");
    assertEquals(List.of(1L, 2L, 2L, 3L), List.copyOf(seedsRun));
  }

  private void install(Consumer<JobBatch> executor) {
    plugins.install(JobExecutor.class, new Executor("theirs", "For tests.", executor));
  }

  private Data loads(int exit, String... options) throws IOException {
    Call call = call(STUDY, options);
    assertEquals(exit, call.exit(), call.err());
    return call.json().object("steps").object("Loads");
  }

  private Call call(String content, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("run", "--json"));
    arguments.add(Plugins.study(folder, content).toString());
    arguments.addAll(List.of(options));
    return Call.of(arguments, false);
  }
}
