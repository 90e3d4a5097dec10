package org.leeway.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.leeway.design.SobolSequence;
import org.leeway.optimisation.Optimum.Outcome;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;

/**
 * Minimises a smooth objective within bounds and constraints, by sequential quadratic programming
 * from several starting points. The answer does not depend on the threads.
 */
public final class Minimiser {
  private static final double SAME_OPTIMUM = 0.01;

  private Minimiser() {}

  /**
   * Finds the best of the local optima that the starting points lead to.
   *
   * @param start the first starting point; a value beyond a bound is taken as that bound
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static Optimum minimise(
      DesignModel model,
      List<Bounds> bounds,
      double[] start,
      SearchSettings settings,
      Workers workers,
      Progress progress) {
    UnitCube cube = new UnitCube(model, bounds, workers, progress);
    List<double[]> starts = starts(bounds, start, settings.furtherStarts());
    List<Optimum> ends = new ArrayList<>();
    for (int index = 0; index < starts.size(); index++) {
      cube.at(starts.get(index)).ifPresent(at -> ends.add(LocalSearch.from(at, cube, settings)));
      progress.report((index + 1.0) / starts.size());
    }
    if (ends.isEmpty()) {
      return new Optimum(Outcome.UNDEFINED, List.of(), List.of(), cube.calls());
    }
    List<Optimum> distinct = distinct(ends);
    List<Trial> others =
        distinct.stream()
            .skip(1)
            .filter(end -> end.outcome() == Outcome.CONVERGED)
            .map(Optimum::last)
            .toList();
    return new Optimum(distinct.get(0).outcome(), distinct.get(0).path(), others, cube.calls());
  }

  /** The best first. Of searches that ended together, the first that converged stands for all. */
  private static List<Optimum> distinct(List<Optimum> ends) {
    ends.sort(Comparator.comparing((Optimum end) -> end.outcome() != Outcome.CONVERGED));
    List<Optimum> distinct = new ArrayList<>();
    for (Optimum end : ends) {
      if (distinct.stream().allMatch(known -> known.last().distanceTo(end.last()) > SAME_OPTIMUM)) {
        distinct.add(end);
      }
    }
    distinct.sort(
        Comparator.comparingDouble((Optimum end) -> miss(end.last().response()))
            .thenComparingDouble(end -> end.last().response().objective()));
    return distinct;
  }

  private static double miss(Response response) {
    return response.isFeasible() ? 0 : response.shortfall();
  }

  private static List<double[]> starts(List<Bounds> bounds, double[] given, int further) {
    double[] first = new double[bounds.size()];
    Arrays.setAll(first, axis -> bounds.get(axis).shareOf(given[axis]));
    List<double[]> starts = new ArrayList<>();
    starts.add(first);
    double[][] spread = SobolSequence.of(bounds.size(), 1).points(0, Math.max(1, further));
    for (int index = 0; index < further; index++) {
      int point = index;
      starts.add(Arrays.stream(spread).mapToDouble(axis -> axis[point]).toArray());
    }
    return starts;
  }
}
