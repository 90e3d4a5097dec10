package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.fatigue.Rainflow;
import org.leeway.fatigue.Residue;
import org.leeway.model.io.Library;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.Monopile;
import org.leeway.model.turbine.Turbine;
import org.leeway.parallel.Progress;
import org.leeway.series.Channel;
import org.leeway.series.ChannelStatistics;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;
import org.leeway.simulation.Simulator;
import org.leeway.testing.Shared;

/** The simulator as studies get it, with the library's turbines. */
class BuiltInSimulatorTest {
  private static final Simulator SIMULATOR =
      Services.all(Simulator.class).stream()
          .filter(each -> each.name().equals("built-in"))
          .findFirst()
          .orElseThrow();

  /** A short run in a steady wind and still water, unless the conditions say otherwise. */
  private static ChannelTable run(Turbine turbine, String conditions) {
    Map<String, Double> values =
        new HashMap<>(Map.of("wind-speed", 9.0, "turbulence-intensity", 0.0, "wave-height", 0.0));
    for (String pair : conditions.isEmpty() ? new String[0] : conditions.split(" ")) {
      values.put(pair.split("=")[0], Double.valueOf(pair.split("=")[1]));
    }
    Simulation simulation = Simulation.of(turbine, Library.site(turbine.getId()), 30);
    return SIMULATOR.simulate(simulation.withStartUp(40).withConditions(values), Progress.NONE);
  }

  private static ChannelStatistics of(ChannelTable run, String channel) {
    return run.find(channel).orElseThrow().statistics();
  }

  private static double mean(Turbine turbine, String conditions, String channel) {
    return of(run(turbine, conditions), channel).mean();
  }

  /** The seeds differ from OpenFAST's, so each statistic is summed over all of a turbine's runs. */
  @ParameterizedTest
  @ValueSource(strings = {"oc3-monopile", "oc3-spar", "iea15-semi"})
  void agreesWithOpenFast(String name) throws IOException {
    SimulatedTurbine options = new SimulatedTurbine();
    options.turbine = name;
    Turbine turbine = options.turbine();
    Simulation base = Simulation.of(turbine, options.site(turbine), 600);
    Map<String, ChannelTable> runs = new HashMap<>();
    Map<String, double[]> sums = new HashMap<>();
    for (String[] row : referenceRows(name)) {
      ChannelTable run =
          runs.computeIfAbsent(
              row[1],
              wind ->
                  SIMULATOR.simulate(
                      base.withConditions(conditions(row)).withSeed(runs.size()), Progress.NONE));
      Channel channel = run.find(row[7]).orElseThrow();
      ChannelStatistics own = channel.statistics();
      double del = Rainflow.count(channel.values(), Residue.HALF).equivalentRange(4, 600);
      double[] figures = {own.mean(), own.sd(), own.max(), del};
      double[] sum = sums.computeIfAbsent(row[7], unused -> new double[8]);
      for (int i = 0; i < 4; i++) {
        sum[i] += figures[i];
        sum[4 + i] += Double.parseDouble(row[8 + i]);
      }
    }
    assertTrue(runs.size() >= 4 && sums.size() >= 3);
    double[] tolerances = {0.07, 0.2, 0.12, 0.2};
    sums.forEach(
        (channel, sum) -> {
          for (int i = 0; i < 4; i++) {
            String figure = List.of("mean", "sd", "max", "DEL").get(i);
            assertEquals(1, sum[i] / sum[4 + i], tolerances[i], channel + " " + figure);
          }
        });
  }

  private static List<String[]> referenceRows(String turbine) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            BuiltInSimulatorTest.class.getResourceAsStream("openfast-statistics.csv"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(turbine))
          .map(line -> line.split(","))
          .toList();
    }
  }

  private static Map<String, Double> conditions(String[] row) {
    Map<String, Double> values = new HashMap<>();
    List<String> names =
        List.of(
            "wind-speed",
            "wave-height",
            "peak-period",
            "wave-direction",
            "current-speed",
            "parked");
    for (int i = 0; i < names.size(); i++) {
      double value = Double.parseDouble(row[1 + i]);
      values.put(names.get(i), i == 3 ? Math.toRadians(value) : value);
    }
    if (row[6].equals("1")) {
      values.putAll(Map.of("turbulence-intensity", 0.11, "shear-exponent", 0.11));
    }
    return values;
  }

  @Test
  void wallSoilAndMooringChangeTheAnswer() {
    Turbine pile = Library.turbine("nispel-monopile");
    double bending = mean(pile, "", "TTDspFA");
    assertEquals(0.5, mean(pile, "tower-stiffness=2", "TTDspFA") / bending, 0.02);
    pile.getTower().getCans().get(0).setThickness("54 mm");
    pile.getTower().getCans().get(0).setTopThickness("38 mm");
    assertEquals(0.5, mean(pile, "", "TTDspFA") / bending, 0.02);
    double leaning = mean(pile, "", "PtfmPitch");
    ((Monopile) pile.getFoundation()).getSoil().setStiffnessFactor("0.1");
    assertTrue(mean(pile, "", "PtfmPitch") > 1.2 * leaning);

    Turbine spar = Library.turbine("oc3-spar");
    double surge = mean(spar, "", "PtfmSurge");
    ((Floater) spar.getFoundation()).getMooringLines().forEach(line -> line.setLength("915 m"));
    assertTrue(mean(spar, "", "PtfmSurge") > 1.2 * surge);
  }

  @Test
  void directionsAreAnticlockwiseFromTheWind() {
    Turbine pile = Library.turbine("oc3-monopile");
    String storm = "parked=1 wind-speed=0 current-speed=2 current-direction=1.5708";
    // Half of rho Cd D V^2 over the depth, in which the power law averages 7 / 9.
    assertEquals(0.5 * 1025 * 6 * 4 * 20 * 7 / 9, mean(pile, storm, "-ReactFYss"), 2000);
    ChannelTable waves =
        run(pile, "parked=1 wind-speed=0 wave-height=3 peak-period=8 wave-direction=1.5708");
    assertTrue(of(waves, "-ReactMXss").sd() > 100 * of(waves, "-ReactMYss").sd());
    assertTrue(mean(pile, "yaw-error=0.3", "YawBrFyp") < -50, "the rotor is turned towards -y");
  }

  @Test
  void theGustsComeWhenTheyAreAskedFor() {
    String gusts = "gust-time=10 gust-speed=4 gust-duration=10 gust-rise=2 gust-rise-time=0.5";
    Channel wind = run(Library.turbine("oc3-monopile"), gusts).find("Wind1VelX").orElseThrow();
    assertArrayEquals(
        new double[] {9, 10, 11 + 0.74 * 4, 11},
        new double[] {wind.value(0), wind.value(100), wind.value(150), wind.value(300)},
        1e-6);
  }

  @Test
  void aUsersPerformanceTableTakesThePlaceOfTheBlade() {
    Turbine turbine = Library.turbine("oc3-monopile");
    ChannelTable elements = run(turbine, "");
    Path table = Shared.file("openfast/decks/oc3-monopile/Cp_Ct_Cq.NREL5MW.txt");
    turbine.getRotor().setPerformanceTable(table.toAbsolutePath().toString());
    String loss = "grid-loss=1 grid-loss-time=0";
    assertEquals(90, of(run(turbine, loss), "BldPitch1").max(), 1e-9);
    turbine.getRotor().getBlade().getAeroStations().clear();
    ChannelTable tabulated = run(turbine, "");
    for (String channel : List.of("RtAeroFxh", "GenPwr", "RootMyc1")) {
      assertEquals(1, of(tabulated, channel).mean() / of(elements, channel).mean(), 0.05, channel);
    }
    String refusal = assertThrows(SimulationException.class, () -> run(turbine, loss)).getMessage();
    assertTrue(refusal.contains("beyond the performance table"), refusal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "polar|a,cl,cd;-180,0,1;0,x,1;180,0,1|data.txt:3: Give only finite numbers",
        "polar|-180,0,1;5,0,1;5,0,1;180,0,1|data.txt:3: Give the angle in degrees",
        "polar|-3.14,0,1;3.14,0,1|must reach from -180 to 180",
        "table|# Pitch angle;0 1;# TSR vector;1 2|no numbers under a line \"# thrust",
        "table|# Pitch angle;0 1;# TSR vector;1 2;# Power coefficient;1 2;# Thrust coefficient;1 2"
            + "|needs 2 rows",
      })
  void aBadDataFileIsNamed(String kind, String text, String message, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("data.txt"), text.replace(';', '\n'));
    Turbine turbine = Library.turbine("oc3-monopile");
    if (kind.equals("polar")) {
      turbine.getRotor().getAirfoils().get(0).setPolar(file.toString());
    } else {
      turbine.getRotor().setPerformanceTable(file.toString());
    }
    String refusal = assertThrows(SimulationException.class, () -> run(turbine, "")).getMessage();
    assertTrue(refusal.contains(message), refusal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wave-height=2|needs peak_period",
        "wave-height=2 peak-period=0.1|from 1 to 60 s",
        "grid-loss=1|needs grid_loss_time",
        "gust-rise=2 gust-time=1|needs gust_rise_time",
        "parked=0.5|must be 0 or 1",
        "wind-speed=-1|at least 0",
        "tower-stiffness=0.001|cannot stand",
        "wind-speed=30|so the rotor idles",
        "wind-speed=26 parked=0|produces in a mean wind",
        "wave-height=9 peak-period=12|would break",
        "gust-speed=2 gust-time=31|after the end of the run",
      })
  void whatIsMissingOrDoubtfulIsSaid(String conditions, String message) {
    String said;
    try {
      said = run(Library.turbine("oc3-monopile"), conditions).warnings().toString();
    } catch (SimulationException refusal) {
      said = refusal.getMessage();
    }
    assertTrue(said.contains(message), said);
  }
}
