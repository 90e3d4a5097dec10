package org.leeway.longterm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.leeway.fitting.FitException;
import org.leeway.fitting.FitFamily;
import org.leeway.fitting.Sample;
import org.leeway.probability.Distribution;
import org.leeway.reliability.ReferencePeriods;

/**
 * A return value by fitting a tail in each bin of states and adding up the bins' rates of
 * exceedance. The interval is a jackknife's over each bin's runs. Immutable.
 */
public final class Extrapolation {
  /** The runs that a bin needs. */
  public static final int LEAST_RUNS = 5;

  private static final int LEAST_PEAKS = 10;
  private static final double EULER = 0.5772156649015329;

  /** What the tail is fitted to. */
  public enum Method {
    /** Gumbel's law, to the largest value of each run. */
    RUN_MAXIMA,
    /** Gumbel's law, to the maxima of the blocks into which the runs are cut. */
    BLOCK_MAXIMA,
    /** Weibull's law, to the excesses of the peaks over a threshold. */
    PEAKS
  }

  /**
   * Runs in one state.
   *
   * @param weight the share of the time that it stands for
   * @param blocks each run's block maxima
   * @param peaks each run's largest peaks; there may be none
   */
  public record Bin(String name, double weight, List<double[]> blocks, List<double[]> peaks) {
    private Bin without(int run) {
      List<double[]> otherBlocks = new ArrayList<>(blocks);
      List<double[]> otherPeaks = new ArrayList<>(peaks);
      otherBlocks.remove(run);
      otherPeaks.remove(run);
      return new Bin(name, weight, otherBlocks, otherPeaks);
    }
  }

  /** A bin's expected exceedances in a year, by the level; it is fitted from {@code start} up. */
  private record Tail(DoubleUnaryOperator rate, double start, double scale) {}

  private final List<Bin> bins;
  private final double duration;
  private final double years;

  private Extrapolation(List<Bin> bins, double duration, double years) {
    this.bins = List.copyOf(bins);
    this.duration = duration;
    this.years = years;
  }

  /** Of runs that last so many seconds, to a return period above one year. */
  public static Extrapolation of(List<Bin> bins, double duration, double years) {
    for (Bin bin : bins) {
      if (bin.blocks().size() < LEAST_RUNS) {
        throw new LongTermException(
            ("The bin " + bin.name() + " has " + bin.blocks().size() + " sound runs, and needs ")
                + (LEAST_RUNS + ". Run more seeds."));
      }
    }
    return new Extrapolation(bins, duration, years);
  }

  /** The same for one bin alone. */
  public Extrapolation only(int bin) {
    return new Extrapolation(List.of(bins.get(bin)), duration, years);
  }

  /** The return value. */
  public Band returnValue(Method method) {
    return jackknife(List.of(method), levels -> levels[0]);
  }

  /**
   * The bias of short simulations, Amlashi et al.'s B_sim: the return value from whole runs over
   * that from their blocks.
   */
  public Band lengthBias() {
    return jackknife(
        List.of(Method.RUN_MAXIMA, Method.BLOCK_MAXIMA), levels -> levels[0] / levels[1]);
  }

  /** The annual probability that each of these levels is exceeded. */
  public double[] exceedances(Method method, double[] levels) {
    List<Tail> tails = tails(method);
    return Arrays.stream(levels).map(level -> -Math.expm1(-rate(tails, level))).toArray();
  }

  /** Each bin's share of the exceedances of the return value. */
  public double[] shares(Method method) {
    List<Tail> tails = tails(method);
    double level = level(tails);
    return Numbers.shares(
        tails.stream().mapToDouble(tail -> tail.rate().applyAsDouble(level)).toArray());
  }

  private List<Tail> tails(Method method) {
    return bins.stream().map(bin -> fit(bin, method)).toList();
  }

  private Band jackknife(List<Method> methods, ToDoubleFunction<double[]> figure) {
    List<List<Tail>> whole = methods.stream().map(this::tails).toList();
    double value = figure.applyAsDouble(whole.stream().mapToDouble(this::level).toArray());
    double variance = 0;
    double fourth = 0;
    for (int index = 0; index < bins.size(); index++) {
      int runs = bins.get(index).blocks().size();
      double[] values = new double[runs];
      for (int run = 0; run < runs; run++) {
        double[] levels = new double[methods.size()];
        for (int k = 0; k < levels.length; k++) {
          List<Tail> tails = new ArrayList<>(whole.get(k));
          tails.set(index, fit(bins.get(index).without(run), methods.get(k)));
          levels[k] = level(tails);
        }
        values[run] = figure.applyAsDouble(levels);
      }
      double own = Math.pow((runs - 1) * Numbers.sd(values), 2) / runs;
      variance += own;
      fourth += own * own / (runs - 1);
    }
    // Student's factor, with Welch and Satterthwaite's degrees of freedom.
    double gap =
        variance > 0
            ? Math.sqrt(variance)
                * new TDistribution(variance * variance / fourth)
                    .inverseCumulativeProbability(1 - Band.TAIL)
            : variance;
    return new Band(value, value - gap, value + gap);
  }

  private static double rate(List<Tail> tails, double level) {
    return tails.stream().mapToDouble(tail -> tail.rate().applyAsDouble(level)).sum();
  }

  /** NaN if the bins are so rare that even their common values are not met as often. */
  private double level(List<Tail> tails) {
    double wanted = -Math.log1p(-1 / years);
    double low = tails.stream().mapToDouble(Tail::start).min().orElseThrow();
    double step = tails.stream().mapToDouble(Tail::scale).max().orElseThrow();
    if (rate(tails, low) < wanted) {
      return Double.NaN;
    }
    while (rate(tails, low + step) > wanted) {
      step *= 2;
    }
    return Numbers.whereFallsTo(level -> rate(tails, level), wanted, low, low + step, 45);
  }

  private Tail fit(Bin bin, Method method) {
    double runsInYear = bin.weight() * ReferencePeriods.YEAR / duration;
    return switch (method) {
      case RUN_MAXIMA ->
          gumbel(
              bin,
              bin.blocks().stream().mapToDouble(run -> Numbers.quantile(run, 1)).toArray(),
              runsInYear);
      case BLOCK_MAXIMA ->
          gumbel(
              bin,
              bin.blocks().stream().flatMapToDouble(Arrays::stream).toArray(),
              runsInYear * bin.blocks().get(0).length);
      case PEAKS -> weibull(bin, runsInYear);
    };
  }

  /** By L-moments, which are unbiased, so that few long runs and many blocks compare fairly. */
  private static Tail gumbel(Bin bin, double[] maxima, double blocksInYear) {
    double[] y = Arrays.stream(maxima).sorted().toArray();
    double mean = Numbers.mean(y);
    double scale =
        Numbers.mean(
                Numbers.tabulate(y.length, k -> (2.0 * k / (y.length - 1) - 1) * (y[k] - mean)))
            / Math.log(2);
    if (!(y[y.length - 1] > y[0])) {
      throw new LongTermException(
          "The maxima of the bin "
              + bin.name()
              + " are all alike. Give each run a seed of its own.");
    }
    double location = mean - EULER * scale;
    return new Tail(
        level -> -blocksInYear * Math.expm1(-Math.exp((location - level) / scale)), y[0], scale);
  }

  /** The threshold is the lowest above which every peak of every run was kept. */
  private static Tail weibull(Bin bin, double runsInYear) {
    double threshold =
        bin.peaks().stream().mapToDouble(run -> Numbers.quantile(run, 0)).max().orElseThrow();
    double[] excesses =
        bin.peaks().stream()
            .flatMapToDouble(Arrays::stream)
            .filter(peak -> peak > threshold)
            .map(peak -> peak - threshold)
            .toArray();
    if (excesses.length < LEAST_PEAKS) {
      throw new LongTermException(
          ("The bin "
                  + bin.name()
                  + " has "
                  + excesses.length
                  + " peaks above its threshold, and needs ")
              + (LEAST_PEAKS + ". Keep more peaks of each run."));
    }
    Distribution law;
    try {
      law = FitFamily.WEIBULL.fit(Sample.of(excesses)).law().distribution();
    } catch (FitException unfit) {
      throw new LongTermException(
          "The peaks of the bin " + bin.name() + " cannot be fitted. " + unfit.getMessage());
    }
    double peaksInYear = runsInYear * excesses.length / bin.peaks().size();
    return new Tail(
        level -> peaksInYear * law.survival(level - threshold), threshold, Numbers.mean(excesses));
  }
}
