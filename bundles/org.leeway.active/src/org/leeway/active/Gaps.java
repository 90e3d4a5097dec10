package org.leeway.active;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.leeway.linear.Elementwise;
import org.leeway.probability.RandomStream;

/**
 * Where the model gives no value. A lost call is tried again close by: a value there shows a chance
 * crash, which leaves no gap. Otherwise all that is nearer to it than to any value is unexplored.
 */
final class Gaps {
  private static final double RETRY_STEP = 0.05;
  private static final double CLOSE = 1.5 * RETRY_STEP;
  private static final int TRIES = 3;

  private final List<Call> calls;
  private final List<Call> valued;
  private final List<Call> inGaps;

  Gaps(List<Call> calls) {
    this.calls = calls;
    valued = calls.stream().filter(call -> !call.isLost()).toList();
    inGaps = calls.stream().filter(call -> call.isLost() && closeTo(call, valued) == 0).toList();
  }

  /** The lost calls that have no value close by. */
  List<Call> lostCalls() {
    return inGaps;
  }

  boolean isEmpty() {
    return inGaps.isEmpty();
  }

  /** A point close to each of these calls that is lost and may have crashed by chance. */
  List<double[]> retries(List<Call> latest, RandomStream stream) {
    List<double[]> points = new ArrayList<>();
    for (Call call : latest) {
      if (inGaps.contains(call) && closeTo(call, inGaps) < TRIES && !adjoinsProvenGap(call)) {
        double[] step = Points.direction(call.u.length, stream);
        Arrays.setAll(step, axis -> call.u[axis] + RETRY_STEP * step[axis]);
        points.add(step);
      }
    }
    return points;
  }

  /** For each point, a measure that is below 0 in a gap and grows with the distance from one. */
  double[] clearance(double[][] u, int count) {
    double[] clearance = nearestSquared(inGaps, u, count);
    if (!isEmpty()) {
      Elementwise.addMultiple(-1, nearestSquared(valued, u, count), 0, count, clearance);
    }
    return clearance;
  }

  private boolean adjoinsProvenGap(Call call) {
    return calls.stream()
        .filter(other -> Points.distance(call.u, other.u) > CLOSE)
        .min(Comparator.comparingDouble(other -> Points.distance(call.u, other.u)))
        .filter(other -> inGaps.contains(other) && closeTo(other, inGaps) >= TRIES)
        .isPresent();
  }

  private static long closeTo(Call call, List<Call> others) {
    return others.stream().filter(other -> Points.distance(call.u, other.u) <= CLOSE).count();
  }

  private static double[] nearestSquared(List<Call> among, double[][] u, int count) {
    double[] nearest = new double[count];
    double[] squares = new double[count];
    Arrays.fill(nearest, Double.MAX_VALUE);
    for (Call call : among) {
      Elementwise.squaredDistances(u, call.u, 0, count, squares);
      for (int point = 0; point < count; point++) {
        nearest[point] = Math.min(nearest[point], squares[point]);
      }
    }
    return nearest;
  }
}
