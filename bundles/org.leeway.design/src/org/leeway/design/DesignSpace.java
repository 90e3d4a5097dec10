package org.leeway.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomVariable;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;

/**
 * Maps points of the unit cube to values of the variables. The cube has one axis for each variable
 * that is not a constant, in their order. Immutable.
 */
public final class DesignSpace {
  private final JointDistribution joint;
  private final int[] varied;
  private final boolean box;
  private final double tail;
  private final Map<String, Support> ranges;

  private DesignSpace(
      JointDistribution joint, boolean box, double tail, Map<String, Support> ranges) {
    this.joint = joint;
    this.box = box;
    this.tail = tail;
    this.ranges = Map.copyOf(ranges);
    varied =
        IntStream.range(0, joint.dimension())
            .filter(
                i -> !joint.variable(i).isConstant() || ranges.containsKey(joint.names().get(i)))
            .toArray();
  }

  /** Uniform points follow the joint law, with its correlations and conditional variables. */
  public static DesignSpace inDistribution(JointDistribution joint) {
    return new DesignSpace(joint, false, 0, Map.of());
  }

  /**
   * Uniform points fill a box evenly, whatever the correlations. A variable bounded on both sides
   * spans its support, and any other runs from its fractile {@code tail} to {@code 1 - tail}. A
   * conditional variable does so given its parents. A discrete one keeps its law.
   */
  public static DesignSpace overBox(JointDistribution joint, double tail) {
    if (!(tail > 0 && tail < 0.5)) {
      throw new IllegalArgumentException("The tail must lie between 0 and 0.5: " + tail);
    }
    return new DesignSpace(joint, true, tail, Map.of());
  }

  /** The same box, in which a variable, even a constant, spans the given SI values. */
  public DesignSpace withRange(String variable, double lower, double upper) {
    if (!box || !(lower < upper) || Double.isInfinite(upper - lower)) {
      throw new IllegalArgumentException("A range needs a box, and finite ends in rising order");
    }
    Map<String, Support> more = new HashMap<>(ranges);
    more.put(joint.variable(variable).name(), new Support(lower, upper));
    return new DesignSpace(joint, true, tail, more);
  }

  /** The number of axes. */
  public int dimension() {
    return varied.length;
  }

  /** The place of an axis's variable in the joint distribution. */
  public int variableOf(int axis) {
    return varied[axis];
  }

  /**
   * The values of all variables, as {@code x[variable][point]}, at points {@code p[axis][point]}.
   * Where a conditional variable has no law it is NaN.
   */
  public double[][] toPhysical(double[][] unit) {
    int count = unit.length == 0 ? 0 : unit[0].length;
    double[][] x = new double[joint.dimension()][count];
    if (box) {
      fillBox(unit, x, count);
      return x;
    }
    for (int axis = 0; axis < varied.length; axis++) {
      double[] fractiles = unit[axis];
      Arrays.setAll(x[varied[axis]], point -> StandardNormal.quantile(fractiles[point]));
    }
    joint.toPhysical(x, x, count);
    return x;
  }

  /** Whether 0 and 1 on an axis are sure to give finite values. */
  boolean includesEnds(int axis) {
    RandomVariable variable = joint.variable(varied[axis]);
    return box && (!variable.isDiscrete() || ranges.containsKey(variable.name()));
  }

  private void fillBox(double[][] unit, double[][] x, int count) {
    Set<String> parentsFirst = new LinkedHashSet<>();
    joint.names().forEach(name -> addAfterParents(name, parentsFirst));
    int[] order = parentsFirst.stream().mapToInt(joint::indexOf).toArray();
    double[] values = new double[x.length];
    for (int point = 0; point < count; point++) {
      for (int index : order) {
        int axis = Arrays.binarySearch(varied, index);
        values[index] =
            valueInBox(joint.variable(index), axis < 0 ? 0.5 : unit[axis][point], values);
        x[index][point] = values[index];
      }
    }
  }

  private void addAfterParents(String name, Set<String> ordered) {
    if (!ordered.contains(name)) {
      joint.variable(name).parents().forEach(parent -> addAfterParents(parent, ordered));
      ordered.add(name);
    }
  }

  private double valueInBox(RandomVariable variable, double share, double[] parents) {
    if (ranges.containsKey(variable.name())) {
      return between(ranges.getOrDefault(variable.name(), Support.ALL), share);
    }
    Distribution law;
    try {
      law = variable.marginal().orElseGet(() -> joint.lawAt(variable.name(), parents));
    } catch (ProbabilityException noLaw) {
      return Double.NaN;
    }
    if (variable.isDiscrete() || law.isConstant()) {
      return law.quantile(share);
    }
    Support support = law.support();
    boolean bounded = Double.isFinite(support.upper() - support.lower());
    return between(
        bounded ? support : new Support(law.quantile(tail), law.inverseSurvival(tail)), share);
  }

  private static double between(Support range, double share) {
    return share == 1 ? range.upper() : range.lower() + share * (range.upper() - range.lower());
  }
}
