package org.leeway.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.probability.Laws.assertRefused;
import static org.leeway.probability.Laws.joint;
import static org.leeway.probability.Laws.law;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "gumble(mean=1, sd=1); Did you mean 'gumbel'? Give gumbel(location, scale) or (mean, sd)",
        "Gaussian(mean=1, sd=1); Did you mean 'normal'?",
        "cauchy(scale=1); The distributions are normal, lognormal",
        "normal(maen=1, sd=1); Did you mean 'mean'? Give normal(mean, sd) or (mean, cov)",
        "normal(mean=1, sigma=1); Did you mean 'sd'?",
        "normal(mean=1, sd=1, min=0); Did you mean 'lower'?",
        "normal(mean=1); too few arguments: add sd, or cov.",
        "normal(mean=1, sd=1, cov=1); too many arguments",
        "weibull(shape=2, scale=1, mean=1); too many arguments",
        "lognormal(mean=1, sigma=1); do not go together",
        "gev(mean=1, sd=1); add shape",
        "uniform(lower=0, upper=1); add min and max",
        "beta(alpha=2, beta=2, lower=0, upper=10); is set by min and max",
        "normal(mean=1, sd=0); use constant",
        "normal(mean=1, cov=-0.1); cov must be above 0, but is -0.1",
        "normal(mean=0, cov=0.1); Give sd instead",
        "normal(mean=1/0, sd=1); mean must be a finite number",
        "normal(mean=1, sd=1, lower=sqrt(-1)); lower must be a finite number",
        "lognormal(mean=-1, sd=1); mean must be above 0",
        "lognormal(mu=355e6, sigma=1); mean of the logarithm",
        "gamma(mean=-1, sd=1); mean must be above 0",
        "gamma(mean=1, cov=1e-6); use a normal law",
        "weibull(mean=1, sd=1, location=2); mean must be above location (2)",
        "gev(mean=1, sd=1, shape=0.5); below 0.5",
        "uniform(min=2, max=2); max must be above min (2)",
        "beta(mean=0.5, sd=0.5); has an sd below 0.5",
        "beta(mean=5, sd=1); between min (0) and max (1)",
        "bernoulli(p=1.2); from 0 to 1",
        "bernoulli(p=0.5, lower=0.2, upper=0.8); leaves no probability",
        "constant(value=1, lower=2); leaves no probability",
        "normal(mean=0, sd=1, lower=40); leaves no probability",
        "normal(mean=0, sd=1, lower=1, upper=1); leaves no probability",
        "normal(mean=0, sd=1, lower=2, upper=1); upper must be above lower",
        "normal(characteristic=1, fractile=5, cov=0.1); between 0 and 1",
        "normal(characteristic=1, fractile=0.05, cov=0.7); No law of this family",
        "gev(characteristic=1, fractile=0.05, cov=0.1, shape=0.6); below 0.5",
        "lognormal(characteristic=-1, fractile=0.05, cov=0.1); must be above 0",
        "lognormal(characteristic=19, fractile=0.9999, sd=1); Several laws",
        "beta(characteristic=100, fractile=0.001, cov=0.15, min=10, max=600); Several laws",
        "normal(1, 2); Give each argument a name",
        "normal(mean=1,5, sd=1); a point for decimals",
        "normal(mean=1, mean=2); given twice",
        "normal(mean=, sd=1); has no value",
        "normal(mean=1, sd=(1); is missing",
        "normal(mean=1, sd=1) + 2; Remove the text after",
        "normal; in parentheses",
        "5; Start with the name"
      })
  void saysWhatIsWrongAndWhatToDo(String spec, String phrase) {
    assertRefused(() -> law(spec), phrase);
  }

  @Test
  void namesTheVariableArgumentAndColumn() {
    ProbabilityException fault =
        assertRefused(
            () -> joint("Hs=normal(mean=1, sd=1)", "Tz=normal(mean=2 * hs, sd=1)"),
            "Variable Tz: In mean",
            "Did you mean 'Hs'?");
    assertEquals(Optional.of("Tz"), fault.variable());
    assertEquals(Optional.of("mean"), fault.argument());
    assertEquals(OptionalInt.of(5), fault.column());
    assertEquals(
        OptionalInt.of(16),
        assertRefused(() -> DistributionSpec.parse("normal(mean=1, 2)")).column());
  }

  @Test
  void refusesBadAndRepeatedNames() {
    assertRefused(() -> joint("X=constant(value=1)", "X=constant(value=2)"), "defined twice");
    assertRefused(() -> joint("2x=constant(value=1)"), "cannot be a name");
    assertRefused(() -> joint("Hs=constant(value=1)").indexOf("hs"), "Did you mean 'Hs'?");
  }

  @Test
  void nanFailsInEveryArgumentOfEveryParameterisation() {
    Map<String, Double> valid = Map.of("min", 0.0, "max", 1.0, "location", 0.0, "sd", 0.05);
    for (DistributionFamily family : Families.builtIn().all()) {
      for (Parameterisation form : family.parameterisations()) {
        Map<String, Double> values = new HashMap<>(Map.of("lower", -9.0, "upper", 9.0));
        form.arguments()
            .forEach(
                argument -> values.put(argument.name(), valid.getOrDefault(argument.name(), 0.25)));
        assertTrue(Double.isFinite(family.create(values).quantile(0.5)));
        for (String name : values.keySet()) {
          Map<String, Double> spoilt = new HashMap<>(values);
          spoilt.put(name, Double.NaN);
          assertEquals(Optional.of(name), assertRefused(() -> family.create(spoilt)).argument());
        }
      }
    }
  }

  @Test
  void aSpecReadsBackFromItsText() {
    DistributionSpec spec =
        DistributionSpec.parse(" normal ( sd = max(1, 2 [m]) ,mean=if(a == 1, 2, 3) ) ");
    assertEquals("normal(sd=max(1, 2 [m]), mean=if(a == 1, 2, 3))", spec.toString());
    assertEquals(spec, DistributionSpec.parse(spec.toString()));
  }

  @Test
  void damagedTextGivesALawOrAClearError() {
    Random random = new Random(1);
    String source = "weibull(mean=max(3 [m], 2 [m]), cov=25 %, lower=1e-1 m)";
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(source);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int place = random.nextInt(text.length());
        text.replace(
            place, place + random.nextInt(2), "" + source.charAt(random.nextInt(source.length())));
      }
      try {
        assertFalse(Double.isNaN(law(text.toString()).quantile(0.5)), text::toString);
      } catch (ProbabilityException fault) {
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < 3000);
  }

  @Test
  void wildValuesGiveASoundLawOrAClearError() {
    Random random = new Random(2);
    for (DistributionFamily family : Families.builtIn().all()) {
      for (Parameterisation form : family.parameterisations()) {
        for (int trial = 0; trial < 20; trial++) {
          Map<String, Double> values = new HashMap<>();
          form.arguments().forEach(argument -> values.put(argument.name(), wild(random)));
          if (trial % 3 == 0) {
            values.put(random.nextBoolean() ? "lower" : "upper", wild(random));
          }
          try {
            assertSound(family.create(values), family.name() + values);
          } catch (ProbabilityException fault) {
            assertFalse(fault.getMessage().contains("define no law"), fault::getMessage);
          }
        }
      }
    }
  }

  private static double wild(Random random) {
    return (random.nextInt(6) == 0 ? -1 : 1) * Math.pow(10, 2 * random.nextGaussian());
  }

  private static void assertSound(Distribution law, String what) {
    double previous = Double.NEGATIVE_INFINITY;
    for (double u : List.of(-10.0, -3.0, 0.0, 3.0, 10.0)) {
      double x = law.fromStandardNormal(u);
      assertTrue(
          x == previous || x >= previous - 1e-9 * Math.abs(x) || x == Double.POSITIVE_INFINITY,
          what + " at " + u);
      assertEquals(1, law.cdf(x) + law.survival(x), 1e-9, what + " at " + u);
      previous = x;
    }
    assertFalse(Double.isNaN(law.mean()) || Double.isNaN(law.sd()), what + " moments");
  }
}
