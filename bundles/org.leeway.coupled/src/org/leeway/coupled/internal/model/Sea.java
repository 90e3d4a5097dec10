package org.leeway.coupled.internal.model;

/**
 * Long-crested linear waves with a JONSWAP spectrum, and a steady current. Directions are those of
 * travel, from x towards y.
 *
 * @param height the significant wave height; 0 for still water
 * @param peakEnhancement 1 for the Pierson-Moskowitz spectrum
 */
public record Sea(
    double height,
    double peakPeriod,
    double peakEnhancement,
    double direction,
    Stretching stretching,
    Current current) {
  /** No waves and no current. */
  public static final Sea STILL = new Sea(0, 10, 1, 0, Stretching.NONE, Current.NONE);

  /** How the kinematics reach the moving surface. */
  public enum Stretching {
    NONE,
    VERTICAL,
    WHEELER
  }

  /** How a current falls with depth. */
  public enum Profile {
    UNIFORM,
    /** With the seventh root of the height above the sea bed. */
    POWER_LAW,
    /** Linearly, to nothing at a depth of 20 m. */
    NEAR_SURFACE
  }

  /** A current with its speed at the surface. */
  public record Current(double speed, double direction, Profile profile) {
    /** No current. */
    public static final Current NONE = new Current(0, 0, Profile.UNIFORM);

    /** The speed at an elevation between the sea bed and still water. */
    public double speedAt(double elevation, double depth) {
      return switch (profile) {
        case UNIFORM -> speed;
        case POWER_LAW -> speed * StrictMath.pow(1 + elevation / depth, 1.0 / 7);
        case NEAR_SURFACE -> speed * Math.max(0, 1 + elevation / 20);
      };
    }
  }

  /** Checks the ranges. */
  public Sea {
    if (!(height >= 0 && peakPeriod > 0 && peakEnhancement >= 1)) {
      throw new IllegalArgumentException("No sea has Hs " + height + " and Tp " + peakPeriod);
    }
  }

  /** The peak enhancement factor that IEC 61400-3 gives a sea. */
  public static double usualPeakEnhancement(double height, double peakPeriod) {
    double ratio = peakPeriod / Math.sqrt(height);
    return ratio <= 3.6 ? 5 : StrictMath.exp(Math.max(0, 5.75 - 1.15 * ratio));
  }

  /** The one-sided spectral density of the surface at an angular frequency, in m^2 s/rad. */
  public double density(double frequency) {
    double peak = 2 * Math.PI / peakPeriod;
    double ratio = frequency / peak;
    double offPeak = (ratio - 1) / (ratio <= 1 ? 0.07 : 0.09);
    double logGamma = StrictMath.log(peakEnhancement);
    double fourth = 1 / (ratio * ratio * ratio * ratio);
    double shape =
        StrictMath.exp(-1.25 * fourth + logGamma * StrictMath.exp(-0.5 * offPeak * offPeak));
    return 5.0 / 16 * height * height / frequency * fourth * (1 - 0.287 * logGamma) * shape;
  }
}
