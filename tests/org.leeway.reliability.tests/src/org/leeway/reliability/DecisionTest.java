package org.leeway.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.reliability.LoadCaseCombination.LoadCase;
import org.leeway.reliability.Warning.Kind;

class DecisionTest {
  private static final double YEAR = ReferencePeriods.YEAR;

  // HIPERWIND D4.2 Eq. 3.2 and Morato and Sriramula Table 7-2, recomputed.
  @ParameterizedTest
  @CsvSource({
    "1e-8, 1, 52596, 5.2582171e-4, 1e-7",
    "1e-18, 1, 52596, 5.2596e-14, 1e-12",
    "5e-4, 52596, 1, 9.508804e-9, 1e-7",
    "1.922e-4, 1, 25, 4.794e-3, 1e-4",
    "0, 1, 50, 0, 0",
    "1, 50, 1, 1, 0"
  })
  void convertsProbabilities(double pf, double from, double to, double expected, double error) {
    assertEquals(expected, ReferencePeriods.convert(pf, from, to), error * expected);
  }

  @ParameterizedTest
  @CsvSource({"3, 1.51166", "3.09, 1.65629", "3.5, 2.27127", "4, 2.95127", "4.5, 3.58295"})
  void convertsAnnualIndicesToFiftyYears(double annual, double fiftyYears) {
    assertEquals(fiftyYears, ReferencePeriods.convertBeta(annual, 1, 50), 5e-6);
    assertEquals(fiftyYears, Target.ofBeta(annual, YEAR).forPeriod(50 * YEAR).beta(), 5e-6);
  }

  @Test
  void anIndexSurvivesTheWayThereAndBackInBothTails() {
    for (double beta : new double[] {-3, 0, 12}) {
      assertEquals(
          beta,
          ReferencePeriods.convertBeta(ReferencePeriods.convertBeta(beta, 1, 50), 50, 1),
          1e-10);
    }
  }

  @Test
  void combinesTheLoadCasesOfOkpokparorosTableSix() {
    LoadCaseCombination total =
        LoadCaseCombination.of(
            List.of(
                new LoadCase("LC1", 0.4069, Estimate.of(4.2e-5)),
                new LoadCase("LC2", 0.4277, Estimate.of(9.56e-4)),
                new LoadCase("LC3", 0.1654, Estimate.of(1.31e-4))));
    assertEquals(4.4764e-4, total.estimate().pf().orElseThrow(), 5e-9);
    assertEquals(0.4277 * 9.56e-4 / 4.4764e-4, total.share(1).orElseThrow(), 1e-4);
    assertEquals(Optional.empty(), total.estimate().interval());
    assertEquals(List.of(), total.warnings());
  }

  @Test
  void carriesIntervalsAndBoundsThroughACombination() {
    LoadCase sampled = new LoadCase("a", 0.5, Estimate.of(0.2, new Interval(0.1, 0.3)));
    LoadCase bounded = new LoadCase("b", 0.25, Estimate.atMost(0.04));
    LoadCaseCombination total = LoadCaseCombination.of(List.of(sampled, bounded));
    assertEquals(0.1, total.estimate().pf().orElseThrow(), 1e-15);
    assertEquals(0.05, total.estimate().lower(), 1e-15);
    assertEquals(0.16, total.estimate().upper(), 1e-15);
    assertEquals(Kind.INCOMPLETE_WEIGHTS, total.warnings().get(0).kind());
    assertEquals(OptionalDouble.empty(), LoadCaseCombination.of(List.of(bounded)).estimate().pf());
  }

  @Test
  void refusesWhatIsNoProbabilityOrPeriod() {
    LoadCase most = new LoadCase("a", 0.6, Estimate.of(0.1));
    assertThrows(IllegalArgumentException.class, () -> LoadCaseCombination.of(List.of(most, most)));
    assertThrows(IllegalArgumentException.class, () -> LoadCaseCombination.of(List.of()));
    assertThrows(IllegalArgumentException.class, () -> new LoadCase("a", 40, Estimate.of(0.1)));
    assertThrows(IllegalArgumentException.class, () -> Estimate.of(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> ReferencePeriods.convert(0.1, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> Target.ofPf(3.3, YEAR));
  }

  @Test
  void takesTheJcssIndicesAndNotTheMisprintedProbabilities() {
    assertEquals(
        5.4e-6, Target.jcss(Target.Consequence.LARGE, Target.SafetyCost.NORMAL).pf(), 5e-8);
    assertEquals(
        3.3, Target.jcss(Target.Consequence.MODERATE, Target.SafetyCost.HIGH).beta(), 1e-12);
    assertEquals(
        3.7, Target.jcss(Target.Consequence.MINOR, Target.SafetyCost.NORMAL).beta(), 1e-12);
  }

  @Test
  void judgesByTheWholeIntervalInTheTargetsPeriod() {
    Target iec = Target.IEC_61400;
    assertEquals(Verdict.MET, Verdict.of(Estimate.of(5e-4), YEAR, iec));
    assertEquals(Verdict.NOT_MET, Verdict.of(Estimate.of(6e-4), YEAR, iec));
    assertEquals(Verdict.MET, Verdict.of(Estimate.of(0.02), 50 * YEAR, iec));
    assertEquals(Verdict.NOT_MET, Verdict.of(Estimate.of(1e-8), 600, iec));
    assertEquals(Verdict.MET, Verdict.of(Estimate.of(3e-4, new Interval(2e-4, 4e-4)), YEAR, iec));
    assertEquals(
        Verdict.UNDECIDED, Verdict.of(Estimate.of(4e-4, new Interval(3e-4, 6e-4)), YEAR, iec));
    assertEquals(
        Verdict.NOT_MET, Verdict.of(Estimate.of(7e-4, new Interval(6e-4, 8e-4)), YEAR, iec));
    assertEquals(Verdict.MET, Verdict.of(Estimate.atMost(1e-6), YEAR, iec));
    assertEquals(Verdict.UNDECIDED, Verdict.of(Estimate.atMost(1e-3), YEAR, iec));
  }
}
