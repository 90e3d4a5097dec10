package org.leeway.longterm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.leeway.probability.Distribution;
import org.leeway.probability.StandardNormal;
import org.leeway.site.Sector;
import org.leeway.site.SiteModel;

/** The integration over the site, and what is made of it, with the short-term law known. */
class IntegrationTest {
  private static final LongTermLaw LAW = Plane.law(Plane.problem(), new Plane(0));

  @Test
  void theTailKeepsItsDigitsToOneIn1e20() {
    for (double annual : new double[] {0.02, 1e-4, 1e-12, 1e-20}) {
      assertEquals(1, LAW.annual().exceedance(Plane.level(annual)) / annual, 0.01);
    }
    assertEquals(Plane.level(0.02), LAW.annual().returnValue(50).value(), 0.01);
    assertEquals(3 * Plane.level(0.02), LAW.annual().scaled(3).level(0.02), 0.03);
    assertTrue(LAW.annual().failure(Resistance.fixed(Plane.level(1e-30))).pf().isEmpty());
  }

  @Test
  void sectorsRegimesAndShortRunsCombine() {
    SiteModel site =
        SiteModel.of(
            List.of(
                new Sector("land", 0.9, Plane.states(0)), new Sector("sea", 0.1, Plane.states(1))),
            600);
    LongTermProblem problem =
        LongTermProblem.of(site)
            .withBlocks(6)
            .withRegimes(List.of("low", "high"), x -> x[0] < 1 ? -1 : x[0] < 4 ? 0 : 1);
    LongTermLaw law = Plane.law(problem, new Plane(0), new Plane(2));
    // Weighting by exp(2 a) moves the mean of a up by 2.
    double low =
        0.9 * (StandardNormal.cdf(2) - StandardNormal.cdf(-1))
            + 0.1 * Math.exp(2) * (StandardNormal.cdf(1) - StandardNormal.cdf(-2));
    double high =
        Math.exp(2)
            * (0.9 * StandardNormal.survival(2) + 0.1 * Math.exp(2) * StandardNormal.survival(1));
    assertEquals(1, law.annual().exceedance(Plane.level(1e-8)) / (6e-8 * (low + high)), 0.03);
    Origin origin = law.origin(Optional.of(Resistance.fixed(Plane.level(1e-8))), 50);
    assertEquals(
        high / (low + high), origin.share(i -> law.integrand().states().regime()[i] == 1), 0.03);
  }

  @Test
  void failureComesFromWhereTheClosedFormSays() {
    Origin origin = LAW.origin(Optional.empty(), 50);
    assertEquals(2, origin.typicalState()[0], 0.1);
    // The noncentral chi-square law with 2 degrees and a noncentrality of 4, at 9.
    assertEquals(0.7856, origin.shareInside(3), 0.03);
  }

  @Test
  void theResistancePersistsWhileTheStatesAreDrawnAfresh() {
    // The case that the report's Eq. 4.16 puts at 9.948e-5: p is 1e-8 in each of 52,596 states.
    AnnualMaximum annual =
        AnnualMaximum.of(
            52596, new double[] {1, 2}, new double[] {Math.log(1e-4), Math.log(1e-8)}, List.of());
    assertEquals(5.2582171e-4, annual.exceedance(2), 1e-11);
    Resistance weakOnceInTen = Resistance.weighted(new double[] {1, 2}, new double[] {1, 9});
    assertEquals(
        0.1 * (1 - Math.pow(1 - 1e-4, 52596)) + 0.9 * 5.2582171e-4,
        annual.failureProbability(weakOnceInTen),
        1e-9);
  }

  @Test
  void aNormalResistanceOfOneOrThreeVariablesGivesTheClosedForm() {
    double mean = Plane.level(1e-10);
    double exact = 1e-10 * Math.exp(3 * 3 / 2.0);
    assertEquals(
        1,
        LAW.annual().failureProbability(Resistance.ofStandardNormals(1, u -> mean + 3 * u[0]))
            / exact,
        0.01);
    Resistance ofThree = Resistance.ofStandardNormals(3, u -> mean + u[0] + 2 * u[1] - 2 * u[2]);
    assertEquals(1, LAW.annual().failureProbability(ofThree) / exact, 0.05);
  }

  @Test
  void theAnnualLawIsGumbels() {
    Distribution law = LAW.annual().law();
    assertEquals(12 + Math.log(Plane.STATES) + 0.57722, law.mean(), 0.02);
    assertEquals(Math.PI / Math.sqrt(6), law.sd(), 0.02);
    assertEquals(1, law.density(Plane.level(1e-6)) / 1e-6, 0.02);
    assertEquals(1, law.survival(law.inverseSurvival(1e-15)) / 1e-15, 1e-6);
    assertEquals(1e-3, law.cdf(law.quantile(1e-3)), 1e-9);
  }

  @Test
  void reweightingGivesTheLawOfAnotherSiteUntilItsWeightsDegenerate() {
    double[] densities = LAW.integrand().states().evaluate(Plane.states(0)::logDensity);
    Robustness robustness =
        Robustness.of(LAW, Optional.of(Resistance.fixed(Plane.level(1e-6))), 50, densities);
    Robustness.Replicate near = robustness.under(Plane.states(0.4)::logDensity);
    assertEquals(1, near.probability() / (1e-6 * Math.exp(0.8)), 0.04);
    assertEquals(Plane.level(0.02) + 0.8, near.returnValue(), 0.04);
    assertFalse(near.isDegenerate());
    assertTrue(robustness.under(Plane.states(4)::logDensity).isDegenerate());
  }

  @Test
  void theBudgetTurnsEachSourceIntoADeviationOfBeta() {
    double level = Plane.level(StandardNormal.survival(4));
    Resistance resistance = Resistance.fixed(level);
    ErrorBudget budget = ErrorBudget.of(LAW.annual(), resistance, 0.01, 0.5);
    // A unit of ln p is worth Mills's ratio of beta.
    double perLog = StandardNormal.survival(4) / StandardNormal.density(4);
    assertEquals(0.01 * perLog, budget.sampling(), 1e-4);
    assertTrue(Double.isNaN(budget.site()));
    ErrorBudget whole =
        budget
            .withSimulator(LAW.annual(), resistance, 0.01)
            .withSite(
                new Band(
                    0, StandardNormal.survival(4 + 0.16449), StandardNormal.survival(4 - 0.16449)));
    assertEquals(0.01 * level * perLog, whole.simulator(), 0.002);
    assertEquals(0.1, whole.site(), 1e-4);
    assertEquals(4, whole.largest());
    assertEquals(Math.hypot(0.05, whole.simulator()), whole.totalWithHalf(4), 1e-4);
  }

  @Test
  void bruteForceCountsOnlyAsFarAsItReachesAndAWrongGuideDoesNotBiasIt() {
    Sampler sampler = Plane.sampler(1, (x, stream) -> Plane.gumbel(stream));
    BruteForce plain = BruteForce.solve(Plane.problem(), Optional.empty(), 4000, 1, sampler);
    assertEquals(10 / 4000.0, plain.stateExceedance(plain.reach()).value(), 1e-12);
    assertTrue(Double.isNaN(plain.level(2e-3).value()));
    BruteForce guided =
        BruteForce.solve(
            Plane.problem(),
            Optional.of(Plane.law(Plane.problem(), new Plane(1))),
            4000,
            1,
            sampler);
    assertEquals(4000, guided.states().size());
    assertEquals(12 - Math.log(2e-3), guided.level(2e-3).value(), 0.5);
    assertTrue(Double.isNaN(guided.level(1e-7).value()));
  }
}
