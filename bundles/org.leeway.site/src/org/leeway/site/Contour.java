package org.leeway.site;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.site.internal.PairLaw;

/** A closed environmental contour of two variables. Axis 0 is x and axis 1 is y. Immutable. */
public final class Contour {
  private final double[][] curve;
  private final PairLaw law;
  private final boolean xLeads;

  Contour(double[][] curve, PairLaw law, boolean xLeads) {
    this.curve = curve;
    this.law = law;
    this.xLeads = xLeads;
  }

  /** The SI values of the points along an axis. The last point joins the first. */
  public double[] values(int axis) {
    return curve[axis].clone();
  }

  /** The point, as x and y, that lies farthest along an axis. */
  public double[] largest(int axis) {
    int best =
        IntStream.range(0, curve[0].length)
            .boxed()
            .max(Comparator.comparingDouble(k -> curve[axis][k]))
            .orElseThrow();
    return new double[] {curve[0][best], curve[1][best]};
  }

  /** The least value along an axis. */
  public double least(int axis) {
    return Arrays.stream(curve[axis]).min().orElseThrow();
  }

  /** The largest y on the contour at a value of x; NaN where it does not reach. */
  public double upper(double x) {
    DoubleSummaryStatistics span = span(0, x);
    return span.getCount() == 0 ? Double.NaN : span.getMax();
  }

  /** Whether a point lies within the contour. */
  public boolean contains(double x, double y) {
    boolean inside = false;
    for (int k = 0, last = curve[0].length - 1; k < curve[0].length; last = k++) {
      inside ^= curve[0][k] > x != curve[0][last] > x && y < along(0, last, k, x);
    }
    return inside;
  }

  /**
   * Exactly so many states on the upper side, spread evenly along x. One is the top of the contour,
   * and from three on, the last is its largest x.
   *
   * @return the values of all of the site's variables in each
   */
  public List<double[]> designStates(int count) {
    double from = least(0);
    double width = (largest(0)[0] - from) / count;
    double[] places =
        IntStream.range(0, count).mapToDouble(k -> from + (k + 0.5) * width).toArray();
    int free = count;
    if (count >= 3 && largest(0)[0] > largest(1)[0]) {
      places[--free] = largest(0)[0];
    }
    places[(int) Math.min(free - 1, (largest(1)[0] - from) / width)] = largest(1)[0];
    return states(places);
  }

  /**
   * Exactly so many states on the upper side, from one x to another or as far as the contour goes.
   *
   * @throws SiteException if none of the contour lies between them
   */
  public List<double[]> designStates(int count, double from, double to) {
    double start = Math.max(from, least(0));
    double end = Math.min(to, largest(0)[0]);
    if (!(start <= end)) {
      throw new SiteException("No part of the contour lies in this range. Widen it.");
    }
    return states(
        IntStream.range(0, count)
            .mapToDouble(
                k -> Math.min(end, start + (end - start) * (count == 1 ? 0.5 : k / (count - 1.0))))
            .toArray());
  }

  private List<double[]> states(double[] places) {
    return Arrays.stream(places)
        .mapToObj(x -> xLeads ? law.state(x, upper(x)) : law.state(upper(x), x))
        .toList();
  }

  int leadingAxis() {
    return xLeads ? 0 : 1;
  }

  /** The other coordinate wherever the contour crosses a value along an axis. */
  DoubleSummaryStatistics span(int axis, double at) {
    int n = curve[0].length;
    return IntStream.range(0, n)
        .filter(k -> (curve[axis][k] - at) * (curve[axis][(k + 1) % n] - at) <= 0)
        .mapToDouble(k -> along(axis, k, (k + 1) % n, at))
        .summaryStatistics();
  }

  private double along(int axis, int from, int to, double at) {
    double run = curve[axis][to] - curve[axis][from];
    double[] other = curve[1 - axis];
    return run == 0
        ? other[from]
        : other[from] + (at - curve[axis][from]) / run * (other[to] - other[from]);
  }
}
