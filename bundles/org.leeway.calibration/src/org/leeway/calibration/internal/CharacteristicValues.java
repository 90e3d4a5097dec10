package org.leeway.calibration.internal;

import java.util.Arrays;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;

/** The values that a deterministic check takes for random variables. */
public final class CharacteristicValues {
  private CharacteristicValues() {}

  /**
   * Each variable's value at its characteristic fractile, or its mean if it has none. A conditional
   * variable has no law of its own, and is NaN.
   */
  public static double[] of(JointDistribution joint) {
    double[] values = new double[joint.dimension()];
    Arrays.setAll(values, index -> of(joint.variable(index)));
    return values;
  }

  private static double of(RandomVariable variable) {
    return variable
        .characteristicValue()
        .orElse(variable.marginal().map(Distribution::mean).orElse(Double.NaN));
  }
}
