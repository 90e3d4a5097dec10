package org.leeway.active;

import java.util.List;
import org.leeway.parallel.CancelledException;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.reliability.LimitState;
import org.leeway.reliability.ReliabilityProblem;

/**
 * Estimates a failure probability on a Kriging surrogate, and calls the model only where the
 * surrogate is unsure of failure. It suits a costly, continuous limit state of few variables.
 */
public final class ActiveLearning {
  /** The most variables that g may depend on. */
  public static final int MAX_VARIABLES = 20;

  private ActiveLearning() {}

  /** Calls the problem's limit state, a batch side by side. A call that throws counts as lost. */
  public static ActiveResult solve(
      ReliabilityProblem problem, ActiveSettings settings, Workers workers, Progress progress) {
    Model direct =
        points -> {
          double[] g = new double[points.size()];
          workers.forEach(
              g.length,
              index -> {
                progress.checkCancelled();
                g[index] = valueOrNan(problem.limitState(), points.get(index));
              });
          return g;
        };
    return solve(problem, settings, direct, workers, progress);
  }

  /** Leaves the calls to a model, which may store them or send them elsewhere. */
  public static ActiveResult solve(
      ReliabilityProblem problem,
      ActiveSettings settings,
      Model model,
      Workers workers,
      Progress progress) {
    Run run = new Run(problem, settings, model, workers, progress);
    return new Conclusion(run, List.of()).refusal().orElseGet(() -> new Learning(run).solve());
  }

  private static double valueOrNan(LimitState limitState, double[] x) {
    try {
      return limitState.value(x);
    } catch (CancelledException stopped) {
      throw stopped;
    } catch (RuntimeException crashed) {
      return Double.NaN;
    }
  }
}
