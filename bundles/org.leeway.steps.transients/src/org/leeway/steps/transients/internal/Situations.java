package org.leeway.steps.transients.internal;

import java.util.ArrayList;
import java.util.List;
import org.leeway.ports.Ports;
import org.leeway.ports.SitePorts;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.simulation.LoadSource;
import org.leeway.site.Sector;
import org.leeway.site.SiteException;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.units.Unit;

/** What the steps on transients share: a site in operation, further variables, and a grid loss. */
final class Situations {
  static final Input<JointDistribution> VARIABLES =
      Input.of(
              "variables",
              Ports.VARIABLES,
              "The random gust and further variables, such as yaw_error or a resistance.")
          .optional()
          .multiple();
  static final SettingSpec<Double> CUT_IN =
      number("wind-from", "Least wind speed", "The cut-in speed.", "m/s").withDefault("3 m/s");
  static final SettingSpec<Double> CUT_OUT =
      number("wind-to", "Greatest wind speed", "The cut-out speed.", "m/s").withDefault("25 m/s");
  static final SettingSpec<Double> EARLIEST =
      number("loss-from", "Earliest grid loss", "Its time is uniform from this.", "s")
          .withDefault("0 s");
  static final SettingSpec<Double> LATEST =
      number(
              "loss-to",
              "Latest grid loss",
              "And up to this, which must leave time for the loads that follow.",
              "s")
          .withDefault("600 s");

  private Situations() {}

  private static SettingSpec<Double> number(String name, String label, String help, String unit) {
    return SettingSpec.number(name, label, help).withUnit(unit).within(Range.atLeast(0));
  }

  /** A time that is uniform between two, or fixed if they are the same. */
  static DistributionSpec between(double from, double to, Place place) {
    if (to < from) {
      throw new StepException("The latest time must not come before the earliest.", place);
    }
    return DistributionSpec.parse(
        from == to
            ? "constant(value=" + from + " s)"
            : "uniform(min=" + from + " s, max=" + to + " s)");
  }

  /** Each sector in operation, with its share of all time and with all of the variables. */
  static List<Sector> sectors(StepContext context, boolean gridLoss) {
    double duration = context.input(LoadSource.INPUT).duration();
    if (gridLoss && context.get(LATEST) >= duration) {
      throw new StepException(
          "The grid loss must come before the runs end, at " + NumberText.of(duration) + " s.",
          Place.of(LATEST));
    }
    List<Sector> sectors = new ArrayList<>();
    try {
      for (Sector whole : context.input(SitePorts.INPUT).sectors()) {
        Sector operating = whole.withWindBetween(context.get(CUT_IN), context.get(CUT_OUT));
        JointDistribution joint = operating.joint();
        for (JointDistribution other : context.inputs(VARIABLES)) {
          joint = joint.and(other);
        }
        if (gridLoss) {
          joint =
              joint.withLaw(
                  Conditions.GRID_LOSS_TIME,
                  between(context.get(EARLIEST), context.get(LATEST), Place.of(LATEST)),
                  Unit.parse("s"));
        }
        if (joint.names().contains(Conditions.GUST_TIME)
            && joint
                .variable(Conditions.GUST_TIME)
                .marginal()
                .filter(law -> law.quantile(0.999) >= duration)
                .isPresent()) {
          throw new StepException(
              "The gust must come before the runs end, at "
                  + NumberText.of(duration)
                  + " s. Move it, or lengthen the runs.");
        }
        sectors.add(new Sector(whole.name(), operating.probability(), joint));
      }
    } catch (SiteException | ProbabilityException fault) {
      throw new StepException(String.valueOf(fault.getMessage()));
    }
    return sectors;
  }
}
