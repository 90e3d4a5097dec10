package org.leeway.steps.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.fitting.Fit;
import org.leeway.fitting.FitException;
import org.leeway.fitting.FitFamily;
import org.leeway.fitting.GoodnessOfFit;
import org.leeway.ports.SamplingSpecs;
import org.leeway.probability.Distribution;
import org.leeway.probability.Support;
import org.leeway.step.NumberText;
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

/** Fits families to a column, ranks them and passes one on. */
@Component
public final class FitStep implements StepType {
  private record Tested(Fit fit, double p) {}

  private static final String ID = "org.leeway.fit";
  private static final String BEST = "best";
  private static final List<String> KEYS =
      Arrays.stream(FitFamily.values()).map(FitFamily::key).toList();
  private static final SettingSpec<String> FAMILIES =
      SettingSpec.text(
              "families",
              "Families",
              "Those to compare, with commas between: " + String.join(", ", KEYS) + ".")
          .withDefault(
              "normal, lognormal, gumbel, gev, weibull, weibull-3, gamma, exponential, rayleigh");
  private static final SettingSpec<String> USE =
      SettingSpec.choice(
          "use",
          "Use",
          "The family to pass on. The best is the one with the lowest AIC.",
          Stream.concat(Stream.of(BEST), KEYS.stream()).toList());
  private static final SettingSpec<Double> SIGNIFICANCE =
      SettingSpec.number(
              "significance",
              "Significance level",
              "The test rejects a family whose p-value is at or below this.")
          .within(Range.open(0, 1))
          .withDefault("0.05");
  private static final SettingSpec<Long> REPLICATES =
      SettingSpec.integer(
              "replicates",
              "Replicates",
              "The samples that are drawn and fitted for each p-value; 0 for no test.")
          .within(Range.closed(0, 1e6))
          .withDefault("999");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Fit distribution")
          .category("Distributions")
          .help(
              "Fits families to a column by maximum likelihood and ranks them by AIC. The"
                  + " Kolmogorov-Smirnov p-value allows for the fitted parameters, by a parametric"
                  + " bootstrap.")
          .inputs(Observations.TABLE, NewVariable.OTHERS)
          .settings(
              Observations.COLUMN,
              Observations.NAME,
              Observations.WEIGHTS,
              FAMILIES,
              USE,
              SIGNIFICANCE,
              REPLICATES,
              SamplingSpecs.SEED)
          .outputs(NewVariable.ALL)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    Observations.name(setup);
    families(setup);
    long replicates = setup.get(REPLICATES);
    if (replicates > 0 && 1.0 / (replicates + 1) > setup.get(SIGNIFICANCE)) {
      throw new StepException(
          "With so few replicates the test could reject nothing. Give at least "
              + (long) Math.ceil(1 / setup.get(SIGNIFICANCE) - 1)
              + ", or 0.",
          Place.of(REPLICATES));
    }
  }

  @Override
  public StepResult run(StepContext context) {
    Observations data = Observations.read(context);
    Map<String, String> unfitted = new LinkedHashMap<>();
    List<Tested> ranked = fitAll(data, unfitted, context);
    String use = context.get(USE);
    Optional<Tested> chosen =
        ranked.stream()
            .filter(each -> use.equals(BEST) || each.fit.family().key().equals(use))
            .findFirst();
    if (chosen.isEmpty()) {
      Stream<String> reasons =
          use.equals(BEST) ? unfitted.values().stream() : Stream.of(unfitted.getOrDefault(use, ""));
      return StepResult.none(
          Status.NOT_CONVERGED,
          (use.equals(BEST)
                  ? "No family can be fitted. "
                  : "The family " + use + " cannot be fitted. ")
              + reasons.distinct().collect(Collectors.joining(" ")));
    }
    Fit fit = chosen.get().fit;
    StepResult.Builder result = data.variable().result(ID, fit.law(), context);
    data.doubts().forEach(result::warning);
    doubts(chosen.get(), data.variable(), context.get(SIGNIFICANCE)).forEach(result::warning);
    double lowest = ranked.get(0).fit.aic();
    List<Data> reasons = new ArrayList<>();
    unfitted.forEach(
        (family, reason) ->
            reasons.add(Data.builder().put("family", family).put("reason", reason).build()));
    return result
        .data(
            Data.builder()
                .put("chosen", fit.family().key())
                .put("significance", context.get(SIGNIFICANCE))
                .put("replicates", context.get(REPLICATES).longValue())
                .put("seed", context.get(SamplingSpecs.SEED).longValue())
                .put("sample", Descriptions.sample(data.sample()))
                .put("plot", Descriptions.plot(data.sample(), fit.law().distribution()))
                .putObjects(
                    "fits",
                    ranked.stream().map(each -> row(each, lowest, data.column().unit())).toList())
                .putObjects("unfitted", reasons)
                .build())
        .build();
  }

  private static List<Tested> fitAll(
      Observations data, Map<String, String> unfitted, StepContext context) {
    List<Tested> ranked = new ArrayList<>();
    Set<FitFamily> families = families(context);
    for (FitFamily family : families) {
      context.progress().checkCancelled();
      try {
        if (family == FitFamily.BETA && !data.column().unit().equals(Unit.ONE)) {
          unfitted.put(family.key(), "It needs values without a unit.");
          continue;
        }
        Fit fit = family.fit(data.sample());
        int replicates = context.get(REPLICATES).intValue();
        long seed = context.get(SamplingSpecs.SEED);
        ranked.add(
            new Tested(
                fit,
                GoodnessOfFit.pValue(
                    fit, replicates, seed, context.workers(), context.progress())));
      } catch (FitException fault) {
        unfitted.put(family.key(), fault.getMessage());
      }
      context.progress().report((double) (ranked.size() + unfitted.size()) / families.size());
    }
    ranked.sort(Comparator.comparingDouble(each -> each.fit.aic()));
    return ranked;
  }

  private static List<String> doubts(Tested chosen, NewVariable variable, double significance) {
    List<String> doubts = new ArrayList<>();
    String law = "The fitted " + chosen.fit.family().key() + " law";
    if (chosen.p <= significance) {
      doubts.add(
          (law
                  + " is rejected by the Kolmogorov-Smirnov test (p = "
                  + NumberText.of(chosen.p, 2)
                  + ").")
              + " Look at the plot of the tail that matters before relying on it.");
    }
    Support support = chosen.fit.law().distribution().support();
    if (Double.isFinite(support.upper()) && chosen.fit.family() != FitFamily.BETA) {
      doubts.add(
          (law + " ends at " + NumberText.of(support.upper(), variable.unit()))
              + " and gives larger values no chance, which is unsafe for a load.");
    }
    if (support.lower() > 0) {
      doubts.add(
          (law + " starts at " + NumberText.of(support.lower(), variable.unit()))
              + " and gives smaller values no chance, which is unsafe for a strength.");
    }
    return doubts;
  }

  private static Data row(Tested tested, double lowestAic, Unit unit) {
    Fit fit = tested.fit;
    Distribution law = fit.law().distribution();
    Data.Builder arguments = Data.builder();
    fit.law().arguments().forEach((name, value) -> arguments.put(name, value.doubleValue()));
    return Data.builder()
        .put("family", fit.family().key())
        .put("distribution", fit.law().spec(unit).toString())
        .put("arguments", arguments.build())
        .put("log_likelihood", fit.logLikelihood())
        .put("aic", fit.aic())
        .put("delta_aic", fit.aic() - lowestAic)
        .put("ks", fit.sample().distanceTo(law))
        .put("p", tested.p)
        .put("low_quantile", law.quantile(0.001))
        .put("high_quantile", law.inverseSurvival(0.001))
        .put("plot", Descriptions.plot(fit.sample(), law))
        .build();
  }

  private static Set<FitFamily> families(StepSetup setup) {
    Set<FitFamily> families = EnumSet.noneOf(FitFamily.class);
    for (String key :
        (setup.get(FAMILIES) + "," + setup.get(USE)).toLowerCase(Locale.ROOT).split("[,;\\s]+")) {
      if (KEYS.contains(key)) {
        families.add(FitFamily.values()[KEYS.indexOf(key)]);
      } else if (!key.isEmpty() && !key.equals(BEST)) {
        throw new StepException(
            "'" + key + "' cannot be fitted. Choose from: " + String.join(", ", KEYS) + ".",
            Place.of(FAMILIES));
      }
    }
    if (families.isEmpty()) {
      throw new StepException("Name at least one family.", Place.of(FAMILIES));
    }
    return families;
  }
}
