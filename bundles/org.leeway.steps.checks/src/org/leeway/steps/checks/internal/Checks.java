package org.leeway.steps.checks.internal;

import java.util.List;

/** The checks on offer. Their sources are in docs/design-checks.md. */
final class Checks {
  private static final String TUBE = "t > 0 and D > 2*t and fy > 0";
  private static final String MEMBER = TUBE + " and L > 0 and E > 0";
  private static final String PLASTIC = "Mp = fy*(D^3 - (D - 2*t)^3)/6\n";
  private static final String SHELL = "r = (D - t)/2\nomega = L/sqrt(r*t)\n";
  private static final String SHELL_CURVE =
      """
      lambda_p = sqrt(alpha/0.4)
      chi = if(lambda < lambda_p, min(1, 1 - 0.6*(lambda - lambda_0)/(lambda_p - lambda_0)), \
      alpha/lambda^2)
      """;

  /** The upper ends, in mm, of the ranges of thickness in Table 7 of EN 10025-2. */
  private static final int[] THICKNESSES = {16, 40, 63, 80, 100, 150, 200, 250};

  static final List<Check> ALL =
      List.of(
          steel(235, 225, 215, 215, 215, 195, 185, 175),
          steel(275, 265, 255, 245, 235, 225, 215, 205),
          steel(355, 345, 335, 325, 315, 295, 285, 275),
          Check.of(
              "plastic_moment(D m, t mm, fy MPa)",
              "MN*m",
              "The plastic bending moment of a tube",
              TUBE,
              PLASTIC),
          Check.of(
              "local_buckling_moment(D m, t mm, fy MPa, E GPa)",
              "MN*m",
              "The bending moment at which a tube buckles locally, by the simplified model",
              TUBE + " and E > 0",
              PLASTIC + "M = (1 - 0.84*D/t*fy/E)*Mp"),
          Check.of(
              "shell_buckling_stress(D m, t mm, L m, fy MPa, E GPa, Q, Cxb)",
              "MPa",
              "The meridional buckling stress of an unstiffened cylinder, after EN 1993-1-6:2007",
              MEMBER + " and Q > 0 and Cxb > 0",
              SHELL
                  + """
                  Cx = if(omega <= 1.7, 1.36 - 1.83/omega + 2.07/omega^2, \
                  min(1, max(0.6, 1 + 0.2/Cxb*(1 - 2*omega*t/r))))
                  lambda = sqrt(fy/(0.605*E*Cx*t/r))
                  lambda_0 = 0.2
                  alpha = 0.62/(1 + 1.91*(sqrt(r/t)/Q)^1.44)
                  """
                  + SHELL_CURVE
                  + "sigma = chi*fy"),
          Check.of(
              "shell_buckling_shear(D m, t mm, L m, fy MPa, E GPa, alpha)",
              "MPa",
              "The shear buckling stress of an unstiffened cylinder, after EN 1993-1-6:2007",
              MEMBER + " and alpha > 0.064",
              SHELL
                  + """
                  Ct = if(omega < 10, sqrt(1 + 42/omega^3), \
                  if(omega > 8.7*r/t, sqrt(omega*t/r)/3, 1))
                  lambda = sqrt(fy/sqrt(3)/(0.75*E*Ct/sqrt(omega)*t/r))
                  lambda_0 = 0.4
                  """
                  + SHELL_CURVE
                  + "tau = chi*fy/sqrt(3)"),
          Check.of(
              "column_buckling_load(D m, t mm, L m, fy MPa, E GPa, alpha)",
              "MN",
              "The flexural buckling load of a tube with the buckling length L, after EN 1993-1-1",
              MEMBER + " and alpha >= 0",
              """
              lambda = 4*L/hypot(D, D - 2*t)/(pi*sqrt(E/fy))
              phi = (1 + alpha*(lambda - 0.2) + lambda^2)/2
              chi = if(lambda <= 0.2, 1, 1/(phi + sqrt(phi^2 - lambda^2)))
              N = chi*pi*t*(D - t)*fy
              """),
          Check.of(
              "chain_breaking_load(d mm, c)",
              "MN",
              "The minimum breaking load of a mooring chain; c is 0.0223 for grade R3",
              "d > 0 and c > 0",
              "B = 1000*c*(1000*d)^2*(44 - 80*d)"),
          Check.of(
              "slack_margin(T_mean kN, T_min kN, X)",
              "kN",
              "The tension that is left in a line when its drop from the mean is X times as large",
              "X >= 0",
              "margin = T_mean - X*(T_mean - T_min)"),
          Check.of(
              "tip_clearance(gap_rest m, gap_min m, radius m, X)",
              "m",
              "The room between a blade's tip and the tower when its deflection is X times as large",
              "X >= 0 and radius >= 0",
              "margin = gap_rest - X*(gap_rest - gap_min) - radius"));

  private Checks() {}

  private static Check steel(int... strengths) {
    StringBuilder formula = new StringBuilder("f = fy/" + strengths[0] + "*");
    for (int i = 0; i < strengths.length; i++) {
      formula.append("if(mm <= " + THICKNESSES[i] + ", " + strengths[i] + ", ");
    }
    return Check.of(
        "yield_s" + strengths[0] + "(fy MPa, t mm)",
        "MPa",
        "The yield strength fy of thin S"
            + strengths[0]
            + " plate, lowered for the nominal thickness t",
        "t > 0",
        // A rounding error must not take a plate at the end of a range into the next.
        "mm = 1000*t - 1e-9\n" + formula + "undefined" + ")".repeat(strengths.length));
  }
}
