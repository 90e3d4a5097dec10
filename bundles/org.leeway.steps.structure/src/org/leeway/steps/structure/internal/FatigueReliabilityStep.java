package org.leeway.steps.structure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.leeway.fatigue.FatigueReliability;
import org.leeway.fatigue.FatigueResistance;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureProbability;
import org.leeway.ports.FormulaTerms;
import org.leeway.ports.Ports;
import org.leeway.ports.SamplingSpecs;
import org.leeway.reliability.Estimate;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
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

/** The probability of fatigue failure, year by year. */
@Component
public final class FatigueReliabilityStep implements StepType {
  private static final String ID = "org.leeway.fatigue-reliability";
  private static final String METHOD = "fatigue";
  private static final double YEAR = Unit.parse("year").toSi(1);
  private static final double NOTABLE_COV = 0.1;
  private static final int BINS = 40;

  private static final SettingSpec<Long> YEARS =
      SettingSpec.integer("years", "Years", "The life in service.")
          .within(Range.closed(1, 200))
          .withDefault("25");
  private static final SettingSpec<Double> MINER_MEAN =
      SettingSpec.number("miner-mean", "Miner's sum at failure", "Its mean; it is lognormal.")
          .within(Range.above(0))
          .withDefault("1");
  private static final SettingSpec<Double> MINER_COV =
      SettingSpec.number("miner-cov", "Its CoV", "0 makes it certain.")
          .within(Range.closed(0, 10))
          .withDefault("0.3");
  private static final SettingSpec<Double> LOG_A_SD =
      SettingSpec.number(
              "log-a-sd",
              "SD of log a",
              "The scatter of the S-N curve, to base 10; 0 makes it certain.")
          .within(Range.closed(0, 2))
          .withDefault("0.2");
  private static final SettingSpec<Double> CURVE_MARGIN =
      SettingSpec.number(
              "curve-margin",
              "Margin of the curve",
              "The standard deviations by which the mean curve lies above the one behind the damage: 2 for a"
                  + " design curve such as a DNV class, and 0 for a mean curve.")
          .within(Range.closed(0, 5))
          .withDefault("2");
  private static final SettingSpec<Long> SAMPLES =
      SettingSpec.integer(
              "samples",
              "Samples",
              "Of the damage. With a fixed number the answer is smooth in the parameters.")
          .within(Range.closed(100, 1e9))
          .withDefault("1e5");
  private static final SettingSpec<Long> ROWS =
      SettingSpec.integer("rows", "Rows of the table", "How many of the samples go into the table.")
          .within(Range.closed(100, 1e6))
          .withDefault("10000");

  private static final Output<FailureProbability> ANNUAL =
      Output.of(
          "estimate",
          Ports.ESTIMATE,
          "The probability of failing in the last year, having survived until then.");
  private static final Output<FailureProbability> CUMULATIVE =
      Output.of("cumulative", Ports.ESTIMATE, "The probability of failing within the life.");
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "The first samples of the damage over the life.");

  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Fatigue reliability")
          .category("Solvers")
          .help(
              "The cumulative and the annual probability that Miner's sum is reached, in each year of the life."
                  + " The damage is sampled; the uncertain S-N curve and Miner's sum are integrated exactly.")
          .inputs(DamageFormula.VARIABLES, Ports.FUNCTIONS_INPUT, DamageFormula.TABLE)
          .settings(DamageFormula.DAMAGE, FormulaTerms.SETTING, DamageFormula.REDRAWN, YEARS)
          .settings(
              MINER_MEAN, MINER_COV, LOG_A_SD, CURVE_MARGIN, SAMPLES, ROWS, SamplingSpecs.SEED)
          .outputs(ANNUAL, CUMULATIVE, TABLE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    DamageFormula.check(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    DamageFormula damage = new DamageFormula(context);
    FatigueResistance resistance =
        FatigueResistance.of(
            context.get(MINER_MEAN),
            context.get(MINER_COV),
            context.get(CURVE_MARGIN) * context.get(LOG_A_SD),
            context.get(LOG_A_SD));
    if (!damage.isRandom() && resistance.isCertain()) {
      throw new StepException(
          "Neither the damage nor the resistance is uncertain. Use a variable in the formula, or give the S-N curve a scatter.");
    }
    int years = context.get(YEARS).intValue();
    long samples = damage.isRandom() ? context.get(SAMPLES) : 1;
    FatigueReliability found =
        FatigueReliability.of(
            damage,
            resistance,
            new FatigueReliability.Settings(
                years, samples, context.get(SamplingSpecs.SEED), context.get(ROWS).intValue()),
            context.workers(),
            context.progress());
    List<String> doubts = doubts(found, years);
    FailureProbability annual =
        FailureProbability.of(METHOD, found.annual(years), YEAR, samples).withDoubts(doubts);
    StepResult.Builder result = EstimateResults.of(ID, annual);
    FailureProbability cumulative =
        FailureProbability.of(METHOD, found.cumulative(years), years * YEAR, samples)
            .withDoubts(result.build().warnings());
    if (found.annual(years).pf().isEmpty()) {
      result.status(
          Status.BOUND_ONLY,
          "No sample fails in year " + years + ", so only a bound is known. Take more samples.");
    }
    return result
        .headline(
            "Pf "
                + text(found.annual(years))
                + " in year "
                + years
                + ", "
                + text(found.cumulative(years))
                + " until then")
        .data(
            Data.builder()
                .put("cov", found.cov(years))
                .put("seed", context.get(SamplingSpecs.SEED).longValue())
                .put("years", years)
                .put("cumulative_pf", found.cumulative(years).pf().orElse(Double.NaN))
                .put("annual", curve(years, found::annual))
                .put("cumulative", curve(years, found::cumulative))
                .put("formula", context.get(DamageFormula.DAMAGE).text())
                .put("rows", damage.rows())
                .put("resistance_median", Math.exp(resistance.logMedian()))
                .put("resistance_log_sd", resistance.logSd())
                .putAll(damageData(found))
                .build())
        .figures(
            Figure.ofProbability(
                "cumulative_pf",
                "Failure probability in " + EstimateResults.periodText(years * YEAR)),
            Figure.of("damage_mean", "Mean damage over the life"),
            Figure.of("damage_sd", "SD of that damage"))
        .output(CUMULATIVE, cumulative)
        .output(TABLE, DataTable.of(List.of(Column.of("damage", Unit.ONE, found.firstDamages()))))
        .build();
  }

  private static List<String> doubts(FatigueReliability found, int years) {
    List<String> doubts = new ArrayList<>();
    if (found.cov(years) > NOTABLE_COV) {
      doubts.add(
          "The probability in year "
              + years
              + " has a CoV of "
              + NumberText.of(found.cov(years), 2)
              + ": few samples carry it. Take more samples.");
    }
    IntStream.range(1, years)
        .filter(year -> found.annual(year).lower() > found.annual(years).upper())
        .boxed()
        .max(Comparator.comparingDouble(year -> found.annual(year).lower()))
        .ifPresent(
            year ->
                doubts.add(
                    "The last year is not the worst: in year "
                        + year
                        + " the probability is "
                        + NumberText.probability(found.annual(year).pf().orElseThrow())
                        + "."));
    return doubts;
  }

  private static String text(Estimate estimate) {
    return estimate.pf().isPresent()
        ? NumberText.probability(estimate.pf().getAsDouble())
        : "< " + NumberText.probability(estimate.upper());
  }

  private static Data curve(int years, IntFunction<Estimate> byYear) {
    List<Estimate> all = IntStream.rangeClosed(1, years).mapToObj(byYear).toList();
    return Data.builder()
        .put("pf", all.stream().mapToDouble(each -> each.pf().orElse(Double.NaN)).toArray())
        .put("beta", all.stream().mapToDouble(each -> each.beta().orElse(Double.NaN)).toArray())
        .put("lower", all.stream().mapToDouble(Estimate::lower).toArray())
        .put("upper", all.stream().mapToDouble(Estimate::upper).toArray())
        .build();
  }

  /** The moments of all samples, and a histogram of the first up to their 99.5 % fractile. */
  private static Data damageData(FatigueReliability found) {
    Data.Builder data =
        Data.builder()
            .put("damage_mean", found.damage().mean())
            .put("damage_sd", found.damage().sd())
            .put("damage_min", found.damage().min())
            .put("damage_max", found.damage().max());
    double[] sorted = Arrays.stream(found.firstDamages()).sorted().toArray();
    double width = (sorted[(int) (0.995 * sorted.length)] - sorted[0]) / BINS;
    if (width > 0) {
      double[] density = new double[BINS];
      Arrays.stream(sorted)
          .mapToLong(value -> (long) ((value - sorted[0]) / width))
          .filter(bin -> bin < BINS)
          .forEach(bin -> density[(int) bin] += 1 / (width * sorted.length));
      double[] edges =
          IntStream.rangeClosed(0, BINS).mapToDouble(i -> sorted[0] + i * width).toArray();
      data.put("histogram", Data.builder().put("edges", edges).put("density", density).build());
    }
    return data.build();
  }
}
