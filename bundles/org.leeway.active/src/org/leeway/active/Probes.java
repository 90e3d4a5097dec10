package org.leeway.active;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.leeway.design.Hypercube;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.internal.Vectors;

/**
 * The calls that do not trust the surrogate: the first design, and probes for a missed region. A
 * safe call rules out every half-space of failure that would hold it, so probes go far out in the
 * directions that no safe call has reached.
 */
final class Probes {
  /** The farthest that a region is looked for, where the probability is 2e-28. */
  private static final double HORIZON = 11;

  /** A missed region matters if it holds this share of the error that is aimed for. */
  private static final double MATTERS = 0.25;

  // A probe lies farther out than it must, and so covers a cone: of 30 degrees in the plane, and
  // else of 46, so that the axes reach every half-space that two variables span.
  private static final double PLANE_OVERSHOOT = 1.15;
  private static final double OVERSHOOT = 1.45;

  private static final double ALREADY_CALLED = 0.1;
  private static final int RANDOM_DIRECTIONS = 200;

  private final Run run;
  private final List<double[]> axes = new ArrayList<>();
  private final List<double[]> others = new ArrayList<>();

  /**
   * Probes with a wide cone where the surrogate saw no failure, until they have been followed up.
   */
  private final List<double[]> expectedSafe = new ArrayList<>();

  Probes(Run run) {
    this.run = run;
    for (int index = 0; index < 2 * run.dimension(); index++) {
      double[] axis = new double[run.dimension()];
      axis[index / 2] = index % 2 == 0 ? 1 : -1;
      axes.add(axis);
    }
    RandomStream stream = run.stream();
    while (others.size() < RANDOM_DIRECTIONS) {
      others.add(Points.direction(run.dimension(), stream));
    }
  }

  static int designSize(int dimension) {
    return 2 * dimension + 8;
  }

  /** The median point and a maximin hypercube that reaches well into the tails. */
  List<double[]> design() {
    int dimension = run.dimension();
    int size = designSize(dimension) - 1;
    double[][] cube =
        Hypercube.empty(dimension, run.settings.seed()).plusMaximin(size, run.quiet()).points();
    double halfSide = Math.min(5, (3.5 + 0.1 * dimension) * Math.sqrt(3.0 / dimension));
    List<double[]> points = new ArrayList<>();
    points.add(new double[dimension]);
    for (int point = 0; point < size; point++) {
      double[] u = Points.at(cube, point);
      Arrays.setAll(u, axis -> halfSide * (2 * u[axis] - 1));
      points.add(u);
    }
    return points;
  }

  /** The probes still needed for a probability: along the axes, and then in the widest holes. */
  List<double[]> missing(Surrogate surrogate, double pf) {
    double radius =
        Math.min(HORIZON, StandardNormal.inverseSurvival(MATTERS * run.settings.cov() * pf));
    List<double[]> reached = new ArrayList<>();
    run.calls(call -> call.g() > 0 || call.purpose() == Call.Purpose.PROBE)
        .forEach(call -> reached.add(call.u));
    int made =
        run.calls(call -> call.purpose() == Call.Purpose.PROBE && call.distance() >= radius).size();
    List<double[]> first = new ArrayList<>(axes);
    if (!run.hasSeenFailure()) {
      surrogate.downhill().ifPresent(first::add);
    }
    List<double[]> safeAxes = safe(first, surrogate, radius);
    List<double[]> safeOthers = safe(others, surrogate, radius);
    List<double[]> probes = new ArrayList<>();
    while (made + probes.size() < axes.size() + 4) {
      Optional<double[]> open =
          leastReached(safeAxes, reached, radius)
              .or(() -> leastReached(safeOthers, reached, radius));
      if (open.isEmpty()) {
        break;
      }
      double[] probe =
          Points.scaled(open.get(), (run.dimension() > 2 ? OVERSHOOT : PLANE_OVERSHOOT) * radius);
      probes.add(probe);
      reached.add(probe);
      if (run.dimension() > 2 && !surrogate.fails(probe)) {
        expectedSafe.add(probe);
      }
    }
    probes.addAll(inwards(surrogate));
    for (Call call : run.calls(call -> call.g() <= 0 && expectedSafe.contains(call.u))) {
      expectedSafe.remove(call.u);
      for (double[] probe : around(call, PLANE_OVERSHOOT * radius)) {
        if (!surrogate.fails(probe)
            && probes.stream().allMatch(other -> Points.distance(other, probe) > ALREADY_CALLED)) {
          probes.add(probe);
        }
      }
    }
    return probes;
  }

  /**
   * A probe that fails against all expectation may have grazed a half-space whose nearest point
   * lies to one side. These points are turned from it halfway towards each axis.
   */
  private List<double[]> around(Call probe, double distance) {
    List<double[]> points = new ArrayList<>();
    for (double[] axis : axes) {
      if (Math.abs(Vectors.dot(axis, probe.u)) < probe.distance() / 2) {
        double[] sum = new double[axis.length];
        Arrays.setAll(sum, index -> axis[index] + probe.u[index] / probe.distance());
        points.add(Points.scaled(sum, distance / Vectors.norm(sum)));
      }
    }
    return points;
  }

  /**
   * The surrogate may take a lone failing call for a speck. So each is followed towards the origin,
   * in steps of one standard deviation, for as long as it fails where the surrogate would not.
   */
  private List<double[]> inwards(Surrogate surrogate) {
    return run
        .calls(
            call -> call.purpose() == Call.Purpose.DESIGN || call.purpose() == Call.Purpose.PROBE)
        .stream()
        .filter(call -> call.g() <= 0 && call.distance() > 1)
        .map(call -> Points.scaled(call.u, 1 - 1 / call.distance()))
        .filter(u -> !surrogate.fails(u))
        .filter(u -> run.calls(call -> Points.distance(call.u, u) < ALREADY_CALLED).isEmpty())
        .toList();
  }

  private static List<double[]> safe(
      List<double[]> directions, Surrogate surrogate, double radius) {
    return directions.stream()
        .filter(each -> !surrogate.fails(Points.scaled(each, radius)))
        .toList();
  }

  private static Optional<double[]> leastReached(
      List<double[]> directions, List<double[]> reached, double radius) {
    return directions.stream()
        .min(Comparator.comparingDouble(direction -> reach(direction, reached)))
        .filter(direction -> reach(direction, reached) < radius);
  }

  private static double reach(double[] direction, List<double[]> reached) {
    return reached.stream().mapToDouble(u -> Vectors.dot(direction, u)).max().orElse(0);
  }
}
