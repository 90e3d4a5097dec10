package org.leeway.probability.internal.sampling;

import org.leeway.probability.RandomStream;

/**
 * The gamma law with scale 1 by the method of Marsaglia and Tsang (2000). A sample is {@code core *
 * exp(logFactor)}; the parts are apart because the product underflows for a small shape.
 */
public final class GammaSampler {
  private final double shape;
  private final double centre;
  private final double spread;

  /** A sampler for a positive shape. */
  public GammaSampler(double shape) {
    this.shape = shape;
    centre = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
    spread = 1 / Math.sqrt(9 * centre);
  }

  /** A gamma value of this shape, or of this shape plus 1 if it is below 1. */
  public double core(RandomStream stream) {
    while (true) {
      double normal = stream.nextStandardNormal();
      double t = spread * normal;
      if (t > -1) {
        double cube = (1 + t) * (1 + t) * (1 + t);
        double uniform = stream.nextOpenUniform();
        // The log of the chance to accept is 3 centre (ln(1 + t) - t + t^2/2 - t^3/3). The bracket
        // is at least -t^4 / (4 min(1, 1 + t)), which settles nearly all cases with no logarithm.
        double loss = 0.75 * centre * (t * t) * (t * t);
        if ((1 - uniform) * (1 + 0.5 * (t - Math.abs(t))) > loss || accepts(t, uniform)) {
          return centre * cube;
        }
      }
    }
  }

  private boolean accepts(double t, double uniform) {
    return uniform
        < PortableExp.exp(3 * centre * (StrictMath.log1p(t) - t + t * t * (0.5 - t / 3)));
  }

  /** The logarithm of the factor that takes a core value down to a shape below 1; otherwise 0. */
  public double logFactor(RandomStream stream) {
    return shape < 1 ? -stream.nextStandardExponential() / shape : 0;
  }
}
