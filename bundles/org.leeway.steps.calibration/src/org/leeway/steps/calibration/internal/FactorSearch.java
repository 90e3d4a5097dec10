package org.leeway.steps.calibration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.leeway.calibration.internal.CodeReliability;
import org.leeway.calibration.internal.Identifiability;
import org.leeway.optimisation.Minimiser;
import org.leeway.optimisation.Optimum;
import org.leeway.optimisation.Response;
import org.leeway.optimisation.SearchSettings;
import org.leeway.ports.ParameterRanges;
import org.leeway.step.Figure;
import org.leeway.step.Input;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** Finds the partial factors that make a measure of the implied reliability least. */
final class FactorSearch {
  static final Input<CodeReliability> CODE =
      Input.of(
              "code",
              ImpliedReliabilityStep.PORT,
              "The design cases, which it designs anew for each set of factors.")
          .repeated();
  static final SettingSpec<List<SettingValues>> FACTORS =
      ParameterRanges.setting(
          "factors", "Partial factors", "The parameters of the design equations to calibrate.");

  private static final int CURVE_POINTS = 21;
  private static final double SLOPE_STEP = 1e-3;

  /** A number that is drawn against each factor, and reported at the optimum. */
  record Measure(String key, ToDoubleFunction<CodeReliability> of) {}

  private final StepContext context;
  private final ParameterRanges factors;
  private double[] best = {};

  FactorSearch(StepContext context) {
    this.context = context;
    factors = ParameterRanges.read(context, FACTORS, CODE);
  }

  /** The cases with the study's own factors, if they have an answer. */
  Optional<CodeReliability> initial() {
    return at(factors.initial());
  }

  /** Searches, and puts the factors, the cases, the curves and the standing into the result. */
  Optional<CodeReliability> minimise(
      ToDoubleFunction<CodeReliability> objective,
      List<Measure> measures,
      StepResult.Builder result) {
    Optimum optimum =
        Minimiser.minimise(
            values -> at(values).map(code -> Response.of(objective.applyAsDouble(code))),
            factors.bounds(),
            factors.initial(),
            SearchSettings.DEFAULTS.withFurtherStarts(
                context.get(ParameterRanges.FURTHER_STARTS).intValue()),
            context.workers(),
            context.progress());
    double[] none = new double[factors.names().size()];
    Arrays.fill(none, Double.NaN);
    best = optimum.path().isEmpty() ? none : optimum.last().design();
    Optional<String> fault = fault(optimum);
    factors.report(fault.isPresent() ? none : best, result);
    result.data(Data.builder().put("evaluations", optimum.evaluations()).build());
    if (!optimum.path().isEmpty()) {
      result.data(Data.builder().putObjects("curves", curves(measures)).build());
    }
    if (fault.isPresent()) {
      result.status(Status.NOT_CONVERGED, fault.get());
      return Optional.empty();
    }
    StepResult implied = evaluate(best);
    CodeReliability code = at(best).orElseThrow();
    Data.Builder data = Data.builder().putAll(implied.data());
    data.putObjects("initial_cases", evaluate(factors.initial()).data().objects("cases"));
    measures.forEach(measure -> data.put(measure.key, measure.of.applyAsDouble(code)));
    result.data(data.build()).headline(factors.describe(best));
    result.figures(implied.figures().toArray(Figure[]::new));
    result.status(implied.status(), implied.message());
    implied.warnings().forEach(result::warning);
    warnOfDoubts(result);
    return Optional.of(code);
  }

  /** The change of a measure over a short step of one factor. */
  private double change(int factor, ToDoubleFunction<CodeReliability> measure) {
    double share = factors.bounds().get(factor).shareOf(best[factor]);
    Optional<CodeReliability> below = along(factor, share - SLOPE_STEP);
    Optional<CodeReliability> above = along(factor, share + SLOPE_STEP);
    CodeReliability centre = at(best).orElseThrow();
    return measure.applyAsDouble(above.orElse(centre))
        - measure.applyAsDouble(below.orElse(centre));
  }

  private Optional<String> fault(Optimum optimum) {
    if (optimum.path().isEmpty()) {
      return Optional.of("No factors give an answer. " + evaluate(factors.initial()).message());
    }
    String end = factors.describe(best);
    if (optimum.outcome() == Optimum.Outcome.BLOCKED) {
      return Optional.of(
          ("Beyond " + end + " a case has no design or no reliability index.")
              + " Widen the range of its design variable.");
    }
    if (optimum.outcome() != Optimum.Outcome.CONVERGED) {
      return Optional.of("The search did not settle; it ended at " + end + ". Narrow the ranges.");
    }
    if (factors.onBounds(best).size() == best.length) {
      return Optional.of("The search ended on its bounds, at " + end + ". Widen the ranges.");
    }
    return rank() > 0
        ? Optional.empty()
        : Optional.of(
            ("Near " + end + " the factors change no case's reliability. Use them in the design")
                + " equations, and lower the least value of each design variable.");
  }

  private void warnOfDoubts(StepResult.Builder result) {
    for (String name : factors.onBounds(best)) {
      result.warning(name + " is held by a bound of its range.");
    }
    int free = best.length - factors.onBounds(best).size();
    int rank = rank();
    result.data(Data.builder().put("unique", rank >= free).build());
    if (rank < free) {
      result.warning(
          ("The cases settle only " + rank + (rank == 1 ? " combination" : " combinations"))
              + (" of the " + free + " factors, so other values do as well as these. Fix a factor")
              + " by taking it out of the table, or add cases that tell them apart.");
    }
  }

  private int rank() {
    List<String> held = factors.onBounds(best);
    List<CodeReliability.Case> cases = at(best).orElseThrow().cases();
    double[][] slopes = new double[best.length][cases.size()];
    for (int factor = 0; factor < best.length; factor++) {
      for (int index = 0; index < cases.size(); index++) {
        int which = index;
        if (!held.contains(factors.names().get(factor)) && cases.get(index).weight() > 0) {
          slopes[factor][index] = change(factor, code -> code.cases().get(which).beta());
        }
      }
    }
    return Identifiability.rank(slopes);
  }

  /** The measures along each factor, with the others at the optimum. */
  private List<Data> curves(List<Measure> measures) {
    List<Measure> all = new ArrayList<>(measures);
    all.add(new Measure("mean_beta", code -> code.mean(CodeReliability.Case::beta)));
    List<Data> curves = new ArrayList<>();
    for (int factor = 0; factor < best.length; factor++) {
      double[] values = new double[CURVE_POINTS];
      List<Optional<CodeReliability>> codes = new ArrayList<>();
      for (int point = 0; point < CURVE_POINTS; point++) {
        values[point] = factors.bounds().get(factor).at(point / (CURVE_POINTS - 1.0));
        codes.add(along(factor, point / (CURVE_POINTS - 1.0)));
      }
      Data.Builder curve = Data.builder().put("values", values);
      for (Measure measure : all) {
        curve.put(
            measure.key,
            codes.stream()
                .mapToDouble(code -> code.map(measure.of::applyAsDouble).orElse(Double.NaN))
                .toArray());
      }
      curves.add(curve.build());
    }
    return curves;
  }

  private Optional<CodeReliability> along(int factor, double share) {
    double[] values = best.clone();
    values[factor] = factors.bounds().get(factor).at(share);
    return at(values);
  }

  private Optional<CodeReliability> at(double[] values) {
    return evaluate(values).output(ImpliedReliabilityStep.CODE.name(), ImpliedReliabilityStep.PORT);
  }

  private StepResult evaluate(double[] values) {
    return context.evaluate(CODE, factors.assign(values));
  }
}
