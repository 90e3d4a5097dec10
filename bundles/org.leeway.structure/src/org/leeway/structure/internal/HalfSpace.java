package org.leeway.structure.internal;

import java.util.List;

/**
 * Elastic soil, for which Shadlou and Bhattacharya (2016) fitted the springs of rigid and of
 * slender piles.
 *
 * @param youngsModulus the modulus at a depth of one pile diameter
 */
public record HalfSpace(double youngsModulus, double poissonRatio, Growth growth) {
  /** So high a power leaves the stiffer of the two fits a say only where they nearly agree. */
  private static final double BLEND_POWER = 8;

  /** How the modulus grows with depth. */
  public enum Growth {
    /** Not at all. */
    CONSTANT(new Fit(6.4, 0.62, 7.1, 1.56, 13.2, 2.5), new Fit(2.9, 0.186, 1.2, 0.5, 1.5, 0.73)),
    /** With its square root. */
    PARABOLIC(new Fit(5.33, 1.07, 7.2, 2, 13, 3), new Fit(2.03, 0.27, 1.17, 0.52, 1.42, 0.76)),
    /** In proportion. */
    LINEAR(new Fit(4.7, 1.53, 7.1, 2.5, 12.7, 3.45), new Fit(1.58, 0.34, 1.07, 0.567, 1.38, 0.78));

    private final Fit rigid;
    private final Fit slender;

    Growth(Fit rigid, Fit slender) {
      this.rigid = rigid;
      this.slender = slender;
    }
  }

  /** Power laws in L/D for a rigid pile, and in the ratio of the moduli for a slender one. */
  private record Fit(
      double lateral,
      double lateralPower,
      double coupling,
      double couplingPower,
      double rocking,
      double rockingPower) {
    double[] flexibility(double ratio) {
      return inverse(
          lateral * Math.pow(ratio, lateralPower),
          -coupling * Math.pow(ratio, couplingPower),
          rocking * Math.pow(ratio, rockingPower));
    }
  }

  /**
   * The springs of a pile with its section at the mudline. A real pile is no stiffer than a rigid
   * one of its length, nor than an endless one of its section, so the softer fit governs.
   */
  public Footing.Springs springs(List<Segment> pile, double mudline) {
    double length = mudline - pile.get(0).bottom();
    Segment can =
        pile.stream()
            .filter(each -> each.bottom() < mudline)
            .reduce((below, above) -> above)
            .orElseThrow(
                () ->
                    new StructureException(
                        "The pile ends at the sea bed, so the soil cannot hold it. Lengthen it."));
    double diameter = can.diameter(mudline);
    double solidModulus = can.bendingStiffness(mudline) / (Math.PI / 64 * Math.pow(diameter, 4));
    double[] rigid = growth.rigid.flexibility(length / diameter);
    double[] slender = growth.slender.flexibility(solidModulus / youngsModulus);
    if (!(rigid[2] > 0 && slender[2] > 0)) {
      throw new StructureException(
          "This pile and soil lie outside the range of the formulas for elastic soil. Check the"
              + " unit of the soil's modulus, or describe it by layers or mudline springs.");
    }
    double share = 1 / (1 + Math.pow(slender[2] / rigid[2], BLEND_POWER));
    double[] blend = new double[3];
    for (int i = 0; i < 3; i++) {
      blend[i] = share * rigid[i] + (1 - share) * slender[i];
    }
    double[] stiffness = inverse(blend[0], blend[1], blend[2]);
    double radius = diameter / 2;
    double scale = youngsModulus * radius * (1 + 0.6 * Math.abs(poissonRatio - 0.25));
    return new Footing.Springs(
        mudline,
        scale * stiffness[0],
        scale * radius * radius * stiffness[2],
        scale * radius * stiffness[1]);
  }

  /** The inverse of a symmetric 2 by 2 matrix, in the same order. */
  private static double[] inverse(double first, double off, double second) {
    double determinant = first * second - off * off;
    return new double[] {second / determinant, -off / determinant, first / determinant};
  }
}
