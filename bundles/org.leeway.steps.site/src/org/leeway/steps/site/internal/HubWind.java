package org.leeway.steps.site.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.leeway.model.Quantities;
import org.leeway.model.environment.Climate;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentFactory;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.MetoceanQuantity;
import org.leeway.model.environment.WindModel;
import org.leeway.site.Conversions;
import org.leeway.site.SiteNames;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;

/** Turns a site's wind speeds into ten-minute means at the hub, which is what every step takes. */
final class HubWind {
  static final SettingSpec<Double> HUB_HEIGHT =
      SettingSpec.number(
              "hub-height",
              "Hub height",
              "The height above the still water level to which the wind is taken. Needed if the site gives the wind at a stated height.")
          .withUnit("m")
          .within(Range.above(0))
          .optional();

  private final SettingValues settings;
  private final double shearExponent;
  private final double hourlyRatio;

  HubWind(SettingValues settings, Optional<Environment> site) {
    this.settings = settings;
    WindModel wind =
        site.flatMap(each -> Optional.ofNullable(each.getWind()))
            .orElseGet(EnvironmentFactory.eINSTANCE::createWindModel);
    shearExponent = Quantities.si(wind, Literals.WIND_MODEL__SHEAR_EXPONENT);
    hourlyRatio = Quantities.si(wind, Literals.WIND_MODEL__HOURLY_RATIO);
  }

  /** The factor on the wind speeds of a joint model or record. */
  double factor(Climate climate) {
    return factor(
        Quantities.findSi(climate, Literals.CLIMATE__WIND_HEIGHT),
        Quantities.findSi(climate, Literals.CLIMATE__WIND_AVERAGING_TIME)
            .orElse(stateDuration(climate)));
  }

  /** The factor on speeds at a height, or else at the hub, that are averaged over a time. */
  double factor(OptionalDouble height, double averagingTime) {
    double factor = Conversions.tenMinuteFactor(averagingTime, hourlyRatio);
    if (height.isEmpty()) {
      return factor;
    }
    double hub =
        settings
            .find(HUB_HEIGHT)
            .orElseThrow(
                () ->
                    new StepException(
                        "The site gives the wind at "
                            + NumberText.of(height.getAsDouble())
                            + " m. Give the hub height to which it is taken, or that same height to leave it there.",
                        Place.of(HUB_HEIGHT)));
    return factor * Conversions.heightFactor(height.getAsDouble(), hub, shearExponent);
  }

  static double stateDuration(Climate climate) {
    return Quantities.si(climate, Literals.CLIMATE__STATE_DURATION);
  }

  /** The name that a quantity of an environment has in a site model. */
  static String nameOf(MetoceanQuantity quantity) {
    return switch (quantity) {
      case WIND_SPEED -> SiteNames.WIND_SPEED;
      case TURBULENCE -> SiteNames.TURBULENCE;
      case WIND_DIRECTION -> SiteNames.WIND_DIRECTION;
      case SHEAR_EXPONENT -> SiteNames.SHEAR_EXPONENT;
      case WAVE_HEIGHT -> SiteNames.WAVE_HEIGHT;
      case PEAK_PERIOD -> SiteNames.PEAK_PERIOD;
      case ZERO_CROSSING_PERIOD -> SiteNames.ZERO_CROSSING_PERIOD;
      case WAVE_DIRECTION -> SiteNames.WAVE_BEARING;
      case MISALIGNMENT -> SiteNames.WAVE_DIRECTION;
      case CURRENT_SPEED -> SiteNames.CURRENT_SPEED;
    };
  }
}
