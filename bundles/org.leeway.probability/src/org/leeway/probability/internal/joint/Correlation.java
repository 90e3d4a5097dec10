package org.leeway.probability.internal.joint;

/** The Pearson correlation that the user gave for two physical variables. */
public record Correlation(String first, String second, double rho) {}
