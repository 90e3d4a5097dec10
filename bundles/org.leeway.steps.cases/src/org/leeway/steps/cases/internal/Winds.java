package org.leeway.steps.cases.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.leeway.model.Quantities;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentFactory;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.ExtremeConditions;
import org.leeway.model.environment.LoadCase;
import org.leeway.model.environment.WindCondition;
import org.leeway.model.environment.WindModel;
import org.leeway.site.Conversions;
import org.leeway.site.SiteModel;
import org.leeway.step.Place;
import org.leeway.step.StepException;

/** The wind models of IEC 61400-1, edition 3, clause 6.3, for one site and rotor. */
record Winds(Environment site, Optional<Double> hubHeight, Optional<Double> rotorDiameter) {
  private static final double EXTREME_SHEAR = 0.11;

  /** The parameter c of the extreme turbulence model, in m/s. */
  private static final double C = 2;

  private WindModel model() {
    return site.getWind() == null ? EnvironmentFactory.eINSTANCE.createWindModel() : site.getWind();
  }

  private double si(EAttribute property) {
    return Quantities.si(model(), property);
  }

  OptionalDouble annualMean() {
    return Quantities.findSi(model(), Literals.WIND_MODEL__ANNUAL_MEAN_SPEED);
  }

  /** A ten-minute mean at the site's reference height, taken to the hub. */
  double atHub(double speed) {
    OptionalDouble height = Quantities.findSi(model(), Literals.WIND_MODEL__REFERENCE_HEIGHT);
    if (height.isEmpty()) {
      return speed;
    }
    double hub =
        hubHeight.orElseThrow(
            () ->
                new StepException(
                    "The site gives the wind at a reference height. Give a turbine or the hub height.",
                    Place.of(LoadCasesStep.HUB_HEIGHT)));
    return speed
        * Conversions.heightFactor(
            height.getAsDouble(), hub, si(Literals.WIND_MODEL__SHEAR_EXPONENT));
  }

  double extremeSpeed(ExtremeConditions extremes) {
    return atHub(Quantities.si(extremes, Literals.EXTREME_CONDITIONS__WIND_SPEED));
  }

  double shear(LoadCase loadCase) {
    return loadCase.getWindCondition() == WindCondition.EXTREME_WIND
        ? EXTREME_SHEAR
        : si(Literals.WIND_MODEL__SHEAR_EXPONENT);
  }

  double intensity(WindCondition condition, double speed) {
    if (speed == 0) {
      return 0;
    }
    return switch (condition) {
      case STEADY -> 0;
      case NORMAL_TURBULENCE -> normalSd(speed) / speed;
      case EXTREME_WIND -> si(Literals.WIND_MODEL__EXTREME_WIND_INTENSITY);
      case EXTREME_TURBULENCE ->
          C
              * si(Literals.WIND_MODEL__REFERENCE_INTENSITY)
              * (0.072 * (annualMean().orElseThrow() / C + 3) * (speed / C - 4) + 10)
              / speed;
    };
  }

  private double normalSd(double speed) {
    return si(Literals.WIND_MODEL__REFERENCE_INTENSITY) * (0.75 * speed + 5.6);
  }

  /** The magnitude of the extreme operating gust. */
  double operatingGust(LoadCase loadCase, double speed) {
    if (site.getWind() == null) {
      throw new StepException(
          "The gust's amplitude is unknown. Give it, or give the site a wind model.",
          Place.of(loadCase, "gust"));
    }
    double diameter =
        rotorDiameter.orElseThrow(
            () ->
                new StepException(
                    "The gust of " + loadCase.getName() + " needs a turbine or the rotor diameter.",
                    Place.of(LoadCasesStep.ROTOR_DIAMETER)));
    double turbulent =
        3.3 * normalSd(speed) / (1 + 0.1 * diameter / si(Literals.WIND_MODEL__TURBULENCE_SCALE));
    // The yearly three-second extreme is 0.8 times that of 50 years, which is 1.4 Vref.
    double yearly = 0.8 * 1.4 * referenceSpeed();
    return Math.max(0, Math.min(turbulent, 1.35 * (yearly - speed)));
  }

  /** The 50-year wind; where nothing gives it, it limits no gust. */
  private double referenceSpeed() {
    return site.getExtremes().stream()
        .filter(
            each ->
                Math.round(
                        Quantities.si(each, Literals.EXTREME_CONDITIONS__RETURN_PERIOD)
                            / SiteModel.YEAR)
                    == 50)
        .mapToDouble(this::extremeSpeed)
        .max()
        .orElse(5 * annualMean().orElse(Double.POSITIVE_INFINITY));
  }
}
