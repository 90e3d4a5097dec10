package org.leeway.site;

/**
 * A family, vine or pair copula that a fit tried.
 *
 * @param subject the variable, or the pair of them
 * @param candidate what was tried, with its parameters
 * @param criterion the name of the score
 * @param score less is better
 * @param taken whether the model uses it
 */
public record FitChoice(
    String subject, String candidate, String criterion, double score, boolean taken) {}
