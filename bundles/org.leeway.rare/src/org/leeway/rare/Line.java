package org.leeway.rare;

import java.util.Arrays;
import org.leeway.probability.RandomStream;

/** A straight line of standard normal space, with the probability of each stretch of it. */
final class Line {
  /** The probability between two places on a line; either may be infinite. */
  interface Measure {
    double between(double from, double to);
  }

  /** The probability of failure or NaN on a line, and that of NaN alone. */
  record Mass(double unsafe, double undefined) {}

  private static final int BISECTIONS = 10;

  private final Run run;
  private final double[] foot;
  private final double[] direction;
  private final Measure measure;

  Line(Run run, double[] foot, double[] direction, Measure measure) {
    this.run = run;
    this.foot = foot;
    this.direction = direction;
    this.measure = measure;
  }

  /** About the calls that a scan takes. */
  static double calls(double length, double spacing) {
    return length / spacing + BISECTIONS + 2;
  }

  /**
   * Probes from one place to another and locates each change of sign. What holds at the last probe
   * is taken to hold beyond it. The probes have a random offset, so a stretch shorter than their
   * spacing is seen with a known chance; counting it for those that were missed removes the bias.
   */
  Mass scan(RandomStream stream, double from, double to, double spacing) {
    double offset = stream.nextOpenUniform();
    double[] places = new double[2 + (int) Math.max(0, Math.ceil((to - from) / spacing))];
    Arrays.setAll(places, k -> k == 0 ? from : from + (k - 1 + offset) * spacing);
    double[] g = run.values(Arrays.stream(places).mapToObj(this::at).toArray(double[][]::new));
    double sum = 0;
    double undefined = 0;
    double start = from;
    boolean unsafe = Run.isUnsafe(g[0]);
    for (int k = 1; k < places.length; k++) {
      if (Run.isUnsafe(g[k]) != unsafe) {
        double end = crossing(places[k - 1], places[k], unsafe);
        double missed = start > from ? Math.max(0, spacing / (end - start) - 1) : 0;
        sum += measure.between(start, end) * (unsafe ? 1 + missed : -missed);
        start = end;
        unsafe = !unsafe;
      }
      if (Double.isNaN(g[k])) {
        undefined +=
            measure.between(Math.max(from, places[k] - spacing / 2), places[k] + spacing / 2);
      }
    }
    return new Mass(
        unsafe ? sum + measure.between(start, Double.POSITIVE_INFINITY) : sum, undefined);
  }

  private double[] at(double place) {
    return Points.plus(foot, place, direction);
  }

  private double crossing(double from, double to, boolean unsafeBefore) {
    double before = from;
    double after = to;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (before + after) / 2;
      if (Run.isUnsafe(run.value(at(middle))) == unsafeBefore) {
        before = middle;
      } else {
        after = middle;
      }
    }
    return (before + after) / 2;
  }
}
