package org.leeway.ports;

import org.leeway.reliability.SamplingSettings;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;

/** The settings that every sampling step has, under the names that {@code leeway solve} sets. */
public final class SamplingSpecs {
  private static final Range COUNTS = Range.closed(1, SamplingSettings.MAX_SAMPLES);

  /** The coefficient of variation at which to stop. */
  public static final SettingSpec<Double> COV =
      SettingSpec.number(
              "cov",
              "Target CoV",
              "Sampling stops when the probability has this coefficient of variation.")
          .within(Range.open(0, 1))
          .withDefault("0.05");

  /** The most samples to take for the target. */
  public static final SettingSpec<Long> MAX_SAMPLES =
      SettingSpec.integer(
              "max-samples",
              "Most samples",
              "Sampling stops here even if the target is not reached.")
          .within(COUNTS)
          .withDefault("1e8");

  /** An exact number of samples. */
  public static final SettingSpec<Long> SAMPLES =
      SettingSpec.integer(
              "samples", "Exact samples", "Takes exactly this many samples, whatever the CoV.")
          .within(COUNTS)
          .optional();

  /** The seed. */
  public static final SettingSpec<Long> SEED =
      SettingSpec.integer(
              "seed", "Seed", "The same seed gives the same digits on any number of threads.")
          .withDefault("1");

  private SamplingSpecs() {}

  /** The four, in the order of the form. */
  public static SettingSpec<?>[] all() {
    return new SettingSpec<?>[] {COV, MAX_SAMPLES, SAMPLES, SEED};
  }

  /** The kernel's settings from a step that has {@link #all()} of them. */
  public static SamplingSettings read(SettingValues values) {
    return values
        .find(SAMPLES)
        .map(SamplingSettings::exactly)
        .orElseGet(() -> SamplingSettings.untilCov(values.get(COV), values.get(MAX_SAMPLES)))
        .withSeed(values.get(SEED));
  }
}
