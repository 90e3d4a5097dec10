package org.leeway.longterm;

import java.util.Arrays;
import org.leeway.probability.RandomStream;

/**
 * A network of two hidden layers that gives a location and an ln scale. Its weights lie in one
 * array, layer by layer and unit by unit, each unit's bias last. One thread at a time may use it.
 */
final class Layers {
  private final int[] widths;
  private final int[] starts;
  private final double[][] values;
  private final double[][] slopes;
  private final double[][] errors;

  Layers(int inputs, int units) {
    widths = new int[] {inputs, units, units, 2};
    starts = new int[widths.length];
    for (int layer = 1; layer < widths.length; layer++) {
      starts[layer] = starts[layer - 1] + widths[layer] * (widths[layer - 1] + 1);
    }
    values = rows();
    slopes = rows();
    errors = rows();
  }

  private double[][] rows() {
    return Arrays.stream(widths).mapToObj(double[]::new).toArray(double[][]::new);
  }

  int weights() {
    return starts[widths.length - 1];
  }

  /** Weights that keep each layer's values near unit size, and the outputs near 0. */
  double[] initial(RandomStream stream) {
    double[] weights = new double[weights()];
    for (int layer = 1; layer < widths.length; layer++) {
      double size = (layer == widths.length - 1 ? 0.1 : 1) / Math.sqrt(widths[layer - 1]);
      for (int i = starts[layer - 1]; i < starts[layer]; i++) {
        weights[i] = size * stream.nextStandardNormal();
      }
    }
    return weights;
  }

  /** The two outputs, in an array that the next call overwrites. */
  double[] forward(double[] weights, double[][] z, int point) {
    Arrays.setAll(values[0], axis -> z[axis][point]);
    for (int layer = 1; layer < widths.length; layer++) {
      double[] below = values[layer - 1];
      int at = starts[layer - 1];
      for (int unit = 0; unit < widths[layer]; unit++) {
        double sum = 0;
        for (double value : below) {
          sum += weights[at++] * value;
        }
        sum += weights[at++];
        // A smooth ramp, so that the network goes on straight beyond its data.
        double root = Math.sqrt(sum * sum + 1);
        values[layer][unit] = layer == widths.length - 1 ? sum : (sum + root - 1) / 2;
        slopes[layer][unit] = (1 + sum / root) / 2;
      }
    }
    return values[widths.length - 1];
  }

  /** Adds the gradient of a loss with these derivatives by the last call's outputs. */
  void backward(double[] weights, double byLocation, double byLogScale, double[] gradient) {
    errors[widths.length - 1][0] = byLocation;
    errors[widths.length - 1][1] = byLogScale;
    for (int layer = widths.length - 1; layer > 0; layer--) {
      double[] below = values[layer - 1];
      double[] passed = errors[layer - 1];
      Arrays.fill(passed, 0);
      int at = starts[layer - 1];
      for (double error : errors[layer]) {
        for (int i = 0; i < below.length; i++, at++) {
          gradient[at] += error * below[i];
          passed[i] += error * weights[at];
        }
        gradient[at++] += error;
      }
      for (int i = 0; i < passed.length; i++) {
        passed[i] *= slopes[layer - 1][i];
      }
    }
  }
}
