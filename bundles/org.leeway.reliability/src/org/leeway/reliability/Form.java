package org.leeway.reliability;

import java.util.List;
import org.leeway.parallel.Progress;

/**
 * The first-order reliability method: pf = &Phi;(-beta), where beta is the distance in standard
 * normal space from the origin to the nearest point of the limit state.
 */
public final class Form {
  private Form() {}

  /**
   * Finds and checks the nearest design point, and derives each variable's factors from it.
   *
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static FormResult solve(
      ReliabilityProblem problem, FormSettings settings, Progress progress) {
    StandardSpace space = new StandardSpace(problem, settings, progress);
    FormResult result =
        solve(problem, settings, space, new GlobalSearch(space, settings), progress);
    progress.report(1);
    return result;
  }

  /**
   * Runs one search from the median point and nothing else, for inner loops. The point may be a
   * saddle or not the nearest, and the result has no variables, other points or warnings.
   *
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static FormResult search(
      ReliabilityProblem problem, FormSettings settings, Progress progress) {
    StandardSpace space = new StandardSpace(problem, settings, progress);
    Attempt attempt = GlobalSearch.fromMedian(space, settings);
    return new FormResult(
        attempt instanceof Attempt.Converged point ? space.unlessUndefinedNearer(point) : attempt,
        space);
  }

  /**
   * Runs one search from a point of standard normal space, as {@link #search} does from the median.
   * It may end on the far side of a region of failure, where beta has the other sign.
   *
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static FormResult searchFrom(
      ReliabilityProblem problem, double[] start, FormSettings settings, Progress progress) {
    if (start.length != problem.names().size()) {
      throw new IllegalArgumentException("The start needs one value for each variable.");
    }
    StandardSpace space = new StandardSpace(problem, settings, progress);
    return new FormResult(
        space.obstacle().isPresent()
            ? GlobalSearch.fromMedian(space, settings)
            : LocalSearch.from(start.clone(), space, settings),
        space);
  }

  static FormResult solve(
      ReliabilityProblem problem,
      FormSettings settings,
      StandardSpace space,
      GlobalSearch search,
      Progress progress) {
    int starts = settings.furtherStarts(problem.limitState());
    Attempt attempt = search.run(starts, progress);
    if (!(attempt instanceof Attempt.Converged best)) {
      return new FormResult(attempt, space);
    }
    List<DesignPoint> others =
        search.found().stream().skip(1).map(point -> new DesignPoint(point, space)).toList();
    List<Warning> warnings = FormWarnings.of(best, search, space, starts > 0);
    List<VariableResult> variables =
        Sensitivities.at(best, space, problem.distribution(), progress);
    return new FormResult(best, space, others, variables, warnings);
  }
}
