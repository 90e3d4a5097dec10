package org.leeway.steps.assessment.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureProbability;
import org.leeway.ports.Ports;
import org.leeway.reliability.Target;
import org.leeway.reliability.Verdict;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Judges a failure probability against a target. */
@Component
public final class VerdictStep implements StepType {
  private static final String IEC = "IEC 61400";
  private static final String JCSS = "JCSS";
  private static final String OWN = "own";

  private static final Input<FailureProbability> ESTIMATE =
      Input.of("estimate", Ports.ESTIMATE, "The probability to judge.");
  private static final SettingSpec<String> TARGET =
      SettingSpec.choice(
          "target",
          "Target",
          "IEC 61400 accepts 5e-4 a year. The JCSS table goes by consequences and cost. Your own"
              + " is a probability or an index.",
          List.of(IEC, JCSS, OWN));
  private static final SettingSpec<String> CONSEQUENCES =
      SettingSpec.choice(
          "consequences",
          "JCSS: consequences",
          "The consequences of failure.",
          List.of("moderate", "minor", "large"));
  private static final SettingSpec<String> COST =
      SettingSpec.choice(
          "safety-cost",
          "JCSS: cost of safety",
          "The relative cost of making the structure safer.",
          List.of("normal", "high", "low"));
  private static final SettingSpec<Double> PF =
      SettingSpec.number("pf", "Own: probability", "The largest accepted failure probability.")
          .within(Range.open(0, 1))
          .optional();
  private static final SettingSpec<Double> BETA =
      SettingSpec.number("beta", "Own: index", "The smallest accepted reliability index.")
          .within(Range.closed(-8, 37))
          .optional();
  private static final SettingSpec<Double> PERIOD =
      SettingSpec.number("period", "Own: period", "The period that your own target holds for.")
          .withUnit("year")
          .within(Range.above(0))
          .withDefault("1 year");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.verdict", "Verdict")
          .category("Assessment")
          .help(
              "Says whether a failure probability meets a target, in the target's reference period."
                  + " It is undecided while the probability's interval straddles the target.")
          .inputs(ESTIMATE)
          .settings(TARGET, CONSEQUENCES, COST, PF, BETA, PERIOD)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    target(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    Target target = target(context);
    FailureProbability judged = PeriodStep.convert(context.input(ESTIMATE), target.period());
    Verdict verdict = Verdict.of(judged.estimate(), judged.period(), target);
    String words =
        switch (verdict) {
          case MET -> "Meets ";
          case NOT_MET -> "Does not meet ";
          case UNDECIDED -> "Undecided against ";
        };
    return EstimateResults.of("org.leeway.verdict", judged)
        .headline(words + "Pf <= " + NumberText.probability(target.pf()))
        .data(
            Data.builder()
                .put("verdict", verdict.id())
                .put("target", target.name())
                .put("target_pf", target.pf())
                .put("target_beta", target.beta())
                .build())
        .build();
  }

  /** Refuses entries that the chosen target would ignore, since the user may think they count. */
  private static Target target(StepSetup setup) {
    String kind = setup.get(TARGET);
    Optional<Double> pf = setup.find(PF);
    Optional<Double> beta = setup.find(BETA);
    if (!kind.equals(OWN) && (pf.isPresent() || beta.isPresent())) {
      throw new StepException(
          "The target is " + kind + ", so this would be ignored. Clear it, or choose \"own\".",
          Place.of(pf.isPresent() ? PF : BETA));
    }
    if (kind.equals(IEC)) {
      return Target.IEC_61400;
    }
    if (kind.equals(JCSS)) {
      return Target.jcss(
          Target.Consequence.valueOf(setup.get(CONSEQUENCES).toUpperCase(Locale.ROOT)),
          Target.SafetyCost.valueOf(setup.get(COST).toUpperCase(Locale.ROOT)));
    }
    if (pf.isPresent() == beta.isPresent()) {
      throw new StepException("Give either a probability or an index.", Place.of(PF));
    }
    double period = setup.get(PERIOD);
    return pf.isPresent() ? Target.ofPf(pf.get(), period) : Target.ofBeta(beta.get(), period);
  }
}
