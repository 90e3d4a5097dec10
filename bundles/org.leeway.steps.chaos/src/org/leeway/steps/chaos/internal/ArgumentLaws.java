package org.leeway.steps.chaos.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.leeway.chaos.Expansion;
import org.leeway.chaos.Marginal;
import org.leeway.design.DesignSpace;
import org.leeway.design.Hypercube;
import org.leeway.design.SobolSequence;
import org.leeway.ports.Column;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;
import org.leeway.step.NumberText;
import org.leeway.step.StepException;

/** What the joint law says of a fit's arguments. */
final class ArgumentLaws {
  private static final int SAMPLES = 1 << 15;
  private static final double USUAL_SHARE_OUTSIDE = 0.02;
  private static final double GROSS_SHARE_OUTSIDE = 0.25;

  /** Of n rows from the law itself, more than 10 / n of it lies outside once in 2000 designs. */
  private static final double ROWS_OUTSIDE = 10;

  private final JointDistribution joint;
  private final TrainingRows rows;

  /** A sample of the joint law, as {@code [argument][point]}. */
  private final double[][] sample;

  ArgumentLaws(JointDistribution joint, TrainingRows rows) {
    this.joint = joint;
    this.rows = rows;
    DesignSpace space = DesignSpace.inDistribution(joint);
    int axes = space.dimension();
    if (axes == 0) {
      throw new StepException("All variables are constants. Give one a distribution.");
    }
    double[][] all =
        space.toPhysical(
            axes <= SobolSequence.MAX_DIMENSION
                ? SobolSequence.of(axes, 1).points(0, SAMPLES)
                : Hypercube.empty(axes, 1).plus(SAMPLES).points());
    sample = rows.names().stream().map(name -> all[joint.indexOf(name)]).toArray(double[][]::new);
    for (int argument = 0; argument < sample.length; argument++) {
      if (!Arrays.stream(sample[argument]).allMatch(Double::isFinite)) {
        throw new StepException(
            rows.names().get(argument) + " has no law at some values of its parents. Bound them.");
      }
    }
  }

  /** Whether the polynomials are orthonormal for the joint law, as the closed forms need. */
  boolean areOrthonormal() {
    List<String> names = rows.names();
    return names.stream().map(joint::variable).noneMatch(v -> v.isConditional() || v.isConstant())
        && names.stream()
            .allMatch(
                a ->
                    names.stream()
                        .allMatch(b -> a.equals(b) || joint.gaussianCorrelation(a, b) == 0));
  }

  List<Marginal> marginals() {
    return IntStream.range(0, sample.length).mapToObj(this::marginal).toList();
  }

  private Marginal marginal(int argument) {
    Column column = rows.arguments().get(argument);
    RandomVariable variable = joint.variable(column.name());
    Marginal marginal =
        variable.isConstant()
            ? Marginal.ofSample(column.values())
            : variable
                .marginal()
                .map(Marginal::of)
                .orElseGet(() -> Marginal.ofSample(sample[argument]));
    if (!marginal.hasPolynomials()) {
      throw new StepException(
          column.name()
              + " has too heavy a tail for polynomials, or no scatter. Bound it with"
              + " lower= and upper=, or use Kriging.");
    }
    return variable.spec().family().equals("lognormal") ? marginal.orLogarithm() : marginal;
  }

  /** The mean and standard deviation of an expansion under the joint law. */
  double[] moments(Expansion expansion) {
    if (areOrthonormal()) {
      return new double[] {expansion.mean(), Math.sqrt(expansion.variance())};
    }
    double[] y = new double[SAMPLES];
    expansion.evaluate(sample, SAMPLES, y);
    return new double[] {StatUtils.mean(y), Math.sqrt(StatUtils.variance(y))};
  }

  /** Where the rows say too little for the fit's errors to speak for the whole law. */
  List<String> doubts(Expansion expansion) {
    List<String> doubts = new ArrayList<>();
    for (int argument = 0; argument < sample.length; argument++) {
      Column column = rows.arguments().get(argument);
      double least = StatUtils.min(column.values());
      double most = StatUtils.max(column.values());
      double outside =
          (double) Arrays.stream(sample[argument]).filter(x -> x < least || x > most).count()
              / SAMPLES;
      if (outside
          > Math.max(
              USUAL_SHARE_OUTSIDE, Math.min(GROSS_SHARE_OUTSIDE, ROWS_OUTSIDE / rows.size()))) {
        doubts.add(
            (column.name() + " lies outside the table's range " + NumberText.of(100 * outside, 2))
                + " % of the time, so the moments and indices rest on extrapolation.");
      }
      long levels = TrainingRows.levels(column);
      if (expansion.degreeIn(argument) == levels - 1
          && !joint.variable(column.name()).isDiscrete()) {
        doubts.add(
            (column.name() + " has " + levels + " values only, and the fit passes through them")
                + " all. Its errors say nothing of what lies between.");
      }
    }
    return doubts;
  }
}
