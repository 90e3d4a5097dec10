package org.leeway.longterm;

/** What is known of the short-term law's parameters across the states of one regime. */
interface ResponseModel {
  /** The best guess at {@code x[variable][state]}, as {@code parameters[which][state]}. */
  double[][] mean(double[][] x);

  /** The covariance of each state's own parameters, as {@code c[state][which][which]}. */
  double[][][] covariances(double[][] x);

  /** Joint draws over the states, as {@code parameters[draw][which][state]}. */
  double[][][] draws(double[][] x, int count, long seed);
}
