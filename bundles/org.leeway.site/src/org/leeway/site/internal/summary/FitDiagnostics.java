package org.leeway.site.internal.summary;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leeway.fitting.Sample;
import org.leeway.site.Sector;
import org.leeway.site.SiteModel;
import org.leeway.site.StateRecord;
import org.leeway.site.internal.Bins;
import org.leeway.site.internal.WeightedStates;

/** Sets a fitted model beside its record. The model's side comes from a weighted sample of it. */
public final class FitDiagnostics {
  /** The fractiles of a {@link Dependence}. */
  public static final List<Double> FRACTILES = List.of(0.05, 0.5, 0.95);

  private static final int SAMPLES = 40_000;
  private static final int FEWEST_SAMPLES = 10_000;
  private static final double SPREAD = 1.7;
  private static final int TAIL_POINTS = 70;
  private static final int SLICES = 16;
  private static final int FEWEST_IN_BIN = 20;

  private final StateRecord record;
  private final Optional<String> sector;
  private final WeightedStates model;

  /**
   * The upper tail of a variable, at some ranks of the record; the last is its largest value.
   *
   * @param exceedance the share of the record above each rank
   * @param observed the record's value
   * @param fitted the model's value with that exceedance
   * @param expectedAbove how many states the model expects above the largest on record
   */
  public record Tail(
      double[] exceedance, double[] observed, double[] fitted, double expectedAbove) {}

  /**
   * The {@link #FRACTILES} of a variable in bins of another, as {@code [fractile][bin]}.
   *
   * @param centres the other variable's mean in each bin
   */
  public record Dependence(double[] centres, double[][] observed, double[][] fitted) {}

  /** Compares one sector, or else all together, of a model that has a record. */
  public FitDiagnostics(SiteModel site, Optional<String> sector) {
    this.record = site.record().orElseThrow();
    this.sector = sector;
    List<Sector> sectors = sector.map(name -> List.of(site.sector(name))).orElse(site.sectors());
    model =
        WeightedStates.draw(
            sectors,
            IntStream.range(0, site.dimension()).boxed().collect(Collectors.toSet()),
            SPREAD,
            Math.max(FEWEST_SAMPLES, SAMPLES / site.sectors().size()),
            1,
            1e-9);
  }

  /** The upper tail of a variable. */
  public Tail tail(int variable) {
    Sample sample = Sample.of(observed(variable));
    int n = sample.size();
    int[] ranks =
        IntStream.rangeClosed(0, TAIL_POINTS)
            .map(k -> n - (int) Math.round(Math.pow(0.95 * n, 1 - (double) k / TAIL_POINTS)))
            .distinct()
            .toArray();
    double[] exceedance = Arrays.stream(ranks).mapToDouble(rank -> (n - rank - 0.5) / n).toArray();
    double[] x = model.x()[variable];
    double above =
        IntStream.range(0, x.length)
            .filter(k -> x[k] > sample.max())
            .mapToDouble(k -> model.weights()[k])
            .sum();
    return new Tail(
        exceedance,
        Arrays.stream(ranks).mapToDouble(sample::value).toArray(),
        Arrays.stream(exceedance)
            .map(p -> WeightedStates.exceeded(x, model.weights(), p))
            .toArray(),
        n * above);
  }

  /** How a variable varies with another. */
  public Dependence dependence(int variable, int parent) {
    double[] x = observed(parent);
    double[] y = observed(variable);
    List<int[]> bins = Bins.of(x, SLICES, FEWEST_IN_BIN);
    List<DoubleSummaryStatistics> ranges =
        bins.stream()
            .map(bin -> Arrays.stream(bin).mapToDouble(k -> x[k]).summaryStatistics())
            .toList();
    double[][] seen = new double[FRACTILES.size()][bins.size()];
    double[][] fitted = new double[FRACTILES.size()][bins.size()];
    double[] drawn = model.x()[parent];
    for (int b = 0; b < bins.size(); b++) {
      // Half-way to the neighbours, since a rounded record may have one value in a bin.
      double from =
          b == 0
              ? Double.NEGATIVE_INFINITY
              : (ranges.get(b - 1).getMax() + ranges.get(b).getMin()) / 2;
      double to =
          b + 1 == bins.size()
              ? Double.POSITIVE_INFINITY
              : (ranges.get(b).getMax() + ranges.get(b + 1).getMin()) / 2;
      int[] rows =
          IntStream.range(0, drawn.length).filter(k -> drawn[k] >= from && drawn[k] < to).toArray();
      double[] values = Arrays.stream(rows).mapToDouble(k -> model.x()[variable][k]).toArray();
      double[] weights = Arrays.stream(rows).mapToDouble(k -> model.weights()[k]).toArray();
      Sample sample = Sample.of(Arrays.stream(bins.get(b)).mapToDouble(k -> y[k]).toArray());
      for (int f = 0; f < FRACTILES.size(); f++) {
        seen[f][b] = sample.quantile(FRACTILES.get(f));
        fitted[f][b] =
            WeightedStates.exceeded(
                values, weights, (1 - FRACTILES.get(f)) * Arrays.stream(weights).sum());
      }
    }
    return new Dependence(
        ranges.stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray(), seen, fitted);
  }

  private double[] observed(int variable) {
    return sector.isPresent() ? record.values(variable, sector.get()) : record.values(variable);
  }
}
