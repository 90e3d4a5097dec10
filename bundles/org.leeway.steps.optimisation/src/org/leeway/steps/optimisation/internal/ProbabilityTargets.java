package org.leeway.steps.optimisation.internal;

import java.util.ArrayList;
import java.util.List;
import org.leeway.ports.FailureProbability;
import org.leeway.ports.Ports;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.ReferencePeriods;
import org.leeway.reliability.Target;
import org.leeway.step.Input;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/**
 * The constraints on failure probabilities. Their margins are differences of reliability indices.
 */
final class ProbabilityTargets {
  static final Input<FailureProbability> ESTIMATES =
      Input.of("estimates", Ports.ESTIMATE, "The design's failure probabilities.")
          .optional()
          .multiple();

  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Name", "Such as Ultimate. A check must use the same name.");
  private static final SettingSpec<String> STEP =
      SettingSpec.source("step", "Step", "The step that gives the probability.");
  private static final SettingSpec<Double> PF =
      SettingSpec.number("pf", "Probability", "The largest that is accepted.")
          .within(Range.open(0, 1))
          .optional();
  private static final SettingSpec<Double> BETA =
      SettingSpec.number("beta", "Or index", "The smallest that is accepted.")
          .within(Range.closed(-5, 12))
          .optional();
  private static final SettingSpec<Double> PERIOD =
      SettingSpec.number("period", "Period", "The time that the target holds for.")
          .withUnit("year")
          .within(Range.above(0))
          .withDefault("1 year");
  static final SettingSpec<List<SettingValues>> TARGETS =
      SettingSpec.table(
          "targets",
          "Reliability targets",
          "A row for each wired probability.",
          NAME,
          STEP,
          PF,
          BETA,
          PERIOD);

  /** Stands for the index of a probability that has rounded to 0 or 1. */
  private static final double LARGEST_INDEX = 38.5;

  private ProbabilityTargets() {}

  static void check(StepSetup setup) {
    List<SettingValues> rows = setup.get(TARGETS);
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).find(PF).isPresent() == rows.get(row).find(BETA).isPresent()) {
        throw new StepException(
            "Give either a probability or an index.", Place.of(TARGETS, row, PF));
      }
      if (!setup.sources(ESTIMATES).contains(rows.get(row).get(STEP))) {
        throw new StepException(
            "This step gives no probability here. Choose one that is wired to \"estimates\".",
            Place.of(TARGETS, row, STEP));
      }
    }
    for (String source : setup.sources(ESTIMATES)) {
      if (rows.stream().noneMatch(row -> row.get(STEP).equals(source))) {
        throw new StepException(
            "\"" + source + "\" has no target, so it would be ignored. Add a row for it.",
            Place.of(TARGETS));
      }
    }
  }

  static List<String> names(StepSetup setup) {
    return setup.get(TARGETS).stream().map(row -> row.get(NAME).strip()).toList();
  }

  /** The requirements; the doubts about each probability become the step's warnings. */
  static List<Requirement> of(StepContext context) {
    List<Requirement> requirements = new ArrayList<>();
    for (SettingValues row : context.get(TARGETS)) {
      FailureProbability given =
          context.inputs(ESTIMATES).get(context.sources(ESTIMATES).indexOf(row.get(STEP)));
      String name = row.get(NAME).strip();
      given.doubts().forEach(doubt -> context.warn(name + ": " + doubt, Place.STEP));
      double period = row.get(PERIOD);
      Target target =
          row.find(PF)
              .map(pf -> Target.ofPf(pf, period))
              .orElseGet(() -> Target.ofBeta(row.get(BETA), period));
      requirements.add(requirement(name, given, target));
    }
    return requirements;
  }

  private static Requirement requirement(String name, FailureProbability given, Target target) {
    Estimate estimate = ReferencePeriods.convert(given.estimate(), given.period(), target.period());
    double beta = index(estimate.pf().orElse(estimate.upper()));
    boolean sampled = estimate.interval().isPresent();
    Data shown =
        Requirement.shown(estimate.pf().orElse(Double.NaN), "at most", target.pf(), Unit.ONE)
            .put("lower", sampled ? estimate.lower() : Double.NaN)
            .put("upper", sampled ? estimate.upper() : Double.NaN)
            .put("method", given.method())
            .put("reference_period", target.period())
            .build();
    return new Requirement(
        name,
        new double[] {beta - target.beta()},
        beta - index(estimate.upper()),
        index(estimate.lower()) - beta,
        shown);
  }

  private static double index(double pf) {
    return Math.max(-LARGEST_INDEX, Math.min(LARGEST_INDEX, StandardNormal.inverseSurvival(pf)));
  }
}
