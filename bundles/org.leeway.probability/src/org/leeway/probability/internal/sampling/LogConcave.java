package org.leeway.probability.internal.sampling;

/** The standard log-concave densities that have a ziggurat. Each has area 1 and its mode at 0. */
enum LogConcave {
  NORMAL {
    @Override
    double log(double x) {
      return -0.5 * x * x - 0.91893853320467274178;
    }

    @Override
    double logSlope(double x) {
      return -x;
    }
  },
  GUMBEL {
    @Override
    double log(double x) {
      return -x - PortableExp.exp(-x);
    }

    @Override
    double logSlope(double x) {
      return PortableExp.exp(-x) - 1;
    }
  },
  EXPONENTIAL {
    @Override
    double log(double x) {
      return -x;
    }

    @Override
    double logSlope(double x) {
      return -1;
    }
  };

  abstract double log(double x);

  abstract double logSlope(double x);

  double density(double x) {
    return PortableExp.exp(log(x));
  }

  boolean hasLeftTail() {
    return this != EXPONENTIAL;
  }

  /** Where the density has the given logarithm, on the same side of the mode as the start. */
  double crossing(double logHeight, double start) {
    double x = start;
    double step;
    do {
      step = (log(x) - logHeight) / logSlope(x);
      x -= step;
    } while (Math.abs(step) > 1e-6);
    return x;
  }
}
