package org.leeway.outcrossing.internal;

/**
 * Stationary Gaussian wind with Kaimal's spectrum, as a rotor feels it.
 *
 * @param mean the mean speed
 * @param sd the standard deviation at a point
 * @param length Kaimal's integral scale
 * @param lag the time constant of the first-order filter that stands for the rotor's averaging
 */
public record Wind(double mean, double sd, double length, double lag) {
  /** Checks the numbers. */
  public Wind {
    if (!(mean > 0 && sd > 0 && length > 0 && lag >= 0)) {
      throw new IllegalArgumentException("Speed, turbulence and length must be positive");
    }
  }

  /** The one-sided spectrum at a frequency in hertz. */
  double spectrum(double frequency) {
    double time = length / mean;
    double filter = 1 + Math.pow(2 * Math.PI * frequency * lag, 2);
    return sd * sd * 4 * time / Math.pow(1 + 6 * frequency * time, 5.0 / 3) / filter;
  }
}
