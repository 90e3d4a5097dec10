package org.leeway.fatigue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.AggregateSummaryStatistics;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.Interval;

/**
 * The probability that a damage which grows in proportion to time has reached a lognormal
 * resistance, by year. The damage is sampled and the resistance integrated, so each sample gives a
 * probability, and all years share the samples.
 */
public final class FatigueReliability {
  private static final int BLOCK = 2048;
  private static final int ROUND = 64;
  private static final double Z_95 = 1.959963984540054;

  private final FatigueResistance resistance;
  private final Settings settings;
  private final Sums sums;
  private final double[] first;
  private StatisticalSummary damage = new SummaryStatistics();

  /** Draws damages of one year. Several threads call it at once. */
  public interface DamageSource {
    /** Adds {@code count} values, each finite and not negative, to an array of zeros. */
    void sample(RandomStream stream, int count, double[] out);
  }

  /**
   * What to sample.
   *
   * @param samples 1 stands for a damage that is certain
   * @param kept how many of the first samples to keep
   */
  public record Settings(int years, long samples, long seed, int kept) {}

  /** The mean, standard deviation and range of a sample. */
  public record Spread(double mean, double sd, double min, double max) {}

  /** Sums over samples, by year from 0, of probabilities given the sample and of their squares. */
  private static final class Sums {
    final double[] within;
    final double[] withinSquared;
    final double[] until;
    final double[] untilSquared;
    final double[] survived;
    final SummaryStatistics damage = new SummaryStatistics();

    Sums(int years) {
      within = new double[years];
      withinSquared = new double[years];
      until = new double[years];
      untilSquared = new double[years];
      survived = new double[years];
    }

    void add(Sums other) {
      for (int year = 0; year < within.length; year++) {
        within[year] += other.within[year];
        withinSquared[year] += other.withinSquared[year];
        until[year] += other.until[year];
        untilSquared[year] += other.untilSquared[year];
        survived[year] += other.survived[year];
      }
    }
  }

  private FatigueReliability(FatigueResistance resistance, Settings settings) {
    this.resistance = resistance;
    this.settings = settings;
    sums = new Sums(settings.years);
    first = new double[(int) Math.min(settings.kept, settings.samples)];
  }

  /** Samples the damage. The digits do not depend on the number of threads. */
  public static FatigueReliability of(
      DamageSource source,
      FatigueResistance resistance,
      Settings settings,
      Workers workers,
      Progress progress) {
    if (settings.years < 1 || settings.samples < 1) {
      throw new IllegalArgumentException("It takes a year and a sample: " + settings);
    }
    FatigueReliability result = new FatigueReliability(resistance, settings);
    long blocks = (settings.samples + BLOCK - 1) / BLOCK;
    for (long done = 0; done < blocks; done += ROUND) {
      long start = done;
      Sums[] round = new Sums[(int) Math.min(ROUND, blocks - done)];
      workers.forEach(
          round.length,
          i -> {
            progress.checkCancelled();
            round[i] = result.block(source, start + i);
          });
      List<StatisticalSummary> parts =
          new ArrayList<>(done == 0 ? List.of() : List.of(result.damage));
      for (Sums block : round) {
        result.sums.add(block);
        parts.add(block.damage);
      }
      result.damage = AggregateSummaryStatistics.aggregate(parts);
      progress.report((done + round.length) / (double) blocks);
    }
    return result;
  }

  /** The probability of failing by the end of a year, from 1, with its 95 % interval. */
  public Estimate cumulative(int year) {
    return estimate(sums.until[year - 1], sums.untilSquared[year - 1], settings.samples);
  }

  /** The probability of failing within a year, from 1, given survival until it starts. */
  public Estimate annual(int year) {
    return estimate(sums.within[year - 1], sums.withinSquared[year - 1], sums.survived[year - 1]);
  }

  /** The coefficient of variation of {@link #annual}; NaN if nothing failed. */
  public double cov(int year) {
    return cov(sums.within[year - 1], sums.withinSquared[year - 1]);
  }

  /** The moments and range of the damage over the whole life. */
  public Spread damage() {
    return new Spread(
        damage.getMean(), damage.getStandardDeviation(), damage.getMin(), damage.getMax());
  }

  /** The first samples of that damage. */
  public double[] firstDamages() {
    return first.clone();
  }

  private Sums block(DamageSource source, long index) {
    int count = (int) Math.min(BLOCK, settings.samples - index * BLOCK);
    double[] damages = new double[count];
    source.sample(RandomStream.of(settings.seed, index), count, damages);
    double[] logYears =
        IntStream.rangeClosed(1, settings.years).mapToDouble(StrictMath::log).toArray();
    Sums block = new Sums(settings.years);
    for (int i = 0; i < count; i++) {
      block.damage.addValue(damages[i] * settings.years);
      if (index * BLOCK + i < first.length) {
        first[(int) (index * BLOCK + i)] = damages[i] * settings.years;
      }
      addLife(block, StrictMath.log(damages[i]) - resistance.logMedian(), logYears);
    }
    return block;
  }

  /** Each difference is taken in the smaller tail, where it keeps its digits. */
  private void addLife(Sums block, double logRatio, double[] logYears) {
    double failed = 0;
    double alive = 1;
    for (int year = 0; year < logYears.length; year++) {
      double excess = logRatio + logYears[year];
      double tail =
          resistance.isCertain()
              ? 0
              : StandardNormal.survival(Math.abs(excess) / resistance.logSd());
      double nowFailed = excess < 0 ? tail : 1 - tail;
      double nowAlive = excess < 0 ? 1 - tail : tail;
      double within = excess < 0 ? nowFailed - failed : alive - nowAlive;
      block.within[year] += within;
      block.withinSquared[year] += within * within;
      block.until[year] += nowFailed;
      block.untilSquared[year] += nowFailed * nowFailed;
      block.survived[year] += alive;
      failed = nowFailed;
      alive = nowAlive;
    }
  }

  private Estimate estimate(double sum, double squares, double trials) {
    if (trials == 0) {
      // Nothing lives to see this year.
      return Estimate.of(1);
    }
    if (sum == 0 && settings.samples > 1) {
      return Estimate.atMost(-StrictMath.expm1(StrictMath.log(0.05) / trials));
    }
    if (resistance.isCertain() && sum > 0) {
      return Estimate.of(sum / trials, Interval.ofCounts(sum, trials - sum));
    }
    double pf = Math.min(1, sum / trials);
    if (settings.samples == 1 || pf == 0) {
      return Estimate.of(pf);
    }
    // On a logarithmic scale, since the mean of so skewed a sample is skewed too.
    double factor = StrictMath.exp(Z_95 * cov(sum, squares));
    return Estimate.of(pf, new Interval(pf / factor, Math.min(1, pf * factor)));
  }

  private double cov(double sum, double squares) {
    return Math.sqrt(Math.max(0, squares / sum / sum - 1.0 / settings.samples));
  }
}
