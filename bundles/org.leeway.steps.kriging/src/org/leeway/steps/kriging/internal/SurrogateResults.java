package org.leeway.steps.kriging.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.leeway.kriging.Kriging;
import org.leeway.kriging.LeaveOneOut;
import org.leeway.kriging.Surrogate;
import org.leeway.kriging.TrainingSet;
import org.leeway.kriging.Transform;
import org.leeway.ports.Column;
import org.leeway.ports.NamedFunction;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** The result of a step that gives a surrogate: its form, its errors, and doubts about it. */
final class SurrogateResults {
  private static final int SLICE_POINTS = 41;

  /** The standard normal value that 95 % of errors should stay within. */
  private static final double Z_95 = 1.959963984540054;

  /** As a share of the range of the responses. A smaller nugget only smooths the fit. */
  private static final double NOTABLE_SCATTER = 0.002;

  static final double FAIR_R2 = 0.9;
  private static final double USELESS_R2 = 0.25;
  private static final int POINTS_PER_INPUT = 3;

  private SurrogateResults() {}

  static StepResult.Builder of(
      String type,
      String name,
      Surrogate surrogate,
      Observations rows,
      Optional<Observations> test) {
    NamedFunction function = SurrogatePorts.function(name, surrogate, rows);
    LeaveOneOut each = surrogate.model().leaveOneOut();
    Trial left = Trial.of(each, surrogate);
    StepResult.Builder result =
        StepResult.builder(type)
            .data(form(name, surrogate, rows))
            .data(left.measures("loo_"))
            .data(Data.builder().put("loo", withErrors(left, each, surrogate.model())).build())
            .output(SurrogatePorts.FUNCTION, function)
            .output(SurrogatePorts.DEVIATION, SurrogatePorts.deviation(name, surrogate, rows));
    Optional<Trial> tested = test.map(points -> Trial.at(points, surrogate));
    tested.ifPresent(
        trial ->
            result
                .data(trial.measures("test_"))
                .data(Data.builder().put("test", trial.values().build()).build())
                .figures(Figure.of("test_nrmse", "Test NRMSE"), Figure.of("test_r2", "Test R²")));
    result.figures(
        Figure.of("loo_nrmse", "Leave-one-out NRMSE"), Figure.of("loo_r2", "Leave-one-out R²"));
    double r2 = tested.orElse(left).accuracy().r2();
    result.headline(
        (name + "(" + String.join(", ", function.arguments()) + ")")
            + (Double.isNaN(r2) ? "" : ", R² = " + NumberText.of(r2)));
    describeFit(surrogate, rows, result);
    judge(left, "Leaving out one point at a time", result);
    tested.ifPresent(trial -> judge(trial, "At the test points", result));
    return result;
  }

  private static Data form(String name, Surrogate surrogate, Observations rows) {
    Kriging model = surrogate.model();
    List<Data> inputs = new ArrayList<>();
    for (Column column : rows.inputs()) {
      int k = inputs.size();
      inputs.add(
          Data.builder()
              .put("name", column.name())
              .put("unit", column.unit().symbol())
              .put("min", model.data().min(k))
              .put("max", model.data().max(k))
              .put("length", model.hyperparameters().lengths()[k])
              .put("slice", slice(surrogate, k))
              .build());
    }
    return Data.builder()
        .put("name", name)
        .put("response", rows.response().name())
        .put("unit", rows.response().unit().symbol())
        .put("trend", Choice.TRENDS.word(model.settings().trend()))
        .put("kernel", Choice.KERNELS.word(model.settings().kernel()))
        .put("transform", Choice.TRANSFORMS.word(surrogate.transform()))
        .put("points", rows.size())
        .put("distinct_points", model.distinctPoints())
        .put("process_sd", Math.sqrt(model.hyperparameters().variance()))
        .put("nugget_sd", Math.sqrt(model.hyperparameters().nugget()))
        .put("log_likelihood", model.logLikelihood())
        .putObjects("inputs", inputs)
        .build();
  }

  /** Points along one input, with the others at the means of their training values. */
  static double[][] line(TrainingSet data, int input) {
    double[][] x = data.points();
    for (int k = 0; k < x.length; k++) {
      double mean = Arrays.stream(x[k]).average().orElseThrow();
      x[k] = new double[SLICE_POINTS];
      Arrays.fill(x[k], mean);
    }
    double step = (data.max(input) - data.min(input)) / (SLICE_POINTS - 1);
    double first = data.min(input);
    Arrays.setAll(x[input], point -> first + point * step);
    return x;
  }

  private static Data slice(Surrogate surrogate, int input) {
    double[][] x = line(surrogate.data(), input);
    double[] mean = new double[SLICE_POINTS];
    double[] variance = new double[SLICE_POINTS];
    surrogate.model().predict(x, SLICE_POINTS, mean, variance);
    return Data.builder()
        .put("x", x[input])
        .put("value", quantiles(surrogate, mean, variance, 0))
        .put("lower", quantiles(surrogate, mean, variance, -Z_95))
        .put("upper", quantiles(surrogate, mean, variance, Z_95))
        .build();
  }

  private static double[] quantiles(
      Surrogate surrogate, double[] mean, double[] variance, double z) {
    double[] values = new double[mean.length];
    Arrays.setAll(values, i -> surrogate.response(mean[i] + z * Math.sqrt(variance[i])));
    return values;
  }

  private static Data withErrors(Trial left, LeaveOneOut each, Kriging model) {
    double[] errors = model.data().responses();
    double[] means = each.means();
    double[] variances = each.variances();
    Arrays.setAll(errors, i -> (errors[i] - means[i]) / Math.sqrt(variances[i]));
    return left.values().put("standardised_error", errors).build();
  }

  private static void describeFit(
      Surrogate surrogate, Observations rows, StepResult.Builder result) {
    Kriging model = surrogate.model();
    if (model.distinctPoints() < rows.size()) {
      result.warning(
          (rows.size() - model.distinctPoints() + " of the " + rows.size())
              + " rows repeat the point of another. Each such point counts once, with its mean.");
    }
    if (model.distinctPoints() < POINTS_PER_INPUT * surrogate.arity()) {
      result.warning(
          (model.distinctPoints() + " points are few for " + surrogate.arity() + " inputs, so the")
              + " surrogate's own measures of its error may be far too small. Add points.");
    }
    if (model.droppedTerms() > 0) {
      result.warning(
          ("The points cannot tell " + model.droppedTerms() + " of the trend's terms from the")
              + " others, so those are left out. Look for an input that is constant, has two"
              + " levels or follows another.");
    }
    double scatter = Math.sqrt(model.hyperparameters().nugget());
    DoubleSummaryStatistics fitted = Arrays.stream(model.data().responses()).summaryStatistics();
    if (scatter > NOTABLE_SCATTER * (fitted.getMax() - fitted.getMin())) {
      String size =
          surrogate.transform() == Transform.LOG
              ? NumberText.of(scatter, 3) + " in their logarithm"
              : NumberText.of(scatter, rows.response().unit());
      result.warning(
          ("The responses scatter about the surrogate with a standard deviation of " + size + ".")
              + " Its values leave that out; a Model uncertainty step can put it back.");
    }
    if (!model.isConverged()) {
      result.status(
          Status.UNCONFIRMED,
          "The search for the length scales did not converge. Try more starts or another kernel.");
    }
  }

  static void judge(Trial trial, String how, StepResult.Builder result) {
    double r2 = trial.accuracy().r2();
    String finding = how + ", R² is only " + NumberText.of(r2, 3) + ".";
    String cure = " Add points, look for a missing input, or try another trend or kernel.";
    if (r2 < USELESS_R2) {
      result.status(
          Status.UNCONFIRMED, finding + " The surrogate predicts next to nothing." + cure);
    } else if (r2 < FAIR_R2) {
      result.warning(finding + cure);
    } else if (Double.isNaN(trial.accuracy().rmse())) {
      result.warning(
          how + ", the error is unknown, since some point has no prediction. Try a simpler trend.");
    }
  }
}
