package org.leeway.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.leeway.probability.RandomStream;
import org.leeway.reliability.internal.Vectors;

/** A straight line of standard normal space, with the probability of each stretch of it. */
final class Line {
  /** The probability between two places on a line; either may be infinite. */
  interface Measure {
    double between(double from, double to);
  }

  /** The probability of failure or NaN on a line, and that of NaN alone. */
  record Mass(double unsafe, double undefined) {}

  private static final int BISECTIONS = 10;

  /** So short a stretch that its probability gives the density. */
  private static final double SLIVER = 1e-6;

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
    return 2 * length / spacing + BISECTIONS + 2;
  }

  /**
   * Probes from one place to another and locates each change of sign. What holds at the last probe
   * is taken to hold beyond it. A second row of probes, with a random offset of its own, measures
   * what the first has overlooked between its probes, so the estimate has no bias.
   */
  Mass scan(RandomStream stream, double from, double to, double spacing) {
    double[] places =
        DoubleStream.concat(DoubleStream.of(from), DoubleStream.of(row(stream, from, to, spacing)))
            .toArray();
    double[] g = values(places);
    // The failing stretches lie between the first and second bound, the third and fourth, and so
    // on.
    List<Double> bounds = new ArrayList<>(Run.isUnsafe(g[0]) ? List.of(from) : List.of());
    for (int k = 1; k < places.length; k++) {
      if (Run.isUnsafe(g[k]) != Run.isUnsafe(g[k - 1])) {
        bounds.add(crossing(places[k - 1], places[k], Run.isUnsafe(g[k - 1])));
      }
    }
    double unsafe = 0;
    for (int k = 0; k < bounds.size(); k += 2) {
      double end = k + 1 < bounds.size() ? bounds.get(k + 1) : Double.POSITIVE_INFINITY;
      unsafe += measure.between(bounds.get(k), end);
    }

    double[] audit = row(stream, from, to, spacing);
    double[] audited = values(audit);
    double undefined = 0;
    for (int k = 0; k < audit.length; k++) {
      double place = audit[k];
      long assumed = bounds.stream().filter(bound -> bound <= place).count() % 2;
      long overlooked = (Run.isUnsafe(audited[k]) ? 1 : 0) - assumed;
      if (overlooked != 0 || Double.isNaN(audited[k])) {
        double weight = spacing * measure.between(place, place + SLIVER) / SLIVER;
        unsafe += overlooked * weight;
        undefined += Double.isNaN(audited[k]) ? weight : 0;
      }
    }
    return new Mass(unsafe, undefined);
  }

  /** Evenly spaced places with a random offset. */
  private static double[] row(RandomStream stream, double from, double to, double spacing) {
    double offset = stream.nextOpenUniform();
    double[] places = new double[1 + (int) Math.max(0, Math.ceil((to - from) / spacing))];
    Arrays.setAll(places, k -> from + (k + offset) * spacing);
    return places;
  }

  private double[] values(double[] places) {
    return run.values(Arrays.stream(places).mapToObj(this::at).toArray(double[][]::new));
  }

  private double[] at(double place) {
    return Vectors.plus(foot, place, direction);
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
