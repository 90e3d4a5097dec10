package org.leeway.rare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.internal.Vectors;

/**
 * The regions of failure that are known, and the searches for more. A failing point is a lead if
 * importance sampling would give it so large a weight that it would hardly ever be drawn.
 */
final class Atlas {
  /**
   * How a series of sweeps went.
   *
   * @param gain the share of Pf that lies in the regions which they found
   * @param complete whether the last one found nothing that matters
   */
  record Survey(int sweeps, double gain, boolean complete) {}

  /** New regions with less than this share of Pf do not call for another sweep. */
  static final double NOTABLE_GAIN = 0.02;

  private static final int MAX_SWEEPS = 6;

  /** The weight, in units of Pf, above which a point counts as out of reach. */
  private static final double LARGEST_WEIGHT = 200;

  /** Scouts that set out together. It is fixed, so that the threads cannot change the answer. */
  private static final int PARTY = 4;

  private static final double CHAIN_REDUNDANCY = 5;
  private static final double NOTABLE_SHARE = 0.05;
  private static final int SWEEP_BLOCK = 32;
  private static final int MAX_LEAD_VALUES = 2_000_000;
  private static final double NARROWEST_SWEEP = 1.2;
  private static final double INWARD_SWEEP = 0.6;
  private static final double INWARD_SHARE = 0.05;
  private static final double BLIND_BETA = 9;

  private final Run run;
  private final Effort effort;
  private final List<Patch> fresh = new ArrayList<>();
  private Optional<Adaptation> adapted = Optional.empty();

  Atlas(Run run, Effort effort) {
    this.run = run;
    this.effort = effort;
  }

  /** Starts from regions that are known already. */
  Atlas(Run run, Effort effort, Adaptation known) {
    this(run, effort);
    adapted = Optional.of(known).filter(mixture -> mixture.trial().hasFailures());
  }

  /** The mixture over the known regions, once it has hit one. */
  Optional<Adaptation> adapted() {
    return adapted;
  }

  /** Searches from the median point and from scattered ones; returns the regions found. */
  int searchDesignPoints() {
    List<double[]> starts = new ArrayList<>();
    starts.add(new double[run.dimension()]);
    starts.addAll(
        run.inBlocks(
            effort.furtherStarts(),
            1,
            (stream, first, count) -> Points.normal(stream, run.dimension(), 2)));
    scout(starts, Scout::searchFrom, effort.scoutingCalls() / 2, false);
    return fresh.size();
  }

  /** Takes in the failing points of Markov chains that lie outside the known regions. */
  void addChains(List<double[]> failing) {
    List<double[]> unknown = failing.stream().filter(u -> !isKnown(u)).toList();
    if (unknown.size() > NOTABLE_SHARE * failing.size()) {
      fresh.addAll(MixtureFit.fit(Cloud.ofEqual(unknown, CHAIN_REDUNDANCY)));
    }
  }

  /** Sweeps until one finds nothing that matters. The first also follows earlier failures. */
  Survey survey(List<double[]> failures) {
    int sweeps = 0;
    double gain = 1;
    double known = 1;
    while (sweeps < MAX_SWEEPS
        && (sweeps < 2 || gain >= NOTABLE_GAIN)
        && effort.sweepSamples(false) > 0) {
      sweep(effort.sweepSamples(sweeps == 0), sweeps == 0 ? failures : List.of());
      gain = settle();
      known *= 1 - gain;
      run.advance(++sweeps / (sweeps + 1.0));
    }
    return new Survey(sweeps, 1 - known, gain < NOTABLE_GAIN);
  }

  /**
   * Samples with the standard deviations scaled up, which needs neither the gradient nor the size
   * of g, and follows the failing points outside the known regions, the nearest first.
   */
  private void sweep(int samples, List<double[]> earlierFailures) {
    double beta =
        adapted.map(now -> StandardNormal.inverseSurvival(now.trial().pf())).orElse(BLIND_BETA);
    double range = Math.max(2, 0.8 * beta) / NARROWEST_SWEEP;
    long kept = Math.max(2, (long) MAX_LEAD_VALUES / run.dimension() * SWEEP_BLOCK / samples);
    Comparator<double[]> nearest = Comparator.comparingDouble(u -> Vectors.dot(u, u));
    List<List<double[]>> blocks =
        run.inBlocks(
            samples,
            SWEEP_BLOCK,
            (stream, first, count) -> {
              double place = (first + 0.5 * count) / samples;
              double sd =
                  place < INWARD_SHARE ? INWARD_SWEEP : NARROWEST_SWEEP * Math.pow(range, place);
              double[][] points = Points.normals(stream, count, run.dimension(), sd);
              double[] g = run.values(points);
              return IntStream.range(0, count)
                  .filter(k -> Run.isUnsafe(g[k]) && !isKnown(points[k]))
                  .mapToObj(k -> points[k])
                  .sorted(nearest)
                  .limit(kept)
                  .toList();
            });
    List<double[]> leads = new ArrayList<>(earlierFailures.stream().distinct().toList());
    blocks.forEach(leads::addAll);
    scout(nearestFirst(leads), Scout::follow, effort.scoutingCalls(), true);
  }

  /** Fits the mixture anew if there are new regions; returns their share of the probability. */
  double settle() {
    if (fresh.isEmpty()) {
      return 0;
    }
    List<Patch> patches = new ArrayList<>();
    fresh.forEach(patch -> patches.add(patch.withShare(1.0 / fresh.size())));
    adapted.ifPresent(before -> patches.addAll(before.mixture().patches()));
    fresh.clear();
    Adaptation now =
        Adaptation.of(
            run, new Mixture(patches), effort.roundSize(), effort.cov(), effort.adaptationCalls());
    if (!now.trial().hasFailures()) {
      return 0;
    }
    double gained =
        now.failures().stream()
            .filter(member -> !isKnown(member.u()))
            .mapToDouble(Cloud.Member::weight)
            .sum();
    adapted = Optional.of(now);
    return gained / now.trial().sum();
  }

  private static List<double[]> nearestFirst(List<double[]> points) {
    record Ranked(double[] u, double distance) {}
    return points.stream()
        .map(u -> new Ranked(u, Vectors.norm(u)))
        .sorted(Comparator.comparingDouble(Ranked::distance))
        .map(Ranked::u)
        .toList();
  }

  private void scout(
      List<double[]> starts,
      BiFunction<Scout, double[], List<Patch>> errand,
      long maxCalls,
      boolean onlyUnknown) {
    long end = run.calls() + maxCalls;
    int next = 0;
    while (next < starts.size() && run.calls() < end) {
      // The first goes alone: what it finds mostly explains the next few.
      int size = next == 0 ? 1 : PARTY;
      List<double[]> party = new ArrayList<>();
      for (; next < starts.size() && party.size() < size; next++) {
        if (!onlyUnknown || !isKnown(starts.get(next))) {
          party.add(starts.get(next));
        }
      }
      long allowance = effort.spareCalls() / (2 * PARTY);
      for (List<Patch> found :
          run.inBlocks(
              party.size(),
              1,
              (stream, first, count) ->
                  errand.apply(
                      new Scout(run, stream, this::isKnown, allowance), party.get(first)))) {
        found.stream().filter(patch -> !isFresh(patch.centre())).forEach(fresh::add);
      }
    }
  }

  private boolean isKnown(double[] u) {
    return adapted.isPresent()
            && adapted
                .get()
                .mixture()
                .weighsLessThan(u, Math.log(LARGEST_WEIGHT * adapted.get().trial().pf()))
        || isFresh(u);
  }

  private boolean isFresh(double[] u) {
    for (Patch patch : fresh) {
      if (patch.covers(u)) {
        return true;
      }
    }
    return false;
  }
}
