package org.leeway.fatigue;

import java.util.List;

/**
 * The detail classes of DNV-RP-C203, editions 2014 and 2016, as transcribed in the sncurves package
 * (github.com/iamlikeme/sncurves). These are design curves, not mean ones.
 */
public enum DnvClass {
  B1(15.117, 14.917, 17.146, 12.436, 0),
  B2(14.885, 14.685, 16.856, 12.262, 0),
  C(12.592, 12.192, 16.320, 12.115, 0.05),
  C1(12.449, 12.049, 16.081, 11.972, 0.10),
  C2(12.301, 11.901, 15.835, 11.824, 0.15),
  D(12.164, 11.764, 15.606, 11.687, 0.20),
  E(12.010, 11.610, 15.350, 11.533, 0.20),
  F(11.855, 11.455, 15.091, 11.378, 0.25),
  F1(11.699, 11.299, 14.832, 11.222, 0.25),
  F3(11.546, 11.146, 14.576, 11.068, 0.25),
  G(11.398, 10.998, 14.330, 10.921, 0.25),
  W1(11.261, 10.861, 14.101, 10.784, 0.25),
  W2(11.107, 10.707, 13.845, 10.630, 0.25),
  W3(10.970, 10.570, 13.617, 10.493, 0.25);

  /** The words for the surroundings: air, seawater with cathodic protection, free corrosion. */
  public static final List<String> EXPOSURES = List.of("air", "cathodic", "corrosion");

  private final double inAir;
  private final double cathodic;
  private final double beyondKnee;
  private final double corroding;
  private final double exponent;

  DnvClass(double inAir, double cathodic, double beyondKnee, double corroding, double exponent) {
    this.inAir = inAir;
    this.cathodic = cathodic;
    this.beyondKnee = beyondKnee;
    this.corroding = corroding;
    this.exponent = exponent;
  }

  /**
   * The curve with its thickness effect.
   *
   * @param exposure one of {@link #EXPOSURES}
   * @param thickness in m, through which a crack would grow
   */
  public SnCurve curve(String exposure, double thickness) {
    boolean baseMetal = this == B1 || this == B2;
    double slope = baseMetal ? 4 : 3;
    return switch (exposure) {
      case "air" -> twoSlopes(inAir, slope, 1e7).withThickness(thickness, exponent);
      case "cathodic" -> twoSlopes(cathodic, slope, 1e6).withThickness(thickness, exponent);
      case "corrosion" ->
          SnCurve.ofLogAAndSlope(corroding, 3)
              .withThickness(thickness, baseMetal ? 0 : Math.max(exponent, 0.15));
      default -> throw new IllegalArgumentException(exposure + " is none of " + EXPOSURES);
    };
  }

  private SnCurve twoSlopes(double logA, double slope, double knee) {
    return SnCurve.ofLogAAndSlope(logA, slope).withBranchBeyond(knee, beyondKnee, 5);
  }
}
