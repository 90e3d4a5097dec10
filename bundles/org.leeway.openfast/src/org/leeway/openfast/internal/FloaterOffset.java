package org.leeway.openfast.internal;

import static org.leeway.openfast.internal.Part.ELASTODYN;
import static org.leeway.openfast.internal.Part.HYDRODYN;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.leeway.openfast.internal.RunSettings.Value;
import org.leeway.structure.internal.Mooring;

/**
 * Starts a floater where the mean wind holds it, since its surge takes many minutes to settle. It
 * balances thrust, tower drag, weight, linear hydrostatics and the catenaries in the wind's plane.
 */
final class FloaterOffset {
  private static final int[] MOTIONS = {0, 2, 4};
  private static final int ROUNDS = 60;
  private static final double LONGEST_STEP = 3;
  private static final double LARGEST_PITCH = 0.3;

  /** A deck that is out of balance by more of its weight has parts that are not counted here. */
  private static final double BALANCE = 0.01;

  private final Copy copy;
  private final InputFile body;
  private final double gravity;

  /** Surge, heave and pitch, about the point at the still water level. */
  private final double[] load = new double[3];

  private final double[][] stiffness = new double[3][3];
  private double weight;

  private FloaterOffset(Copy copy) {
    this.copy = copy;
    body = copy.file(ELASTODYN);
    gravity = copy.file(Part.MAIN).number("Gravity");
  }

  static void suggest(Copy copy, RunSettings run, double thrust) {
    if (!copy.uses(Part.MOORING) || !copy.uses(HYDRODYN)) {
      return;
    }
    FloaterOffset floater = new FloaterOffset(copy);
    Optional<double[]> position =
        floater.addHull()
            ? MooringTables.catenaries(copy).flatMap(lines -> floater.solve(lines, run, thrust))
            : Optional.empty();
    if (position.isEmpty()) {
      copy.warnings.add(
          "Leeway cannot work out this floater's mean offset, so every run starts from the deck's"
              + " own. Allow a long start-up, or set the keys PtfmSurge and PtfmPitch.");
      return;
    }
    copy.suggest(ELASTODYN, "PtfmSurge", TurbineEdits.rounded(position.get()[0]));
    copy.suggest(ELASTODYN, "PtfmHeave", TurbineEdits.rounded(position.get()[2]));
    copy.suggest(ELASTODYN, "PtfmPitch", TurbineEdits.rounded(Math.toDegrees(position.get()[4])));
  }

  /** False unless it is one rigid body of potential flow, free in the plane of the wind. */
  private boolean addHull() {
    InputFile hydro = copy.file(HYDRODYN);
    if (hydro.number("PotMod") != 1
        || hydro.numberOr("NBody", 1) != 1
        || copy.uses(Part.SUBDYN)
        || !copy.has(Part.BLADE)
        || WindEdits.heading(copy) != 0
        || body.number("PtfmRefzt") != 0
        || hydro.numberOr("PtfmRefzt", 0) != 0
        || !List.of("PtfmSgDOF", "PtfmHvDOF", "PtfmPDOF").stream().allMatch(body::isOn)) {
      return false;
    }
    double water = copy.file(Part.MAIN).number("WtrDens") * gravity;
    load[1] = water * hydro.number("PtfmVol0");
    load[2] = -load[1] * hydro.number("PtfmCOBxt");
    Path table =
        FileSearch.members(copy.path(HYDRODYN), hydro.value("PotFile")).stream()
            .filter(file -> file.toString().matches("(?i).*\\.hst"))
            .findFirst()
            .orElseThrow();
    List<Line> hydrostatics = InputFile.read(table).lines();
    int preload = hydro.value("AddF0").line();
    int added = hydro.value("AddCLin").line();
    for (int i = 0; i < 3; i++) {
      load[i] += cell(hydro.lines(), preload + MOTIONS[i], 0).orElse(Double.NaN);
      for (int j = 0; j < 3; j++) {
        double scale = Math.pow(hydro.number("WAMITULEN"), 2 + i / 2 + j / 2);
        stiffness[i][j] =
            water * scale * cell(hydrostatics, 6 * MOTIONS[i] + MOTIONS[j], 2).orElse(Double.NaN)
                + cell(hydro.lines(), added + MOTIONS[i], MOTIONS[j]).orElse(Double.NaN);
      }
    }
    return true;
  }

  private static OptionalDouble cell(List<Line> lines, int line, int column) {
    return line < lines.size() && column < lines.get(line).values().size()
        ? lines.get(line).values().get(column).number()
        : OptionalDouble.empty();
  }

  private void addMass(double mass, double x, double z) {
    weight += mass * gravity;
    load[1] -= mass * gravity;
    load[2] += mass * gravity * x;
    stiffness[2][2] -= mass * gravity * z;
  }

  private void addMasses() {
    double top = body.number("TowerHt");
    double base = body.number("TowerBsHt");
    addMass(body.number("PtfmMass"), body.number("PtfmCMxt"), body.number("PtfmCMzt"));
    addMass(body.number("YawBrMass"), 0, top);
    addMass(body.number("NacMass"), body.number("NacCMxn"), top + body.number("NacCMzn"));
    InputFile blade = copy.file(Part.BLADE);
    double blades =
        copy.blades()
            * blade.number("AdjBlMs")
            * (body.number("TipRad") - body.number("HubRad"))
            * integral(blade.column("BlFract"), blade.column("BMassDen"), (at, mass) -> mass);
    addMass(body.number("HubMass") + blades, body.number("OverHang"), copy.hubHeight());
    InputFile tower = copy.file(Part.TOWER);
    double[] heights = tower.column("HtFract");
    double[] masses = tower.column("TMassDen");
    double mean = integral(heights, masses, (at, mass) -> mass);
    double centre = integral(heights, masses, (at, mass) -> at * mass) / mean;
    addMass(tower.number("AdjTwMa") * (top - base) * mean, 0, base + centre * (top - base));
  }

  private void addWind(RunSettings run, double thrust) {
    load[0] += thrust;
    load[2] += thrust * copy.hubHeight();
    if (copy.uses(Part.AERODYN) && copy.file(Part.AERODYN).isOn("TwrAero")) {
      InputFile aero = copy.file(Part.AERODYN);
      double[] heights = aero.column("TwrElev");
      double[] drag = aero.column("TwrDiam");
      double[] coefficients = aero.column("TwrCd");
      for (int node = 0; node < Math.min(drag.length, coefficients.length); node++) {
        double shear = Math.pow(heights[node] / copy.hubHeight(), run.or(Value.SHEAR_EXPONENT, 0));
        double speed = run.or(Value.WIND_SPEED, 0) * shear;
        drag[node] *= 0.5 * Rosco.airDensity(copy) * coefficients[node] * speed * speed;
      }
      load[0] += integral(heights, drag, (at, force) -> force);
      load[2] += integral(heights, drag, (at, force) -> at * force);
    }
  }

  private static double integral(double[] x, double[] y, DoubleBinaryOperator of) {
    double sum = 0;
    for (int i = 1; i < Math.min(x.length, y.length); i++) {
      sum +=
          (x[i] - x[i - 1]) * (of.applyAsDouble(x[i], y[i]) + of.applyAsDouble(x[i - 1], y[i - 1]));
    }
    return sum / 2;
  }

  private Optional<double[]> solve(Mooring lines, RunSettings run, double thrust) {
    addMasses();
    addWind(run, thrust);
    double[] position = new double[6];
    if (!(Math.abs(load[1] + lines.force(position)[2]) < BALANCE * weight)) {
      return Optional.empty();
    }
    for (int round = 0; round < ROUNDS && Math.abs(position[4]) < LARGEST_PITCH; round++) {
      double[] pull = lines.force(position);
      double[][] springs = lines.stiffness(position);
      double[] rest = load.clone();
      double[][] tangent = new double[3][3];
      for (int i = 0; i < 3; i++) {
        rest[i] += pull[MOTIONS[i]];
        for (int j = 0; j < 3; j++) {
          rest[i] -= stiffness[i][j] * position[MOTIONS[j]];
          tangent[i][j] = stiffness[i][j] + springs[MOTIONS[i]][MOTIONS[j]];
        }
      }
      LUDecomposition system = new LUDecomposition(MatrixUtils.createRealMatrix(tangent));
      if (!(system.getDeterminant() > 0) || !Double.isFinite(rest[0] + rest[1] + rest[2])) {
        break;
      }
      RealVector step = system.getSolver().solve(MatrixUtils.createRealVector(rest));
      for (int i = 0; i < 3; i++) {
        position[MOTIONS[i]] +=
            step.getEntry(i) * Math.min(1, LONGEST_STEP / (step.getNorm() + 1e-9));
      }
      if (step.getNorm() < 1e-5) {
        return Optional.of(position);
      }
    }
    return Optional.empty();
  }
}
