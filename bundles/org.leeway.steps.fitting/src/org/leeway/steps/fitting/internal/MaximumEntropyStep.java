package org.leeway.steps.fitting.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.leeway.fitting.FitException;
import org.leeway.fitting.Knowledge;
import org.leeway.fitting.Knowledge.Fact;
import org.leeway.fitting.MaximumEntropy;
import org.leeway.probability.Distribution;
import org.leeway.step.NumberText;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Chooses a variable's law from what is known of it. */
@Component
public final class MaximumEntropyStep implements StepType {
  private static final String ID = "org.leeway.maximum-entropy";
  private static final SettingSpec<List<ParameterValue>> MEAN =
      Measures.setting("mean", "Mean", "The mean, with its unit.");
  private static final SettingSpec<List<ParameterValue>> SD =
      Measures.setting("sd", "SD", "The standard deviation, with its unit.");
  private static final SettingSpec<Double> COV =
      SettingSpec.number("cov", "CoV", "In place of the sd: its ratio to the mean.")
          .within(Range.above(0))
          .optional();
  private static final SettingSpec<Double> SKEWNESS =
      SettingSpec.number("skewness", "Skewness", "The third standardised moment.").optional();
  private static final SettingSpec<Double> KURTOSIS =
      SettingSpec.number(
              "kurtosis", "Kurtosis", "The fourth standardised moment, 3 for a normal law.")
          .optional();
  private static final SettingSpec<String> LOGARITHMS =
      SettingSpec.choice(
          "finite-logarithms",
          "Finite log-moments",
          "Log-moments that are known only to be finite. A finite mean gives a gamma law, or a beta"
              + " law between two bounds; a finite variance gives a lognormal law.",
          List.of("none", "mean", "variance"));
  private static final SettingSpec<List<ParameterValue>> GEOMETRIC_MEAN =
      Measures.setting(
          "geometric-mean", "Geometric mean", "exp of the mean of ln(X - lower), with its unit.");
  private static final SettingSpec<Double> LOG_SD =
      SettingSpec.number(
              "log-sd", "SD of the logarithm", "The standard deviation of ln(X - lower).")
          .within(Range.above(0))
          .optional();
  private static final SettingSpec<List<ParameterValue>> UPPER_GEOMETRIC_MEAN =
      Measures.setting(
          "upper-geometric-mean",
          "Geometric mean from above",
          "exp of the mean of ln(upper - X), with its unit.");
  private static final List<Map.Entry<Fact, SettingSpec<List<ParameterValue>>>> WITH_UNIT =
      List.of(
          Map.entry(Fact.MEAN, MEAN),
          Map.entry(Fact.SD, SD),
          Map.entry(Fact.LOWER, Measures.LOWER),
          Map.entry(Fact.UPPER, Measures.UPPER),
          Map.entry(Fact.GEOMETRIC_MEAN, GEOMETRIC_MEAN),
          Map.entry(Fact.UPPER_GEOMETRIC_MEAN, UPPER_GEOMETRIC_MEAN));
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Maximum entropy")
          .category("Distributions")
          .help(
              "The distribution that agrees with what is known of a variable and assumes least"
                  + " besides: the one of greatest entropy. Fill in only what you know.")
          .inputs(NewVariable.OTHERS)
          .settings(
              NewVariable.NAME,
              Measures.LOWER,
              Measures.UPPER,
              MEAN,
              SD,
              COV,
              SKEWNESS,
              KURTOSIS,
              LOGARITHMS,
              GEOMETRIC_MEAN,
              LOG_SD,
              UPPER_GEOMETRIC_MEAN)
          .outputs(NewVariable.ALL)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    NewVariable.checked(setup.get(NewVariable.NAME), setup);
    try {
      knowledge(setup).check();
    } catch (FitException fault) {
      throw new StepException(fault.getMessage());
    }
  }

  @Override
  public StepResult run(StepContext context) {
    NewVariable variable = new NewVariable(context.get(NewVariable.NAME).strip(), unit(context));
    MaximumEntropy found;
    try {
      found = MaximumEntropy.of(knowledge(context));
    } catch (FitException fault) {
      return StepResult.none(Status.NOT_CONVERGED, fault.getMessage());
    }
    Distribution chosen = found.distribution();
    for (double bound : new double[] {chosen.support().lower(), chosen.support().upper()}) {
      if (pilesUpAt(bound, chosen)) {
        context.warn(
            ("To meet the moments, the density rises again towards "
                    + NumberText.of(bound, variable.unit()))
                + ", so small probabilities depend on that bound. Make sure of it.",
            Place.STEP);
      }
    }
    List<Data> known = new ArrayList<>();
    facts(context).forEach((fact, value) -> known.add(row(fact, value, variable.unit())));
    return found
        .named()
        .map(law -> variable.result(ID, law, context))
        .orElseGet(() -> variable.result(ID, found.distribution(), "maximum-entropy", context))
        .data(
            Data.builder()
                .putObjects("known", known)
                .put("finite_logarithms", context.get(LOGARITHMS))
                .build())
        .build();
  }

  private static boolean pilesUpAt(double bound, Distribution law) {
    double way = bound - law.mean();
    return Double.isFinite(way)
        && Math.abs(way) > 3 * law.sd()
        && law.logDensity(bound - 1e-6 * way) > 1 + law.logDensity(bound - 0.25 * way);
  }

  private static Data row(Fact fact, double value, Unit unit) {
    boolean hasUnit = WITH_UNIT.stream().anyMatch(each -> each.getKey() == fact);
    return Data.builder()
        .put("fact", fact.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .put("value", value)
        .put("unit", hasUnit ? unit.symbol() : "")
        .build();
  }

  private static Knowledge knowledge(StepSetup setup) {
    Knowledge known =
        Knowledge.NONE.with(
            Knowledge.FiniteLogarithms.valueOf(setup.get(LOGARITHMS).toUpperCase(Locale.ROOT)));
    for (Map.Entry<Fact, Double> fact : facts(setup).entrySet()) {
      known = known.with(fact.getKey(), fact.getValue());
    }
    return known;
  }

  private static Map<Fact, Double> facts(StepSetup setup) {
    Map<Fact, Double> facts = new EnumMap<>(Fact.class);
    Unit unit = unit(setup);
    WITH_UNIT.forEach(
        each ->
            Measures.read(setup, each.getValue(), unit)
                .ifPresent(si -> facts.put(each.getKey(), si)));
    setup.find(SKEWNESS).ifPresent(value -> facts.put(Fact.SKEWNESS, value));
    setup.find(KURTOSIS).ifPresent(value -> facts.put(Fact.KURTOSIS, value));
    setup.find(LOG_SD).ifPresent(value -> facts.put(Fact.LOG_SD, value));
    if (setup.find(COV).isPresent()) {
      double mean = facts.getOrDefault(Fact.MEAN, 0.0);
      if (facts.containsKey(Fact.SD) || mean == 0) {
        throw new StepException(
            "The CoV goes with a mean other than 0, and in place of the sd.", Place.of(COV));
      }
      facts.put(Fact.SD, setup.get(COV) * Math.abs(mean));
    }
    return facts;
  }

  private static Unit unit(StepSetup setup) {
    return WITH_UNIT.stream()
        .flatMap(each -> setup.find(each.getValue()).orElse(List.of()).stream())
        .map(ParameterValue::unit)
        .filter(unit -> !unit.dimension().isNone())
        .findFirst()
        .orElse(Unit.ONE);
  }
}
