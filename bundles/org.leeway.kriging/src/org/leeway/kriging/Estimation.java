package org.leeway.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.leeway.kriging.Descent.Minimum;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.RandomStream;

/**
 * Finds the likeliest hyperparameters. The cost grows with the cube of the points, so on a large
 * sample the starts compete on a part of it, and only the best goes on with the whole.
 */
final class Estimation {
  // Length scales, in ranges of their input.
  private static final double SHORTEST = 1e-3;
  private static final double LONGEST = 1e3;
  private static final double[] SCANNED_LENGTHS = {0.02, 0.1, 0.3, 1, 3};

  // Nuggets, in process variances.
  private static final double[] SCANNED_NUGGETS = {1e-8, 1e-2};
  private static final double[] PROBED_NUGGETS = {1e-9, 1e-6, 1e-4, 1e-2};
  private static final double GREATEST_NUGGET = 1e4;

  /** The gain in log-likelihood that chance gives a needless nugget once in a hundred times. */
  private static final double CLEAR_GAIN = 2.7;

  private static final int LEAST_PART = 200;
  private static final int PART_PER_PARAMETER = 8;

  /** Hyperparameters, and whether the search for them came to rest. */
  record Outcome(Hyperparameters values, boolean converged) {}

  private final Sample sample;
  private final Scaling scaling;
  private final KrigingSettings settings;
  private final Workers workers;
  private final Stages progress;
  private final Likelihood whole;
  private final int dimension;
  private final double logJitter;

  Estimation(
      Sample sample,
      Scaling scaling,
      KrigingSettings settings,
      Workers workers,
      Progress progress) {
    this.sample = sample;
    this.scaling = scaling;
    this.settings = settings;
    this.workers = workers;
    this.progress = new Stages(progress);
    whole = likelihood(sample);
    dimension = sample.dimension();
    logJitter = StrictMath.log(Likelihood.jitter(sample.size()));
  }

  Outcome run(int terms) {
    double[] rough = Descent.clamp(isotropic(SCANNED_LENGTHS[0], 1), lower(), upper(false));
    if (Double.isFinite(whole.value(rough)) && whole.variance() <= Likelihood.LEAST_VARIANCE) {
      // The trend alone fits, and the likelihood of what rounding leaves would mean nothing.
      Arrays.fill(rough, 0, dimension, 0);
      return new Outcome(unscale(rough, Likelihood.LEAST_VARIANCE), true);
    }
    Sample part = part(terms);
    Minimum best = search(part, settings.nugget() != Nugget.NONE);
    if (settings.nugget() != Nugget.NONE) {
      best = withOtherNuggets(best);
    }
    if (settings.nugget() == Nugget.AUTOMATIC && best.point()[dimension] > logJitter) {
      Minimum exact = descend(whole, best.point(), false, progress.next(0.3));
      if (exact.value() > best.value() + CLEAR_GAIN && part == sample) {
        exact = better(exact, search(part, false));
      }
      best = exact.value() <= best.value() + CLEAR_GAIN ? exact : best;
    }
    if (!Double.isFinite(whole.value(best.point()))) {
      throw new KrigingException(
          "No length scales give these points a likelihood. Try a nugget or a rougher kernel.");
    }
    return new Outcome(unscale(best.point(), whole.variance()), best.converged());
  }

  /**
   * A tiny nugget has next to no gradient, so a descent cannot tell that a larger one is better.
   */
  private Minimum withOtherNuggets(Minimum found) {
    List<double[]> points = new ArrayList<>();
    for (double nugget : PROBED_NUGGETS) {
      double[] point = found.point().clone();
      point[dimension] = StrictMath.log(nugget);
      points.add(point);
    }
    Minimum probed = likeliest(whole, points, true);
    return probed.value() < found.value() + CLEAR_GAIN
        ? better(found, descend(whole, probed.point(), true, progress.next(0.5)))
        : found;
  }

  private Minimum search(Sample part, boolean nugget) {
    Minimum[] ends = new Minimum[settings.starts()];
    AtomicInteger done = new AtomicInteger();
    Progress ofStarts = progress.next(part == sample ? 0.7 : 0.2);
    workers.forEach(
        ends.length,
        index -> {
          Likelihood likelihood = likelihood(part);
          ends[index] =
              descend(likelihood, start(index, likelihood, nugget), nugget, progress.next(0));
          ofStarts.report((double) done.incrementAndGet() / ends.length);
        });
    if (part == sample) {
      return Arrays.stream(ends).reduce(Estimation::better).orElseThrow();
    }
    // The whole may resolve detail that the part took for noise, so the scan competes again.
    List<double[]> candidates = scan(nugget);
    Arrays.stream(ends).forEach(end -> candidates.add(end.point()));
    Hyperparameters given = settings.given();
    if (given != null) {
      candidates.add(scale(given));
    }
    return descend(whole, likeliest(whole, candidates, nugget).point(), nugget, progress.next(0.9));
  }

  private double[] start(int index, Likelihood likelihood, boolean nugget) {
    Hyperparameters given = settings.given();
    if (index == 0 && given != null) {
      return scale(given);
    }
    if (index == (given == null ? 0 : 1)) {
      return likeliest(likelihood, scan(nugget), nugget).point();
    }
    UniformRandomProvider random = RandomStream.of(settings.seed(), index);
    double[] start = isotropic(1, SCANNED_NUGGETS[index % SCANNED_NUGGETS.length]);
    for (int input = 0; input < dimension; input++) {
      start[input] += random.nextDouble(-3, 1);
    }
    return start;
  }

  private List<double[]> scan(boolean nugget) {
    List<double[]> points = new ArrayList<>();
    for (double length : SCANNED_LENGTHS) {
      for (int level = 0; level < (nugget ? SCANNED_NUGGETS.length : 1); level++) {
        points.add(isotropic(length, SCANNED_NUGGETS[level]));
      }
    }
    return points;
  }

  /** Distances grow with the root of the dimension, and so do these lengths. */
  private double[] isotropic(double length, double nugget) {
    double[] point = new double[dimension + 2];
    Arrays.fill(point, 0, dimension, StrictMath.log(length * Math.sqrt(dimension)));
    point[dimension] = StrictMath.log(nugget);
    return point;
  }

  private Minimum likeliest(Likelihood likelihood, List<double[]> points, boolean nugget) {
    List<Minimum> tried = new ArrayList<>();
    for (double[] point : points) {
      progress.checkCancelled();
      double[] inside = Descent.clamp(point, lower(), upper(nugget));
      tried.add(new Minimum(inside, likelihood.value(inside), false));
    }
    return tried.stream().min(Comparator.comparingDouble(Minimum::value)).orElseThrow();
  }

  private Minimum descend(Likelihood likelihood, double[] start, boolean nugget, Progress stage) {
    return Descent.minimise(likelihood, start, lower(), upper(nugget), stage);
  }

  private double[] lower() {
    double[] bounds = new double[dimension + 2];
    Arrays.fill(bounds, StrictMath.log(SHORTEST));
    bounds[dimension] = logJitter;
    bounds[dimension + 1] = sample.hasKnownNoise() ? -30 : 0;
    return bounds;
  }

  private double[] upper(boolean nugget) {
    double[] bounds = new double[dimension + 2];
    Arrays.fill(bounds, StrictMath.log(LONGEST));
    bounds[dimension] = nugget ? StrictMath.log(GREATEST_NUGGET) : logJitter;
    bounds[dimension + 1] = sample.hasKnownNoise() ? 30 : 0;
    return bounds;
  }

  /** A random part of a large sample; a small one itself. */
  private Sample part(int terms) {
    int size = Math.max(LEAST_PART, PART_PER_PARAMETER * dimension + 2 * terms);
    if (2 * sample.size() <= 3 * size || (settings.given() != null && settings.starts() == 1)) {
      return sample;
    }
    UniformRandomProvider random = RandomStream.of(settings.seed(), 0);
    return sample.select(Arrays.copyOf(shuffled(sample.size(), random), size));
  }

  private static int[] shuffled(int size, UniformRandomProvider random) {
    int[] order = IntStream.range(0, size).toArray();
    for (int last = size - 1; last > 0; last--) {
      int chosen = random.nextInt(last + 1);
      int moved = order[chosen];
      order[chosen] = order[last];
      order[last] = moved;
    }
    return order;
  }

  private Likelihood likelihood(Sample of) {
    return new Likelihood(of, settings.trend(), settings.kernel());
  }

  private static Minimum better(Minimum first, Minimum second) {
    return second.value() < first.value() ? second : first;
  }

  private double[] scale(Hyperparameters values) {
    double[] point = Arrays.copyOf(values.lengths(), dimension + 2);
    for (int input = 0; input < dimension; input++) {
      point[input] /= scaling.ranges[input];
    }
    point[dimension] = Likelihood.jitter(sample.size()) + values.nugget() / values.variance();
    point[dimension + 1] = values.variance() / (scaling.spread * scaling.spread);
    return Arrays.stream(point).map(StrictMath::log).toArray();
  }

  private Hyperparameters unscale(double[] point, double scaledVariance) {
    double[] lengths = new double[dimension];
    Arrays.setAll(lengths, input -> StrictMath.exp(point[input]) * scaling.ranges[input]);
    double variance = scaledVariance * scaling.spread * scaling.spread;
    double nugget = StrictMath.exp(point[dimension]) - StrictMath.exp(logJitter);
    return Hyperparameters.of(lengths, variance).withNugget(nugget * variance);
  }
}
