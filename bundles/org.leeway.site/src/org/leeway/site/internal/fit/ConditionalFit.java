package org.leeway.site.internal.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leeway.fitting.FitFamily;
import org.leeway.fitting.Sample;
import org.leeway.probability.DistributionSpec;
import org.leeway.site.SiteException;
import org.leeway.site.SiteNames;
import org.leeway.site.internal.Bins;
import org.leeway.units.Unit;

/**
 * Fits the law of a variable given one parent: in bins of the parent first, then by a {@link Trend}
 * through each argument. The trend within a bin is taken out, or it would count as scatter.
 */
final class ConditionalFit {
  private static final int SLICES = 30;
  private static final int FEWEST_IN_BIN = 30;
  private static final int FEWEST_BINS = 4;

  /** With tail weights, a bin of this many states counts as much as any fuller one. */
  private static final int FULL_BIN = 100;

  private final String name;
  private final String parent;
  private final double[] x;
  private final double[] y;
  private final int tailPower;
  private final List<int[]> bins;
  private final double[] centres;
  private final double[] weights;

  ConditionalFit(String name, double[] y, String parent, double[] x, int tailPower) {
    this.name = name;
    this.parent = parent;
    this.x = x;
    this.y = y;
    this.tailPower = tailPower;
    bins = Bins.of(x, SLICES, Math.min(FEWEST_IN_BIN, x.length / 8));
    if (bins.size() < FEWEST_BINS) {
      throw new SiteException(
          parent + " varies too little for " + name + " to depend on it. Give it no parent.");
    }
    centres = byBin(k -> x[k]);
    weights =
        bins.stream()
            .mapToDouble(bin -> tailPower > 0 ? Math.min(bin.length, FULL_BIN) : bin.length)
            .toArray();
  }

  DistributionSpec lognormal() {
    Trend median = median();
    double[] sigmas = roots(byBin(k -> Math.pow(Math.log(y[k] / median.at(x[k])), 2)));
    return spec(
        "lognormal",
        "median",
        median.formula(parent, SiteNames.unit(name)),
        "sigma",
        Trend.positive(centres, sigmas, weights, 0.5).formula(parent, Unit.ONE));
  }

  DistributionSpec weibull() {
    Trend median = median();
    double[] shapes = new double[bins.size()];
    double[] scales = new double[bins.size()];
    for (int b = 0; b < shapes.length; b++) {
      double middle = median.at(centres[b]);
      double[] levelled =
          Arrays.stream(bins.get(b)).mapToDouble(k -> y[k] * middle / median.at(x[k])).toArray();
      Map<String, Double> law =
          tailPower > 0
              ? new QuantileFit(levelled, tailPower).weibull(false).arguments()
              : FitFamily.WEIBULL.fit(Sample.of(levelled)).law().arguments();
      shapes[b] = law.getOrDefault("shape", Double.NaN);
      scales[b] = law.getOrDefault("scale", Double.NaN);
    }
    return spec(
        "weibull",
        "shape",
        Trend.positive(centres, shapes, weights, 2).formula(parent, Unit.ONE),
        "scale",
        Trend.positive(centres, scales, levelWeights(), mostPower())
            .formula(parent, SiteNames.unit(name)));
  }

  DistributionSpec normal() {
    Trend mean = Trend.signed(centres, byBin(k -> y[k]), weights);
    double[] sds = roots(byBin(k -> Math.pow(y[k] - mean.at(x[k]), 2)));
    Unit unit = SiteNames.unit(name);
    return spec(
        "normal",
        "mean",
        mean.formula(parent, unit),
        "sd",
        Trend.positive(centres, sds, weights, 1).formula(parent, unit));
  }

  private Trend median() {
    double[] medians = Arrays.stream(byBin(k -> Math.log(y[k]))).map(Math::exp).toArray();
    return Trend.positive(centres, medians, levelWeights(), mostPower());
  }

  /**
   * A fully grown sea rises with the square of the wind; nothing else rises faster than linearly.
   */
  private double mostPower() {
    return name.equals(SiteNames.WAVE_HEIGHT) ? 2.5 : name.equals(SiteNames.TURBULENCE) ? 1.5 : 1;
  }

  /** The level of the law must be right where it is extrapolated from, so high bins count more. */
  private double[] levelWeights() {
    return IntStream.range(0, weights.length)
        .mapToDouble(b -> weights[b] * Math.pow(centres[b], tailPower / 2.0))
        .toArray();
  }

  private double[] byBin(IntToDoubleFunction value) {
    return bins.stream()
        .mapToDouble(bin -> Arrays.stream(bin).mapToDouble(value).average().orElseThrow())
        .toArray();
  }

  private double[] roots(double[] variances) {
    if (Arrays.stream(variances).anyMatch(variance -> !(variance > 1e-12))) {
      throw new SiteException(
          name + " follows from " + parent + " with no scatter. Leave one of them out.");
    }
    return Arrays.stream(variances).map(Math::sqrt).toArray();
  }

  private static DistributionSpec spec(
      String family, String first, String one, String second, String two) {
    Map<String, String> arguments = new LinkedHashMap<>();
    arguments.put(first, one);
    arguments.put(second, two);
    return new DistributionSpec(family, arguments);
  }
}
