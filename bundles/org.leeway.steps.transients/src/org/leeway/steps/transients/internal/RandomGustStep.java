package org.leeway.steps.transients.internal;

import java.util.List;
import org.leeway.ports.Ports;
import org.leeway.ports.VariableResults;
import org.leeway.probability.JointDistribution;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.transients.internal.GustStatistics;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Gives the variables of the random tanh gust. */
@Component
public final class RandomGustStep implements StepType {
  private static final SettingSpec<String> FILTER =
      SettingSpec.choice(
          "filter",
          "Filter",
          "The frequency to which the measured wind was filtered; the higher gives steeper gusts.",
          List.of("1/3 Hz", "0.1 Hz"));
  private static final SettingSpec<Double> TIME =
      SettingSpec.number("time", "Time", "When the gust is steepest, from the end of the start-up.")
          .withUnit("s")
          .within(Range.atLeast(0))
          .withDefault("300 s");
  private static final SettingSpec<Double> LATEST =
      SettingSpec.number(
              "latest-time",
              "Latest time",
              "If given, the gust's time is uniform from Time to this.")
          .withUnit("s")
          .within(Range.above(0))
          .optional();
  private static final Output<JointDistribution> VARIABLES =
      Output.of("variables", Ports.VARIABLES, "gust_acceleration, gust_rise_time and gust_time.");

  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.random-gust", "Random gust")
          .category(Conditions.CATEGORY)
          .help(
              "The largest gust in ten minutes, as a lasting tanh rise with a random acceleration and rise time (HIPERWIND D4.2,"
                  + " Eq. 5.2 and 5.3). The statistics are those of the report, and do not depend on the site or the wind speed.")
          .instant()
          .settings(FILTER, TIME, LATEST)
          .outputs(VARIABLES)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    GustStatistics statistics =
        context.get(FILTER).equals("0.1 Hz")
            ? GustStatistics.TENTH_HERTZ
            : GustStatistics.THIRD_HERTZ;
    JointDistribution joint =
        statistics
            .variables()
            .variable(
                Conditions.GUST_TIME,
                Situations.between(
                    context.get(TIME),
                    context.find(LATEST).orElse(context.get(TIME)),
                    Place.of(LATEST)),
                Unit.parse("s"))
            .build();
    return StepResult.builder(VariableResults.TYPE)
        .headline("tanh gust, " + context.get(FILTER))
        .data(VariableResults.data(joint))
        .output(VARIABLES, joint)
        .build();
  }
}
