package org.leeway.steps.optimisation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.step.data.Data;
import org.leeway.structure.internal.Segment;
import org.leeway.units.Unit;

/**
 * The constraints on a turbine that need no formula: resonance, and the slenderness of its walls.
 */
final class TurbineLimits {
  static final SettingSpec<Double> SEPARATION =
      SettingSpec.number(
              "separation",
              "1P and 3P separation",
              "How far each bending frequency must lie outside the bands of the rotor's speed and"
                  + " of its blades' passing, such as 10 %.")
          .within(new Range(0, true, 1, false))
          .optional();
  static final SettingSpec<Double> SLENDERNESS =
      SettingSpec.number("slenderness", "Greatest D/t", "For every can of the turbine.")
          .within(Range.above(2))
          .optional();

  private TurbineLimits() {}

  static void check(StepSetup setup) {
    for (SettingSpec<Double> setting : List.of(SEPARATION, SLENDERNESS)) {
      if (setup.find(setting).isPresent() && !setup.isWired(DesignFormulas.DESIGN)) {
        throw new StepException(
            "This needs a turbine. Wire in a Turbine design step.", Place.of(setting));
      }
    }
  }

  static List<Requirement> of(StepSetup setup, TurbineDesign design) {
    List<Requirement> requirements = new ArrayList<>();
    setup
        .find(SEPARATION)
        .ifPresent(
            gap -> {
              TurbineDesign.RotorSpeeds rotor =
                  design
                      .rotor()
                      .orElseThrow(
                          () ->
                              new StepException(
                                  "The turbine has no rotor speed. Give it a rotor, and a control with a rated speed.",
                                  Place.of(SEPARATION)));
              IntStream.of(1, rotor.blades())
                  .distinct()
                  .forEach(
                      order ->
                          requirements.add(separation(design.frequencies(), rotor, order, gap)));
            });
    setup.find(SLENDERNESS).ifPresent(most -> requirements.add(slenderness(design, most)));
    return requirements;
  }

  /** Such as {@code tower at 12.5 m}. */
  static String where(Segment segment, double z) {
    return TurbineDesign.key(segment.part()).replace('_', ' ')
        + " at "
        + NumberText.of(z, 4)
        + " m";
  }

  private static Requirement separation(
      double[] frequencies, TurbineDesign.RotorSpeeds rotor, int order, double gap) {
    double from = order * rotor.least() * (1 - gap);
    double to = order * rotor.greatest() * (1 + gap);
    double[] margins =
        Arrays.stream(frequencies)
            .map(each -> Math.max(from > 0 ? 1 - each / from : -1, each / to - 1))
            .toArray();
    double nearest = frequencies[least(margins)];
    boolean under = from > 0 && 1 - nearest / from > nearest / to - 1;
    Data shown =
        Requirement.shown(
                nearest, under ? "at most" : "at least", under ? from : to, Unit.parse("Hz"))
            .put(
                "where",
                "band of " + NumberText.of(from, 4) + " to " + NumberText.of(to, 4) + " Hz")
            .build();
    return Requirement.exact(order + "P separation", margins, shown);
  }

  /** The ratio of two linear functions is greatest at an end. */
  private static Requirement slenderness(TurbineDesign design, double most) {
    double[] margins = new double[2 * design.cans().size()];
    List<String> places = new ArrayList<>();
    for (int end = 0; end < margins.length; end++) {
      Segment can = design.cans().get(end / 2).shape();
      double z = end % 2 == 0 ? can.bottom() : can.top();
      margins[end] = 1 - can.diameter(z) / can.thickness(z) / most;
      places.add(where(can, z));
    }
    int worst = least(margins);
    Data shown =
        Requirement.shown(most * (1 - margins[worst]), "at most", most, Unit.ONE)
            .put("where", places.get(worst))
            .build();
    return Requirement.exact("D/t", margins, shown);
  }

  private static int least(double[] margins) {
    return IntStream.range(0, margins.length)
        .boxed()
        .min(Comparator.comparingDouble(index -> margins[index]))
        .orElseThrow();
  }
}
