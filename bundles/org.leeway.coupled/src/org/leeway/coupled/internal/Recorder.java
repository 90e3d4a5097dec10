package org.leeway.coupled.internal;

import static org.leeway.coupled.internal.rotor.HubMotion.SIZE;
import static org.leeway.coupled.internal.rotor.HubMotion.SPIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.leeway.coupled.internal.body.Cut;
import org.leeway.coupled.internal.body.HullLoads;
import org.leeway.coupled.internal.body.PileLoads;
import org.leeway.coupled.internal.body.Shapes;
import org.leeway.coupled.internal.body.Small;
import org.leeway.coupled.internal.body.Structure;
import org.leeway.coupled.internal.rotor.Blade;
import org.leeway.coupled.internal.rotor.RotorModel;
import org.leeway.series.Channel;

/** Keeps the channels of a run, under OpenFAST's names and in its units. */
final class Recorder {
  /** The time between two rows. */
  static final double STEP = 0.1;

  private static final double DEGREES = 180 / Math.PI;
  private static final double RPM = 30 / Math.PI;
  private static final List<String> LOADS = List.of("Fx", "Fy", "Fz", "Mx", "My", "Mz");
  private static final List<String> MOTIONS =
      List.of("Surge", "Sway", "Heave", "Roll", "Pitch", "Yaw");

  private final Dynamics run;
  private final Structure structure;
  private final List<Probe> probes = new ArrayList<>();
  private final Cut towerBase;
  private final Cut mudline;
  private final double[][] baseMotions;
  private final double[] hubLoad = new double[SIZE];
  private final double[] topLoad = new double[6];
  private final double[] earthLoad = new double[6];
  private final double[] baseLoad = new double[6];
  private final double[] mudlineLoad = new double[6];
  private final double[] tip = new double[6];
  private final double[] tipFromTop = new double[6];
  private double[][] values = new double[0][];

  private record Probe(String name, String unit, DoubleSupplier value) {}

  Recorder(Dynamics run) {
    this.run = run;
    structure = run.machine.structure;
    towerBase = new Cut(structure, structure.towerBase);
    mudline = new Cut(structure, structure.footing());
    baseMotions = structure.shapes.motions(structure.towerBase);
    addRotor();
    for (int b = 0; b < run.rotor.blades().size(); b++) {
      addBlade(run.rotor.blades().get(b), b + 1);
    }
    addTower();
    addFoundation();
  }

  /** The names of all channels but the time. */
  List<String> names() {
    return probes.stream().map(Probe::name).toList();
  }

  /** Makes room for some channels, or for all if none is named. */
  void keep(Collection<String> wanted, int rows) {
    probes.removeIf(probe -> !wanted.isEmpty() && !wanted.contains(probe.name));
    values = new double[probes.size()][rows];
  }

  /** Records the last evaluation. */
  void record(int row) {
    for (int i = 0; i < SIZE; i++) {
      hubLoad[i] = run.hubLoad[i] - Small.dot(run.hubMass[i], run.hubAcceleration);
    }
    run.nacelle.toTop(hubLoad, topLoad);
    double[] top = run.nacelle.top;
    System.arraycopy(topLoad, 0, earthLoad, 0, 6);
    Small.turn(top[3], top[4], top[5], earthLoad, 0);
    towerBase.loads(run.position, run.acceleration, earthLoad, baseLoad, run.towerDrag.load);
    Small.turn(-atBase(3), -atBase(4), -atBase(5), baseLoad, 0);
    if (run.sea instanceof PileLoads pile) {
      mudline.loads(
          run.position, run.acceleration, earthLoad, mudlineLoad, run.towerDrag.load, pile.load);
    }
    for (int c = 0; c < values.length; c++) {
      values[c][row] = probes.get(c).value.getAsDouble();
    }
  }

  /** The time and what was kept. */
  List<Channel> channels(int rows) {
    double[] times = new double[rows];
    Arrays.setAll(times, row -> row / 10.0);
    List<Channel> channels = new ArrayList<>(List.of(Channel.of("Time", "s", times)));
    for (int c = 0; c < values.length; c++) {
      channels.add(Channel.of(probes.get(c).name, probes.get(c).unit, values[c]));
    }
    return channels;
  }

  private void add(String name, String unit, DoubleSupplier value) {
    probes.add(new Probe(name, unit, value));
  }

  private void addRotor() {
    RotorModel rotor = run.machine.rotor;
    double ratio = rotor.nacelle().gearRatio();
    double generator = ratio * rotor.nacelle().generatorInertia();
    double efficiency = run.machine.schedule.control().torque().efficiency();
    double[] speed = run.motion.velocity;
    double[] acceleration = run.hubAcceleration;
    add("Wind1VelX", "m/s", run.wind::atHub);
    add("RtVAvgxh", "m/s", run.rotor::meanWind);
    add("RtAeroFxh", "N", () -> run.rotor.airLoad(0));
    add("RtAeroMxh", "N-m", () -> run.rotor.airLoad(3));
    add("RotSpeed", "rpm", () -> RPM * speed[SPIN]);
    add("GenSpeed", "rpm", () -> RPM * ratio * speed[SPIN]);
    add("Azimuth", "deg", () -> (DEGREES * run.motion.azimuth % 360 + 360) % 360);
    add("RotThrust", "kN", () -> shaftThrust() / 1000);
    add(
        "RotTorq",
        "kN-m",
        () ->
            (run.controller.torque() + generator * (acceleration[3] + ratio * acceleration[SPIN]))
                / 1000);
    add("GenTq", "kN-m", () -> run.controller.torque() / ratio / 1000);
    add("GenPwr", "kW", () -> efficiency * run.controller.torque() * speed[SPIN] / 1000);
  }

  /** The load on the top, less the part of the nacelle's own weight and inertia. */
  private double shaftThrust() {
    double own = 0;
    for (int i = 0; i < 6; i++) {
      own +=
          run.nacelle.mass[0][i] * ((i < 3 ? run.motion.gravity[i] : 0) - run.hubAcceleration[i]);
    }
    double rotor = run.machine.rotor.mass() * (run.motion.gravity[0] - run.hubAcceleration[0]);
    return hubLoad[0] - own + rotor;
  }

  private void addBlade(Blade blade, int number) {
    add("BldPitch" + number, "deg", () -> DEGREES * run.controller.pitch());
    add("RootMxc" + number, "kN-m", () -> rootMoment(blade, 1));
    add("RootMyc" + number, "kN-m", () -> rootMoment(blade, 0));
    add(
        "RootMxb" + number,
        "kN-m",
        () -> run.rotor.pitched(rootMoment(blade, 1), -rootMoment(blade, 0)));
    add(
        "RootMyb" + number,
        "kN-m",
        () -> run.rotor.pitched(rootMoment(blade, 0), rootMoment(blade, 1)));
    add("OoPDefl" + number, "m", () -> blade.tipDeflection(0));
    add("IPDefl" + number, "m", () -> -blade.tipDeflection(1));
    add("TipClrnc" + number, "m", () -> clearance(blade));
  }

  private double rootMoment(Blade blade, int part) {
    return blade.rootMoment(part, run.motion, run.hubAcceleration) / 1000;
  }

  /** From the tip to the tower's axis, or to the tower's top while the tip is above it. */
  private double clearance(Blade blade) {
    blade.tip(tip);
    run.nacelle.toTop(tip, tipFromTop);
    double[] apex = run.nacelle.apex;
    double x = apex[0] + tipFromTop[0];
    double y = apex[1] + tipFromTop[1];
    double z = apex[2] + tipFromTop[2];
    return Math.sqrt(x * x + y * y + (z > 0 ? z * z : 0));
  }

  private void addTower() {
    for (int i = 0; i < 6; i++) {
      int part = i;
      add("YawBr" + LOADS.get(i) + "p", i < 3 ? "kN" : "kN-m", () -> topLoad[part] / 1000);
    }
    for (int i = 0; i < 6; i++) {
      int part = i;
      add("TwrBs" + LOADS.get(i) + "t", i < 3 ? "kN" : "kN-m", () -> baseLoad[part] / 1000);
    }
    double height = structure.top - structure.towerBase;
    double[] top = run.nacelle.top;
    add("TTDspFA", "m", () -> top[0] - atBase(0) - height * atBase(4));
    add("TTDspSS", "m", () -> top[1] - atBase(1) + height * atBase(3));
    double[] deflections = structure.shapes.deflections(structure.top);
    add("YawBrTAxp", "m/s^2", () -> Shapes.sum(deflections, run.acceleration, 0));
    add("YawBrTAyp", "m/s^2", () -> Shapes.sum(deflections, run.acceleration, 1));
  }

  private void addFoundation() {
    double[][] platform = structure.shapes.floating() ? structure.shapes.motions(0) : baseMotions;
    for (int i = 0; i < 6; i++) {
      double[] row = platform[i];
      double factor = i < 3 ? 1 : DEGREES;
      add(
          "Ptfm" + MOTIONS.get(i),
          i < 3 ? "m" : "deg",
          () -> factor * Small.dot(row, run.position));
    }
    add("Wave1Elev", "m", run.sea::surface);
    if (run.sea instanceof HullLoads hull) {
      for (int i = 0; i < hull.lineCount(); i++) {
        int line = i;
        add("FAIRTEN" + (i + 1), "N", () -> hull.tension(line));
        add("T[" + (i + 1) + "]", "N", () -> hull.tension(line));
      }
    } else if (run.machine.depth() > 0) {
      for (int i = 0; i < 6; i++) {
        int part = i;
        String name = "-React" + LOADS.get(i).toUpperCase(Locale.ROOT) + "ss";
        add(name, i < 3 ? "N" : "N*m", () -> mudlineLoad[part]);
      }
      add("M1N1MKye", "N*m", () -> mudlineLoad[4]);
    }
  }

  private double atBase(int motion) {
    return Small.dot(baseMotions[motion], run.position);
  }
}
