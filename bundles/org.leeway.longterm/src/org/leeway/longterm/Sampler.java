package org.leeway.longterm;

/** Runs the simulations that a long-term method asks for. */
@FunctionalInterface
public interface Sampler {
  /**
   * The largest response of each run, as {@code maxima[state][seed]}; NaN where a run failed. No
   * two runs, in this call or another, may share their random numbers.
   */
  double[][] maxima(States states, int seeds);
}
