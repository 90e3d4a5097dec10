package org.leeway.optimisation;

import java.util.List;

/**
 * Where a search ended.
 *
 * @param outcome whether that is an optimum
 * @param path the designs that the best search accepted; empty only if none had a response
 * @param others the other local optima that were found, the best first
 * @param evaluations the calls of the model by all searches
 */
public record Optimum(Outcome outcome, List<Trial> path, List<Trial> others, int evaluations) {
  /** How a search ended. */
  public enum Outcome {
    /** No nearby design that meets the constraints is better. */
    CONVERGED,
    /** Better designs lie where the model has no response. */
    BLOCKED,
    /** The iterations ran out. */
    EXHAUSTED,
    /** No design was found that meets every constraint. The path ends at the nearest miss. */
    INFEASIBLE,
    /** The model has no response at any starting point. */
    UNDEFINED
  }

  /** Copies the lists. */
  public Optimum {
    path = List.copyOf(path);
    others = List.copyOf(others);
  }

  /** The end of the path, which there is for every outcome but {@link Outcome#UNDEFINED}. */
  public Trial last() {
    return path.get(path.size() - 1);
  }
}
