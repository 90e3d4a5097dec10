package org.leeway.steps.design.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.leeway.design.DesignSpace;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomVariable;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/** The settings that say where a design's points lie. */
final class BoxRanges {
  private static final String BOX = "box";
  static final SettingSpec<String> SPACE =
      SettingSpec.choice(
          "space",
          "Space",
          "In the distribution, with its dependence; or evenly over a box, which reaches the tails.",
          List.of("distribution", BOX));
  static final SettingSpec<Double> TAIL =
      SettingSpec.number(
              "tail",
              "Tail of the box",
              "An unbounded variable with no range runs from this fractile to 1 minus it.")
          .within(Range.open(0, 0.5))
          .withDefault("0.001");
  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Variable", "The name of a variable.");
  private static final SettingSpec<List<ParameterValue>> LOWER =
      SettingSpec.numbers("lower", "From", "The lowest value, with its unit.");
  private static final SettingSpec<List<ParameterValue>> UPPER =
      SettingSpec.numbers("upper", "To", "The highest value, with its unit.");
  static final SettingSpec<List<SettingValues>> RANGES =
      SettingSpec.table(
          "ranges", "Ranges", "Sides of the box that you set yourself.", NAME, LOWER, UPPER);

  private BoxRanges() {}

  static DesignSpace read(StepSetup setup, JointDistribution joint) {
    List<SettingValues> rows = setup.get(RANGES);
    if (!setup.get(SPACE).equals(BOX)) {
      if (!rows.isEmpty()) {
        throw new StepException(
            "Ranges belong to a box. Set the space to box, or remove them.", Place.of(SPACE));
      }
      return DesignSpace.inDistribution(joint);
    }
    DesignSpace space = DesignSpace.overBox(joint, setup.get(TAIL));
    Set<String> named = new HashSet<>();
    for (int row = 0; row < rows.size(); row++) {
      RandomVariable variable = variable(joint, rows.get(row), Place.of(RANGES, row, NAME));
      if (!named.add(variable.name())) {
        throw new StepException(
            variable.name() + " has two ranges. Remove one.", Place.of(RANGES, row, NAME));
      }
      double lower = end(rows.get(row).get(LOWER), variable, Place.of(RANGES, row, LOWER));
      double upper = end(rows.get(row).get(UPPER), variable, Place.of(RANGES, row, UPPER));
      if (!(lower < upper) || Double.isInfinite(upper - lower)) {
        throw new StepException(
            "The range of " + variable.name() + " must end above its start, and be finite.",
            Place.of(RANGES, row, UPPER));
      }
      space = space.withRange(variable.name(), lower, upper);
    }
    return space;
  }

  private static RandomVariable variable(JointDistribution joint, SettingValues row, Place place) {
    try {
      return joint.variable(row.get(NAME).strip());
    } catch (ProbabilityException unknown) {
      throw new StepException(unknown.reason(), place);
    }
  }

  private static double end(List<ParameterValue> values, RandomVariable variable, Place place) {
    if (values.size() != 1) {
      throw new StepException("Give one value.", place);
    }
    Dimension given = values.get(0).unit().dimension();
    double si = values.get(0).si();
    Unit unit = variable.unit();
    if (!given.equals(unit.dimension()) && !(si == 0 && given.isNone())) {
      throw new StepException(
          variable.name()
              + (unit.dimension().isNone() ? " has no unit." : " needs a unit like " + unit + "."),
          place);
    }
    return si;
  }
}
