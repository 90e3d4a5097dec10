package org.leeway.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.leeway.probability.RandomStream;
import org.leeway.reliability.DifferentiableLimitState;
import org.leeway.reliability.Form;
import org.leeway.reliability.FormResult;
import org.leeway.reliability.FormSettings;
import org.leeway.reliability.internal.Vectors;

/**
 * Follows one failing point to the heart of its region: by a design-point search where that works,
 * and otherwise by a random walk that stays in the region and needs only the sign of g.
 */
final class Scout {
  private static final FormSettings SEARCH =
      FormSettings.defaults().withMaxIterations(25).withTolerance(1e-3);
  private static final double SHRINK = 0.8;
  private static final int MAX_SHRINKS = 8;
  private static final double INSIDE = 2e-3;
  private static final int BREADTH_PROBES = 12;
  private static final int SETTLING_SWEEPS = 10;
  private static final int KEPT_SWEEPS = 24;
  private static final double SWEEPS_PER_SAMPLE = 2;

  private final Run run;
  private final RandomStream stream;
  private final Predicate<double[]> known;
  private long callsLeft;

  /** Takes the test of whether a point lies in a region that is known already. */
  Scout(Run run, RandomStream stream, Predicate<double[]> known, long maxCalls) {
    this.run = run;
    this.stream = stream;
    this.known = known;
    this.callsLeft = maxCalls;
  }

  /** The region that a search from any point leads to, if it is new. */
  List<Patch> searchFrom(double[] start) {
    Optional<double[]> found = designPoint(start).filter(known.negate());
    if (found.isEmpty()) {
      return List.of();
    }
    if (isBroad(found.get())) {
      return List.of(Patch.at(found.get(), 1));
    }
    return fails(found.get()) ? walk(found.get(), mirror(found.get())) : List.of();
  }

  /** The new regions that a failing point leads to. */
  List<Patch> follow(double[] failing) {
    double[] point = failing;
    for (int k = 0; k < MAX_SHRINKS && fails(Vectors.times(SHRINK, point)); k++) {
      point = Vectors.times(SHRINK, point);
    }
    if (known.test(point)) {
      return List.of();
    }
    List<Patch> patches = new ArrayList<>(searchFrom(point));
    if (patches.isEmpty() || !patches.get(0).covers(point)) {
      patches.addAll(walk(point, UnaryOperator.identity()));
    }
    return patches;
  }

  /** A point just inside the failure domain at a design point. */
  private Optional<double[]> designPoint(double[] start) {
    boolean exact = run.problem().limitState() instanceof DifferentiableLimitState;
    long iterations = callsLeft / (4 + (exact ? 0 : run.dimension()));
    if (iterations < 2) {
      return Optional.empty();
    }
    FormSettings settings =
        SEARCH.withMaxIterations((int) Math.min(SEARCH.maxIterations(), iterations));
    FormResult form =
        Form.searchFrom(run.problem(), run.expanded(start), settings, run.inner(false));
    run.charge(form.calls() + form.gradientCalls());
    callsLeft -= form.calls() + form.gradientCalls();
    return form.designPoint()
        .filter(point -> point.beta() > 0)
        .map(point -> run.reduced(Vectors.plus(point.u(), INSIDE, point.alpha())));
  }

  /** Whether a standard normal law centred here would fail often. */
  private boolean isBroad(double[] centre) {
    double[][] probes = Points.normals(stream, BREADTH_PROBES, centre.length, 1);
    Arrays.stream(probes).forEach(probe -> Vectors.addTo(probe, 1, centre));
    callsLeft -= probes.length;
    return Arrays.stream(run.values(probes)).filter(Run::isUnsafe).count() >= 2;
  }

  /** Moves one axis at a time, each with its own step, so that a thin region stalls no other. */
  private List<Patch> walk(double[] start, UnaryOperator<double[]> mirror) {
    double[] point = mirror.apply(start).clone();
    double[] steps = new double[point.length];
    Arrays.fill(steps, 1);
    List<double[]> visited = new ArrayList<>();
    for (int sweep = 0; sweep < SETTLING_SWEEPS + KEPT_SWEEPS && callsLeft > 0; sweep++) {
      for (int i = 0; i < point.length && callsLeft > 0; i++) {
        double before = point[i];
        point[i] = Points.step(stream, before, steps[i]);
        if (fails(mirror.apply(point))) {
          steps[i] = Math.min(1, 2 * steps[i]);
        } else {
          point[i] = before;
          steps[i] /= 2;
        }
      }
      if (sweep >= SETTLING_SWEEPS) {
        visited.add(point.clone());
      } else if (known.test(mirror.apply(point))) {
        return List.of();
      }
    }
    if (visited.isEmpty()) {
      return List.of();
    }
    return MixtureFit.fit(Cloud.ofEqual(visited, SWEEPS_PER_SAMPLE)).stream()
        .map(patch -> Patch.of(patch.fitted().turned(mirror), patch.share()))
        .toList();
  }

  /** The reflection that puts a design point on an axis, since a thin region lies across it. */
  private static UnaryOperator<double[]> mirror(double[] designPoint) {
    double[] normal = designPoint.clone();
    normal[0] += Math.copySign(Vectors.norm(designPoint), normal[0]);
    double squared = Vectors.dot(normal, normal);
    return u -> Vectors.plus(u, -2 * Vectors.dot(normal, u) / squared, normal);
  }

  private boolean fails(double[] point) {
    callsLeft--;
    return Run.isUnsafe(run.value(point));
  }
}
