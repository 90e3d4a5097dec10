package org.leeway.active;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.leeway.active.Sums.Doubt;

/**
 * Calls on the surrogate's own g = 0, spread over the regions that hold the probability. They take
 * no notice of its variance, so they test it also where it is sure of itself and wrong.
 */
final class Checks {
  private static final int LEAST = 6;
  private static final int CANDIDATES = 40;
  private static final int BISECTIONS = 20;

  private Checks() {}

  /** The points to call; none if the surrogate has one sign at all samples. */
  static List<double[]> of(Population population, List<Call> calls) {
    List<double[]> candidates = new ArrayList<>();
    List<Doubt> samples = Selection.thinned(population.beyondBoundary(), CANDIDATES);
    for (Doubt sample : samples) {
      candidates.add(crossing(population.surrogate(), sample.u()));
    }
    List<double[]> visited = new ArrayList<>(calls.stream().map(call -> call.u).toList());
    List<double[]> checks = new ArrayList<>();
    int count = Math.min(candidates.size(), Math.max(LEAST, visited.get(0).length));
    while (checks.size() < count) {
      double[] loneliest =
          candidates.stream()
              .max(Comparator.comparingDouble(u -> nearest(u, visited)))
              .orElseThrow();
      if (!checks.isEmpty() && nearest(loneliest, checks) < 1e-3) {
        break;
      }
      candidates.remove(loneliest);
      checks.add(loneliest);
      visited.add(loneliest);
    }
    if (calls.stream().noneMatch(call -> call.g() <= 0)) {
      // Calls on the boundary may all come out just safe, and one must show that g can fail.
      samples.stream()
          .map(Doubt::u)
          .min(Comparator.comparingDouble(population.surrogate()::mean))
          .ifPresent(checks::add);
    }
    return checks;
  }

  /** Where the mean changes its sign between the origin and a point. */
  private static double[] crossing(Surrogate surrogate, double[] u) {
    boolean failing = surrogate.fails(u);
    double inner = 0;
    double outer = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (inner + outer) / 2;
      if (surrogate.fails(Points.scaled(u, middle)) == failing) {
        outer = middle;
      } else {
        inner = middle;
      }
    }
    return Points.scaled(u, outer);
  }

  private static double nearest(double[] u, List<double[]> others) {
    return others.stream().mapToDouble(other -> Points.distance(u, other)).min().orElseThrow();
  }
}
