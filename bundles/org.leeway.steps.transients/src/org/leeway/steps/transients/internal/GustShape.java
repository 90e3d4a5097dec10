package org.leeway.steps.transients.internal;

import java.util.Locale;
import java.util.Optional;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.transients.internal.OperatingGust;
import org.leeway.transients.internal.TanhGust;

/** The gusts that an event can have. */
enum GustShape {
  NONE,
  TANH,
  IEC,
  EOG_ACCELERATION,
  EOG_MAX,
  EOG_DELTA;

  static final SettingSpec<Double> DIAMETER =
      SettingSpec.number("rotor-diameter", "Rotor diameter", "For the standard's gust.")
          .withUnit("m")
          .within(Range.above(0))
          .optional();
  static final SettingSpec<Double> SCALE =
      SettingSpec.number(
              "turbulence-scale",
              "Turbulence scale",
              "The parameter of IEC 61400-1, for the standard's gust.")
          .withUnit("m")
          .within(Range.above(0))
          .withDefault("42 m");

  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static GustShape ofKey(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The standard's gust in a wind of this standard deviation. */
  static OperatingGust standard(SettingValues settings, double turbulence, double margin) {
    double diameter =
        settings
            .find(DIAMETER)
            .orElseThrow(
                () ->
                    new StepException(
                        "The standard's gust needs the rotor's diameter. Give it.",
                        Place.of(DIAMETER)));
    return OperatingGust.standard(turbulence, diameter, settings.get(SCALE), margin);
  }

  /** The operating gust that stands for a tanh gust, for the three shapes that are matched. */
  Optional<OperatingGust> matching(TanhGust gust) {
    return switch (this) {
      case EOG_ACCELERATION -> Optional.of(gust.matchingAcceleration());
      case EOG_MAX -> Optional.of(gust.matchingPeak());
      case EOG_DELTA -> Optional.of(gust.matchingRange());
      case NONE, TANH, IEC -> Optional.empty();
    };
  }
}
