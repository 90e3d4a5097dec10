package org.leeway.step;

import org.leeway.units.Unit;

/**
 * The value of a study's parameter in one evaluation.
 *
 * @param si the value in SI units
 * @param unit the unit to show it in, which also gives its dimension
 */
public record ParameterValue(double si, Unit unit) {}
