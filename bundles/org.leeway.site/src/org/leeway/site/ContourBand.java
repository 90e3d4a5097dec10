package org.leeway.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;

/**
 * How far a fitted contour moves when its record is resampled and refitted. Across each value of
 * the variable that comes first in the chain, the band runs from the 2.5 to the 97.5 % fractile of
 * the refitted contours' edges.
 *
 * @param inner the closed curve {@code [axis][point]} within nearly all of them; it may be empty
 * @param outer the one beyond nearly all of them
 * @param largest the two fractiles of the largest value, {@code [axis][low or high]}
 * @param refits how many of the samples could be fitted
 */
public record ContourBand(double[][] inner, double[][] outer, double[][] largest, int refits) {
  /** The fewest refits that give a band. */
  public static final int FEWEST_REFITS = 20;

  private static final int POINTS = 72;
  private static final int SLICES = 80;
  private static final int MOST_SAMPLES = 30_000;
  private static final double TAIL = 0.025;

  /** The band of a fitted model's contour; empty if too few of the samples could be fitted. */
  public static Optional<ContourBand> of(
      SiteModel site, ContourPlan full, int replicates, Workers workers, Progress progress) {
    ContourPlan plan =
        new ContourPlan(
            full.x(),
            full.y(),
            full.method(),
            full.returnPeriod(),
            full.sector(),
            POINTS,
            Math.min(full.samples(), MOST_SAMPLES),
            full.seed());
    SortedMap<Integer, Contour> drawn = Collections.synchronizedSortedMap(new TreeMap<>());
    AtomicInteger done = new AtomicInteger();
    workers.forEach(
        replicates,
        k -> {
          progress.checkCancelled();
          try {
            drawn.put(k, plan.draw(site.refit(plan.seed(), k)));
          } catch (SiteException unfit) {
            // It is missing from the count of refits, which the caller reports.
          }
          progress.report((double) done.incrementAndGet() / replicates);
        });
    List<Contour> contours = List.copyOf(drawn.values());
    if (contours.size() < FEWEST_REFITS) {
      return Optional.empty();
    }
    double[][] largest =
        IntStream.range(0, 2)
            .mapToObj(
                axis ->
                    DoubleStream.of(TAIL, 1 - TAIL)
                        .map(p -> fractile(contours, each -> each.largest(axis)[axis], p))
                        .toArray())
            .toArray(double[][]::new);
    return Optional.of(
        new ContourBand(edge(contours, TAIL), edge(contours, 1 - TAIL), largest, contours.size()));
  }

  /** The curve that lies beyond this share of the contours. */
  private static double[][] edge(List<Contour> contours, double share) {
    int lead = contours.get(0).leadingAxis();
    double from = -fractile(contours, each -> -each.least(lead), share);
    double to = fractile(contours, each -> each.largest(lead)[lead], share);
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k <= SLICES; k++) {
      // The slices crowd at the ends, where the contour turns.
      double at = Math.min(to, from + (to - from) * (1 - Math.cos(Math.PI * k / SLICES)) / 2);
      double low = -fractile(contours, each -> -each.span(lead, at).getMin(), share);
      double high = fractile(contours, each -> each.span(lead, at).getMax(), share);
      if (low <= high) {
        points.add(new double[] {at, high});
        points.add(0, new double[] {at, low});
      }
    }
    return IntStream.range(0, 2)
        .mapToObj(
            axis -> points.stream().mapToDouble(point -> point[axis == lead ? 0 : 1]).toArray())
        .toArray(double[][]::new);
  }

  /** By rank alone, since a contour that does not reach a slice counts as infinitely far in. */
  private static double fractile(
      List<Contour> contours, ToDoubleFunction<Contour> value, double share) {
    double[] sorted = contours.stream().mapToDouble(value).sorted().toArray();
    int outside = (int) (Math.min(share, 1 - share) * sorted.length);
    return sorted[share < 0.5 ? outside : sorted.length - 1 - outside];
  }
}
