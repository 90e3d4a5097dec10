import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.leeway.coupled.internal.Machine;
import org.leeway.coupled.internal.Run;
import org.leeway.coupled.internal.field.PeriodicSeries;
import org.leeway.coupled.internal.field.WaveTrain;
import org.leeway.coupled.internal.field.WindField;
import org.leeway.coupled.internal.model.CoupledModel;
import org.leeway.coupled.internal.model.Scenario;
import org.leeway.coupled.internal.model.Sea;
import org.leeway.coupled.internal.model.Wind;
import org.leeway.fatigue.Rainflow;
import org.leeway.fatigue.Residue;
import org.leeway.model.Quantities;
import org.leeway.model.environment.CurrentProfile;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.Stretching;
import org.leeway.model.io.Library;
import org.leeway.model.turbine.Floater;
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
 * reference decks with its wind.bts and main.outb; floaters start where the deck has them, and the
 * first 60 s are dropped.
 *
 * <p>A run without inflow is a free decay, and its natural frequencies go to standard error.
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
      SimulatorComparison comparison = new SimulatorComparison(Path.of(folder));
      if (comparison.key("main.fst", "CompInflow") == 0) {
        comparison.compareDecay();
      } else {
        comparison.compare();
      }
    }
  }

  private void compare() throws IOException, ReflectiveOperationException {
    Simulation simulation = simulation();
    Scenario scenario = new Scenarios(simulation).scenario();
    Machine machine = machine(simulation);
    WindField wind = wind(scenario, simulation.turbine().getRotor());
    Run run = new Run(machine, scenario, wind, waves(machine.depth()), machine.substeps());
    ChannelTable own = release(run, simulation);
    for (Channel channel : own.channels().subList(1, own.channels().size())) {
      if (reference.find(channel.name()).isPresent()) {
        double[] theirs = recorded(channel.name());
        double[] ours = afterStartUp(channel);
        System.out.printf(
            Locale.ROOT,
            "%s,%s,%s,%s,%.3f%n",
            folder.getFileName(),
            channel.name(),
            statistics(theirs),
            statistics(ours),
            correlation(theirs, ours));
      }
    }
  }

  /** A free decay without air, with the rotor held at zero pitch. */
  private void compareDecay() throws IOException, ReflectiveOperationException {
    Simulation simulation = simulation();
    simulation.environment().setAirDensity("1e-6 kg/m^3");
    simulation.turbine().getControl().setMinimumRotorSpeed("0 rpm");
    simulation.turbine().getControl().setFloatingFeedbackGain("0 s");
    simulation.turbine().getNacelle().setGeneratorInertia("1000 kg*m^2");
    simulation.turbine().getNacelle().setGearRatio("10000");
    Machine machine = machine(simulation);
    Scenario calm =
        new Scenario(
            Wind.CALM, Sea.STILL, 0, false, Double.POSITIVE_INFINITY, 0, simulation.duration(), 0);
    boolean floats = simulation.turbine().getFoundation() instanceof Floater;
    Run run = Run.of(machine, calm, machine.substeps()).startAt(floats ? 2 : 0, 0.2);
    if (floats) {
      run.startAt(8, key("ElastoDyn.dat", "PtfmHeave") + 1);
    }
    ChannelTable own = release(run, simulation);
    Map<String, double[]> bands = new LinkedHashMap<>(Map.of("TTDspFA", new double[] {0.2, 0.58}));
    if (floats) {
      bands.put("PtfmSurge", new double[] {0.004, 0.015});
      bands.put("PtfmPitch", new double[] {0.02, 0.06});
      bands.put("PtfmHeave", new double[] {0.02, 0.07});
    }
    bands.forEach(
        (name, band) ->
            System.err.printf(
                Locale.ROOT,
                "%s %s: OpenFAST %.4g Hz, built-in %.4g Hz%n",
                folder.getFileName(),
                name,
                peak(reference.find(name).orElseThrow(), band),
                peak(own.find(name).orElseThrow(), band)));
  }

  /** The frequency within a band at which a channel's spectrum, under Hann's window, peaks. */
  private static double peak(Channel channel, double[] band) {
    double mean = channel.statistics().mean();
    double[] windowed = channel.values();
    int rows = windowed.length;
    Arrays.setAll(windowed, i -> (windowed[i] - mean) * (1 - Math.cos(2 * Math.PI * i / rows)));
    double best = 0;
    double highest = 0;
    for (double frequency = band[0]; frequency < band[1]; frequency *= 1.001) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < rows; i++) {
        re += windowed[i] * Math.cos(2 * Math.PI * frequency * i * STEP);
        im += windowed[i] * Math.sin(2 * Math.PI * frequency * i * STEP);
      }
      if (re * re + im * im > highest) {
        highest = re * re + im * im;
        best = frequency;
      }
    }
    return best;
  }

  private static Machine machine(Simulation simulation) throws ReflectiveOperationException {
    Field field = CoupledModel.class.getDeclaredField("machine");
    field.setAccessible(true);
    return (Machine) field.get(SIMULATOR.model(simulation));
  }

  private ChannelTable release(Run run, Simulation simulation) throws IOException {
    if (simulation.turbine().getFoundation() instanceof Floater) {
      run.startAt(0, key("ElastoDyn.dat", "PtfmSurge"));
      run.startAt(1, Math.toRadians(key("ElastoDyn.dat", "PtfmPitch")));
    }
    return run.attempt(List.of(), Progress.NONE).orElseThrow();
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
    conditions.put("grid-loss-time", key("ServoDyn.dat", "TimGenOf"));
    return Simulation.of(Library.turbine(name), site, (reference.rows() - 1) * STEP)
        .withStartUp(0)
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
    int first = (int) Math.round(-downwind / scenario.wind().speed() / field.step);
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
                (float)
                    (field.speed(component, Math.floorMod(first + row, rows.length), y, z) - mean);
          }
        }
      }
      components.add(new PeriodicSeries(rows, field.samples * field.step));
    }
    return new WindField(scenario.wind(), radius, hub, components);
  }

  /** The harmonics of the recorded surface, mirrored and faded at both ends to avoid a jump. */
  private WaveTrain waves(double depth) throws IOException {
    double period = key("SeaState.dat", "WaveTMax");
    double[] recorded = reference.find("Wave1Elev").orElseThrow().values();
    int last = recorded.length - 1;
    double[] surface = new double[recorded.length + 2 * TAPER];
    System.arraycopy(recorded, 0, surface, TAPER, recorded.length);
    for (int i = 1; i <= TAPER; i++) {
      double fade = 0.5 + 0.5 * Math.cos(Math.PI * i / TAPER);
      surface[TAPER - i] = fade * (2 * recorded[0] - recorded[i]);
      surface[TAPER + last + i] = fade * (2 * recorded[last] - recorded[last - i]);
    }
    double step = 2 * Math.PI / period;
    double[][] amplitudes = new double[(int) (key("SeaState.dat", "WvHiCOff") / step) + 1][2];
    for (int k = (int) (key("SeaState.dat", "WvLowCOff") / step); k < amplitudes.length; k++) {
      for (int i = 0; i < surface.length; i++) {
        double angle = k * step * (i - TAPER) * STEP;
        amplitudes[k][0] += 2 * STEP / period * surface[i] * Math.cos(angle);
        amplitudes[k][1] -= 2 * STEP / period * surface[i] * Math.sin(angle);
      }
    }
    return new WaveTrain(amplitudes, period, depth);
  }

  private double[] recorded(String channel) {
    return afterStartUp(reference.find(channel).orElseThrow());
  }

  private static double[] afterStartUp(Channel channel) {
    double[] all = channel.values();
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
