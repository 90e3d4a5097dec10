import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.leeway.coupled.CoupledModel;
import org.leeway.coupled.Scenario;
import org.leeway.coupled.internal.Machine;
import org.leeway.coupled.internal.Run;
import org.leeway.coupled.internal.field.PeriodicSeries;
import org.leeway.coupled.internal.field.WaveTrain;
import org.leeway.coupled.internal.field.WindField;
import org.leeway.fatigue.Rainflow;
import org.leeway.fatigue.Residue;
import org.leeway.model.Quantities;
import org.leeway.model.environment.CurrentProfile;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.Stretching;
import org.leeway.model.io.Library;
import org.leeway.model.turbine.Rotor;
import org.leeway.model.turbine.TurbinePackage.Literals;
import org.leeway.parallel.Progress;
import org.leeway.readers.internal.programs.FastBinaryReader;
import org.leeway.series.Channel;
import org.leeway.series.ChannelStatistics;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesFiles;
import org.leeway.simulation.Simulation;
import org.leeway.steps.coupled.internal.BuiltInSimulator;
import org.leeway.steps.coupled.internal.Scenarios;

/**
 * Feeds the built-in simulator the very wind and waves of finished OpenFAST runs, and prints both
 * simulators' statistics as CSV. Arguments: the runs' folders. Each is a copy of one of the three
 * reference decks with its wind.bts and main.outb; the first 60 s are dropped.
 */
public final class SimulatorComparison {
  private static final double START_UP = 60;
  private static final double STEP = 0.1;
  private static final int TAPER = 100;
  private static final BuiltInSimulator SIMULATOR = new BuiltInSimulator();

  private final Path folder;
  private final ChannelTable reference;

  private SimulatorComparison(Path folder) throws SeriesException {
    this.folder = folder;
    reference =
        SeriesFiles.of(List.of(new FastBinaryReader()))
            .read(folder.resolve("main.outb"), List.of());
  }

  public static void main(String[] folders) throws Exception {
    System.out.println(
        "run,channel,mean,sd,min,max,del,own_mean,own_sd,own_min,own_max,own_del,correlation");
    for (String folder : folders) {
      new SimulatorComparison(Path.of(folder)).compare();
    }
  }

  private void compare() throws IOException, ReflectiveOperationException {
    Simulation simulation = simulation();
    Scenario scenario = new Scenarios(simulation).scenario();
    Field field = CoupledModel.class.getDeclaredField("machine");
    field.setAccessible(true);
    Machine machine = (Machine) field.get(SIMULATOR.model(simulation));
    WindField wind = wind(scenario, simulation.turbine().getRotor());
    ChannelTable own =
        new Run(machine, scenario, wind, waves(machine.depth())).simulate(List.of(), Progress.NONE);
    for (Channel channel : own.channels().subList(1, own.channels().size())) {
      if (reference.find(channel.name()).isPresent()) {
        double[] theirs = recorded(channel.name());
        System.out.printf(
            Locale.ROOT,
            "%s,%s,%s,%s,%.3f%n",
            folder.getFileName(),
            channel.name(),
            statistics(theirs),
            statistics(channel.values()),
            correlation(theirs, channel.values()));
      }
    }
  }

  private Simulation simulation() throws IOException {
    String title = Files.readAllLines(folder.resolve("main.fst")).get(1);
    String name =
        title.contains("IEA") ? "iea15-semi" : title.contains("spar") ? "oc3-spar" : "oc3-monopile";
    Environment site = Library.site(name);
    site.getWaves().setStretching(Stretching.NONE);
    site.getCurrent().setProfile(CurrentProfile.UNIFORM);
    Map<String, Double> conditions = new HashMap<>();
    conditions.put("wind-speed", key("wind.inp", "URef"));
    conditions.put("shear-exponent", key("wind.inp", "PLExp"));
    conditions.put("yaw-error", -Math.toRadians(key("ElastoDyn.dat", "NacYaw")));
    conditions.put("wave-direction", Math.toRadians(key("SeaState.dat", "WaveDir")));
    conditions.put("current-speed", key("SeaState.dat", "CurrDIV"));
    conditions.put("parked", key("ServoDyn.dat", "PCMode") == 0 ? 1.0 : 0.0);
    conditions.put("grid-loss", 1.0);
    conditions.put("grid-loss-time", key("ServoDyn.dat", "TimGenOf") - START_UP);
    return Simulation.of(Library.turbine(name), site, (reference.rows() - 1) * STEP - START_UP)
        .withConditions(conditions);
  }

  private double key(String file, String key) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .map(line -> line.strip().split("\\s+"))
        .filter(words -> words.length > 1 && words[1].equals(key))
        .mapToDouble(words -> Double.parseDouble(words[0]))
        .findFirst()
        .orElseThrow();
  }

  /** TurbSim's periodic field on our polar grid, as late as it reaches the displaced rotor. */
  private WindField wind(Scenario scenario, Rotor rotor) throws IOException {
    double radius = Quantities.si(rotor, Literals.ROTOR__RADIUS);
    double hub = Quantities.si(rotor, Literals.ROTOR__HUB_HEIGHT);
    double downwind = mean("PtfmSurge") + hub * Math.toRadians(mean("PtfmPitch")) - 0.1 * radius;
    TurbSimField field = new TurbSimField(folder.resolve("wind.bts"));
    int first = (int) Math.round((START_UP - downwind / scenario.wind().speed()) / field.step);
    WindField steady = new WindField(scenario.wind(), radius, hub, List.of());
    List<PeriodicSeries> components = new ArrayList<>();
    for (int component = 0; component < (scenario.parked() ? 3 : 1); component++) {
      float[][] rows = new float[field.samples][WindField.POINTS];
      for (int ring = 0; ring <= WindField.RINGS; ring++) {
        for (int spoke = 0; spoke < WindField.SPOKES; spoke++) {
          double azimuth = 2 * Math.PI * spoke / WindField.SPOKES;
          double y = -radius * ring / WindField.RINGS * Math.sin(azimuth);
          double z = hub + radius * ring / WindField.RINGS * Math.cos(azimuth);
          double mean = component == 0 ? steady.meanAt(z) : 0;
          for (int row = 0; row < rows.length; row++) {
            rows[row][WindField.point(ring, spoke)] =
                (float) (field.speed(component, (first + row) % rows.length, y, z) - mean);
          }
        }
      }
      components.add(new PeriodicSeries(rows, field.samples * field.step));
    }
    return new WindField(scenario.wind(), radius, hub, components);
  }

  /** The harmonics of the recorded surface, faded in and mirrored out so that it has no jump. */
  private WaveTrain waves(double depth) throws IOException {
    double period = key("SeaState.dat", "WaveTMax");
    double[] recorded = reference.find("Wave1Elev").orElseThrow().values();
    int last = recorded.length - 1;
    double[] surface = Arrays.copyOf(recorded, recorded.length + TAPER);
    for (int i = 0; i < TAPER; i++) {
      double fade = 0.5 - 0.5 * Math.cos(Math.PI * i / TAPER);
      surface[i] *= fade;
      surface[last + 1 + i] = (1 - fade) * (2 * recorded[last] - recorded[last - 1 - i]);
    }
    double step = 2 * Math.PI / period;
    double[][] amplitudes = new double[(int) (key("SeaState.dat", "WvHiCOff") / step) + 1][2];
    for (int k = (int) (key("SeaState.dat", "WvLowCOff") / step); k < amplitudes.length; k++) {
      for (int i = 0; i < surface.length; i++) {
        double angle = k * step * (i * STEP - START_UP);
        amplitudes[k][0] += 2 * STEP / period * surface[i] * Math.cos(angle);
        amplitudes[k][1] -= 2 * STEP / period * surface[i] * Math.sin(angle);
      }
    }
    return new WaveTrain(amplitudes, period, depth);
  }

  private double[] recorded(String channel) {
    double[] all = reference.find(channel).orElseThrow().values();
    return Arrays.copyOfRange(all, (int) Math.round(START_UP / STEP), all.length);
  }

  private double mean(String channel) {
    return Arrays.stream(recorded(channel)).average().orElseThrow();
  }

  private static String statistics(double[] values) {
    ChannelStatistics all = Channel.of("", "", values).statistics();
    double del =
        Rainflow.count(values, Residue.HALF).equivalentRange(4, (values.length - 1) * STEP);
    return String.format(
        Locale.ROOT, "%.5g,%.5g,%.5g,%.5g,%.5g", all.mean(), all.sd(), all.min(), all.max(), del);
  }

  private static double correlation(double[] first, double[] second) {
    ChannelStatistics a = Channel.of("", "", first).statistics();
    ChannelStatistics b = Channel.of("", "", second).statistics();
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += (first[i] - a.mean()) * (second[i] - b.mean());
    }
    return sum / (first.length * a.sd() * b.sd());
  }

  /** A .bts file, read between its grid points as InflowWind does. */
  private static final class TurbSimField {
    final int samples;
    final double step;
    private final ByteBuffer file;
    private final int rows;
    private final int columns;
    private final int start;

    TurbSimField(Path path) throws IOException {
      file = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
      rows = file.getInt(2);
      columns = file.getInt(6);
      samples = file.getInt(14);
      step = Math.round(file.getFloat(26) * 1e6) / 1e6;
      start = 70 + file.getInt(66);
    }

    double speed(int component, int sample, double y, double z) {
      double up = (z - file.getFloat(38)) / file.getFloat(18);
      double left = y / file.getFloat(22) + (columns - 1) / 2.0;
      double sum = 0;
      for (int corner = 0; corner < 4; corner++) {
        int row = (int) up + corner / 2;
        int column = (int) left + corner % 2;
        int point = (sample * rows + row) * columns + column;
        double weight = (1 - Math.abs(up - row)) * (1 - Math.abs(left - column));
        sum += weight * file.getShort(start + 2 * (3 * point + component));
      }
      return (sum - file.getFloat(46 + 8 * component)) / file.getFloat(42 + 8 * component);
    }
  }
}
