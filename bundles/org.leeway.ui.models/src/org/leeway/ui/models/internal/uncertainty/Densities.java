package org.leeway.ui.models.internal.uncertainty;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;
import org.leeway.probability.StandardNormal;
import org.leeway.step.NumberText;
import org.leeway.ui.models.internal.uncertainty.Laws.Law;
import org.leeway.units.Unit;

/** The chart of a variable's density, in the variable's unit. */
final class Densities {
  private static final int POINTS = 240;
  private static final double TAIL = 5e-4;
  private static final double[] PARENT_FRACTILES = {0.05, 0.5, 0.95};

  private Densities() {}

  /**
   * Throws a {@link ProbabilityException} if a conditional variable has no law where it is drawn.
   */
  static Chart of(Law law) {
    RandomVariable variable = law.variable();
    Unit unit = variable.unit();
    Axis x = Axis.linear(variable.name(), unit.symbol());
    String per =
        unit.symbol().isEmpty()
            ? ""
            : unit.symbol().matches("[\\p{L}%]+") ? "1/" + unit : "1/(" + unit + ")";
    Chart chart = Chart.of("Density of " + variable.name(), x, Axis.linear("Density", per));
    if (variable.isConditional()) {
      return conditional(chart, law);
    }
    Distribution marginal = variable.marginal().orElseThrow();
    if (marginal.isDiscrete() || marginal.isConstant()) {
      double[] values =
          IntStream.range(0, POINTS)
              .mapToDouble(at -> marginal.quantile(TAIL + (1 - 2 * TAIL) * at / (POINTS - 1)))
              .distinct()
              .toArray();
      return Chart.of(
              "Probabilities of " + variable.name(),
              x,
              Axis.linear("Probability", "").between(0, 1.05))
          .with(
              Series.points(
                  variable.name(), map(values, unit::fromSi), map(values, marginal::density)));
    }
    double[] values = grid(marginal);
    chart =
        chart.with(
            Series.area(
                variable.name(), map(values, unit::fromSi), density(marginal, values, unit)));
    OptionalDouble characteristic = variable.characteristicValue();
    return characteristic.isPresent()
        ? chart.withMarkAtX("characteristic", unit.fromSi(characteristic.getAsDouble()))
        : chart;
  }

  /** The figures that go with the chart. */
  static String summary(Law law) {
    RandomVariable variable = law.variable();
    if (variable.isConditional()) {
      return "Conditional on "
          + String.join(", ", variable.parents())
          + ", shown at the 5, 50 and 95 % fractiles of those, without correlations.";
    }
    Distribution marginal = variable.marginal().orElseThrow();
    double cov = marginal.sd() / Math.abs(marginal.mean());
    return "Mean "
        + VariableRows.shown(marginal.mean(), variable.unit())
        + ", sd "
        + VariableRows.shown(marginal.sd(), variable.unit())
        + (Double.isFinite(cov) ? ", CoV " + NumberText.of(cov, 4) : "")
        + variable.characteristicValue().stream()
            .mapToObj(
                value -> ", characteristic value " + VariableRows.shown(value, variable.unit()))
            .collect(Collectors.joining());
  }

  private static Chart conditional(Chart empty, Law law) {
    Chart chart = empty;
    JointDistribution joint = law.joint();
    Unit unit = law.variable().unit();
    for (double fractile : PARENT_FRACTILES) {
      double[] point = new double[joint.dimension()];
      Arrays.fill(point, StandardNormal.quantile(fractile));
      joint.toPhysical(point, point);
      Distribution given = joint.lawAt(law.variable().name(), point);
      String name =
          law.variable().parents().stream()
              .map(
                  parent ->
                      parent
                          + " = "
                          + VariableRows.shown(
                              point[joint.indexOf(parent)], joint.variable(parent).unit()))
              .collect(Collectors.joining(", "));
      double[] values = grid(given);
      chart =
          chart.with(Series.line(name, map(values, unit::fromSi), density(given, values, unit)));
    }
    return chart;
  }

  /** Even steps alone would miss the peak of a law with a long tail, so fractiles are added. */
  private static double[] grid(Distribution law) {
    double from = law.quantile(TAIL);
    double to = law.inverseSurvival(TAIL);
    return IntStream.rangeClosed(0, POINTS)
        .mapToDouble(at -> (double) at / POINTS)
        .flatMap(
            share ->
                DoubleStream.of(
                    from + share * (to - from), law.quantile(TAIL + share * (1 - 2 * TAIL))))
        .sorted()
        .toArray();
  }

  private static double[] density(Distribution law, double[] values, Unit unit) {
    return map(values, value -> law.density(value) * unit.toSi(1));
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }
}
