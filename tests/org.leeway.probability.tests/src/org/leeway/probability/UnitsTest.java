package org.leeway.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.probability.Laws.assertRefused;
import static org.leeway.probability.Laws.assertRelative;
import static org.leeway.probability.Laws.declare;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

class UnitsTest {
  private static JointDistribution build(String unit, String spec) {
    return declare("Hs=constant(value=4 m)", "R=constant(value=300 MPa)")
        .constant("fy", 355e6, Dimension.STRESS)
        .constant("bias", 1.1, Dimension.NONE)
        .constant("unknown", 7, null)
        .variable("X", DistributionSpec.parse(spec), Unit.parse(unit))
        .build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-; normal(mean=355 MPa, sd=0.02 GPa); MPa; 355e6",
        "-; normal(cov=5 %, mean=355 MPa); MPa; 355e6",
        "GPa; normal(mean=355 MPa, cov=0.05); GPa; 355e6",
        "-; uniform(min=0, max=30 mm); mm; 0.015",
        "-; normal(mean=3, sd=0.5 m); m; 3",
        "m; normal(mean=3, sd=0.5); m; 3",
        "s; lognormal(mu=0, sigma=0.5); s; 1",
        "-; lognormal(median=27 mm, sigma=0.1); mm; 0.027",
        "-; normal(mean=2 * 100 [kN], cov=0.1); kN; 2e5",
        "-; normal(mean=bias * fy, sd=20 MPa); MPa; 390.5e6",
        "-; normal(mean=fy, cov=0.1); Pa; 355e6",
        "MPa; normal(mean=unknown, cov=0.1); MPa; 7",
        "-; normal(mean=2 * R, cov=0.1); MPa; 600e6",
        "s; normal(mean=3 + 2 * sqrt(Hs), sd=0.1 * Hs^0.3); s; 7",
        "-; normal(mean=12 %, sd=1 %); %; 0.12",
        "-; bernoulli(p=90 %); -; 1",
        "-; exponential(rate=ln(2) * 1 [1/h]); s; 3600"
      })
  void takesTheUnitFromTheDeclarationOrTheFirstArgumentWithOne(
      String given, String spec, String expected, double median) {
    JointDistribution joint = build(given, spec);
    assertEquals(Unit.parse(expected), joint.variable("X").unit());
    assertRelative(median, Laws.physical(joint, 0, 0, 0)[2], 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-; normal(mean=355 MPa, sd=20); Write sd=20 MPa",
        "-; normal(sd=20, mean=355 MPa); Write sd=20 MPa",
        "MPa; normal(mean=355, cov=0.1); Write mean=355 MPa",
        "MPa; normal(mean=bias * 355, cov=0.1); Write mean=(bias * 355) * 1 [MPa]",
        "-; normal(mean=355 MPa, cov=0.1, lower=300); Write lower=300 MPa",
        "-; normal(mean=fy, sd=20); sd=20 has no unit",
        "-; normal(mean=R, sd=20); Write sd=20 MPa",
        "-; normal(mean=fy - 20, sd=5 MPa); is in doubt",
        "-; normal(mean=R - 20, sd=5 MPa); is in doubt",
        "kN; normal(mean=100 + 20 * Hs^1.3, cov=0.1); has no unit",
        "deg; normal(mean=0, sd=8); Write sd=8 deg",
        "h; exponential(rate=2); Write rate=2 1/(h)",
        "-; normal(mean=355 MPa, sd=2 mm); is a value in m, but must be a value in Pa",
        "m; normal(mean=355 MPa, cov=0.1); must be a value in m",
        "-; normal(mean=3 m, sd=5 %); give cov",
        "-; normal(mean=0.9, sd=5 %); give cov",
        "rpm; normal(mean=0.2 Hz, cov=0.1); must be a value in rad/s",
        "-; normal(mean=355 MPa, cov=20 MPa); cov is a pure number",
        "-; weibull(shape=2 m, scale=3 m); shape is a pure number",
        "-; lognormal(mu=5 MPa, sigma=0.1); mu is a pure number",
        "MPa; lognormal(mu=5.87, sigma=0.05); logarithm of the value in SI",
        "-; lognormal(mu=5.87, sigma=0.05, lower=300 MPa); logarithm of the value in SI",
        "mm; beta(alpha=2, beta=2); Give max with its unit"
      })
  void refusesANumberThatCouldBeInAnotherUnit(String given, String spec, String phrase) {
    assertRefused(() -> build(given, spec), "Variable X", phrase);
  }

  @Test
  void takesAFittedLawInSiWithAWarning() {
    JointDistribution joint = build("s", "normal(mean=2 * Hs, sd=1)");
    assertEquals(8, Laws.physical(joint, 0, 0, 0)[2]);
    assertTrue(joint.warnings().get(0).contains("fitted law in SI"));
  }
}
