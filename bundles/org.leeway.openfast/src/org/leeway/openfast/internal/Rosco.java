package org.leeway.openfast.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** What the input of the ROSCO controller tells of a rotor's steady states. */
final class Rosco {
  private static final double PITCH_STEP = 0.02;

  /** The speed in rad/s, the pitch in degrees and the thrust in N. */
  record State(double speed, double pitch, double thrust) {}

  private final Copy copy;
  private final InputFile input;
  private final Map<String, Double> known = new HashMap<>();

  /** The rows of the performance file: pitches, tip speed ratios, a wind speed, then Cp and Ct. */
  private final List<double[]> rows = new ArrayList<>();

  private Rosco(Copy copy) {
    this.copy = copy;
    input = copy.file(Part.CONTROLLER);
  }

  static boolean wrote(InputFile input) {
    return input.has("PC_RefSpd") && input.has("VS_RtTq");
  }

  static Optional<Rosco> of(Copy copy) {
    return copy.uses(Part.CONTROLLER)
            && copy.has(Part.CONTROLLER)
            && wrote(copy.file(Part.CONTROLLER))
        ? Optional.of(new Rosco(copy))
        : Optional.empty();
  }

  boolean yaws() {
    return input.numberOr("Y_ControlMode", 0) == 1;
  }

  /** In degrees a second. */
  double pitchRate() {
    return Math.toDegrees(input.number("PC_MaxRat"));
  }

  /** The wind speed at which the blades first pitch to shed power; empty without a table. */
  Optional<Double> ratedWindSpeed() {
    for (int tenths = 30; tenths < 300 && readTable(); tenths++) {
      double wind = tenths / 10.0;
      if (torque(wind, ratedSpeed(), finePitch(wind)) >= ratedTorque()) {
        return Optional.of(wind);
      }
    }
    return Optional.empty();
  }

  /** The best tip speed ratio within the limits of speed, and the pitch that holds the torque. */
  Optional<State> steadyState(double windSpeed) {
    if (!readTable()) {
      return Optional.empty();
    }
    double wind = Math.max(windSpeed, 0.1);
    double least = input.number("VS_MinOMSpd") / body("GBRatio");
    double best = input.number("VS_TSRopt") * wind / body("TipRad");
    double speed = Math.min(ratedSpeed(), Math.max(least, best));
    double pitch = finePitch(wind);
    double[] pitches = rows.get(0);
    double rated = ratedTorque();
    // From the feathered end, since a stalled blade gives the rated torque too.
    for (double trial = pitches[pitches.length - 1]; trial > pitch; trial -= PITCH_STEP) {
      if (torque(wind, speed, trial) >= rated) {
        pitch = trial;
      }
    }
    double thrust = force(wind) * table(1).applyAsDouble(speed * body("TipRad") / wind, pitch);
    return Optional.of(new State(speed, pitch, thrust));
  }

  private double ratedSpeed() {
    return input.number("PC_RefSpd") / body("GBRatio");
  }

  private double ratedTorque() {
    return input.number("VS_RtTq") * body("GBRatio") * 100 / body("GBoxEff");
  }

  private double finePitch(double wind) {
    double fine = input.number("PC_FinePit");
    if (input.numberOr("PS_Mode", 0) != 0) {
      double[] speeds = numbers("PS_WindSpeeds");
      double[] least = numbers("PS_BldPitchMin");
      if (speeds.length == least.length && rises(speeds)) {
        fine = Math.max(fine, between(least, position(speeds, wind)));
      }
    }
    return Math.toDegrees(fine);
  }

  private double[] numbers(String key) {
    return input.values(key).stream().mapToDouble(word -> input.number(word, key)).toArray();
  }

  private double torque(double wind, double speed, double pitch) {
    return force(wind)
        * wind
        * table(0).applyAsDouble(speed * body("TipRad") / wind, pitch)
        / speed;
  }

  private double force(double wind) {
    return 0.5 * body("AirDens") * Math.PI * Math.pow(body("TipRad") * wind, 2);
  }

  private double body(String key) {
    return known.computeIfAbsent(
        key,
        name -> name.equals("AirDens") ? airDensity(copy) : copy.file(Part.ELASTODYN).number(name));
  }

  static double airDensity(Copy copy) {
    double main = copy.file(Part.MAIN).number("AirDens");
    return copy.uses(Part.AERODYN) ? copy.file(Part.AERODYN).numberOr("AirDens", main) : main;
  }

  /** Bilinear in the tip speed ratio and the pitch, and level beyond the table. */
  private DoubleBinaryOperator table(int block) {
    int first = 3 + block * rows.get(1).length;
    return (ratio, pitch) -> {
      double row = position(rows.get(1), ratio);
      double column = position(rows.get(0), pitch);
      int below = Math.min((int) row, rows.get(1).length - 2);
      return between(rows.get(first + below), column) * (below + 1 - row)
          + between(rows.get(first + below + 1), column) * (row - below);
    };
  }

  private static double position(double[] axis, double value) {
    int index = 0;
    while (index < axis.length - 2 && axis[index + 1] < value) {
      index++;
    }
    return index
        + Math.max(0, Math.min(1, (value - axis[index]) / (axis[index + 1] - axis[index])));
  }

  private static double between(double[] values, double position) {
    int below = Math.min((int) position, values.length - 2);
    return values[below] + (values[below + 1] - values[below]) * (position - below);
  }

  private static boolean rises(double[] axis) {
    for (int index = 1; index < axis.length; index++) {
      if (!(axis[index] > axis[index - 1])) {
        return false;
      }
    }
    return axis.length > 1;
  }

  private boolean readTable() {
    if (!rows.isEmpty()) {
      return true;
    }
    Optional<Path> path =
        input.all("PerfFileName").stream()
            .flatMap(name -> FileSearch.resolve(copy.path(Part.CONTROLLER), name.get(0)).stream())
            .findFirst();
    if (path.isEmpty()) {
      return false;
    }
    InputFile file = InputFile.read(path.get());
    file.lines().stream()
        .filter(line -> !line.values().isEmpty())
        .map(
            line -> line.values().stream().mapToDouble(w -> file.number(w, "each entry")).toArray())
        .forEach(rows::add);
    if (rows.size() < 3
        || !rises(rows.get(0))
        || !rises(rows.get(1))
        || Math.abs(rows.get(0)[0]) + Math.abs(rows.get(0)[rows.get(0).length - 1]) > 360
        || rows.size() < 3 + 2 * rows.get(1).length
        || rows.stream().skip(3).anyMatch(row -> row.length != rows.get(0).length)) {
      throw new DeckException(
          file.name() + " is no table of Cp and Ct by pitch and tip speed ratio, or is cut short.");
    }
    return true;
  }
}
