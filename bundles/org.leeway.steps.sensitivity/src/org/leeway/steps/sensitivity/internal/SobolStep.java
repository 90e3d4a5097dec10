package org.leeway.steps.sensitivity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.SamplingSpecs;
import org.leeway.probability.JointDistribution;
import org.leeway.sensitivity.Response;
import org.leeway.sensitivity.Sobol;
import org.leeway.sensitivity.SobolIndices;
import org.leeway.sensitivity.Uncertain;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Shares the variance of a response among its variables. */
@Component(service = StepType.class)
public final class SobolStep extends SensitivityStep {
  private static final Range COUNTS = Range.closed(Sobol.MIN_SAMPLES, 1e9);
  private static final SettingSpec<Double> TOLERANCE =
      SettingSpec.number(
              "tolerance",
              "Tolerance",
              "Sampling stops when the 95 % interval of every index is within this of its value.")
          .within(Range.open(0, 0.5))
          .withDefault("0.005");
  private static final SettingSpec<Long> MAX_SAMPLES =
      SettingSpec.integer(
              "max-samples",
              "Most samples",
              "Sampling stops here in any case. A sample is one call for each variable, and two more.")
          .within(COUNTS)
          .withDefault("2^20");
  private static final SettingSpec<Long> SAMPLES =
      SettingSpec.integer(
              "samples",
              "Exact samples",
              "Takes exactly this many, whatever the tolerance. A power of 2 is best.")
          .within(COUNTS)
          .optional();

  /** Describes the step. */
  public SobolStep() {
    super(
        "org.leeway.sobol",
        "Sobol indices",
        "The share of the response's variance that each variable explains alone (first order) and"
            + " with others (total), with intervals and scatter plots. Variables that depend on"
            + " each other share one index.",
        TOLERANCE,
        MAX_SAMPLES,
        SAMPLES,
        SamplingSpecs.SEED);
  }

  @Override
  public void check(StepSetup setup) {
    Subject.check(setup).ifPresent(subject -> requireSeparable(subject.response()));
  }

  private static void requireSeparable(Response response) {
    List<List<String>> factors = response.factors();
    if (factors.size() == 1 && factors.get(0).size() > 1) {
      throw new StepException(
          Subject.list(factors)
              + " all depend on each other, and Sobol indices cannot share the variance among"
              + " dependent variables. Use Morris, the CoV ratio or scatter plots.");
    }
    int followers = response.dependentGroups().stream().mapToInt(group -> group.size() - 1).sum();
    if (factors.size() + followers > Sobol.MAX_VARIABLES) {
      throw new StepException(
          "Sobol indices take " + Sobol.MAX_VARIABLES + " variables at most. Screen with Morris.");
    }
  }

  @Override
  StepResult.Builder analyse(Subject subject, StepContext context) {
    Response response = subject.response();
    requireSeparable(response);
    long seed = context.get(SamplingSpecs.SEED);
    Sobol sobol = Sobol.of(response, seed, context.workers(), context.progress());
    Optional<Long> exact = context.find(SAMPLES);
    double tolerance = context.get(TOLERANCE);
    SobolIndices indices =
        exact.isPresent()
            ? sobol.sample(exact.get().intValue())
            : sobol.sampleUntil(tolerance, context.get(MAX_SAMPLES).intValue());
    if (!indices.hasVariance()) {
      return StepResult.none(
          Status.NOT_CONVERGED,
          Double.isFinite(indices.variance().value())
              ? "The response does not vary beyond rounding, so it has no variance to share."
              : "The variance of the response overflows. Analyse its logarithm.")
          .toBuilder();
    }

    StepResult.Builder result = describe(subject, indices);
    result
        .data(Data.builder().put("seed", seed).build())
        .data(scatter(subject, sobol.somePoints()));
    List<List<String>> shared = response.factors().stream().filter(f -> f.size() > 1).toList();
    if (!shared.isEmpty()) {
      result.warning(
          "Variables that depend on each other have no index of their own, so they share one: "
              + (Subject.list(shared) + "."));
    }
    if (!indices.isVarianceSettled()) {
      result.status(
          Status.IMPRECISE,
          "The variance is not known to 10 %, so the intervals may miss. Take more samples. If the"
              + " response has a heavy tail, analyse its logarithm.");
    } else if (exact.isEmpty() && !(indices.error() <= tolerance)) {
      result.status(
          Status.IMPRECISE,
          ("The indices are known to " + NumberText.of(indices.error(), 2) + " only.")
              + " Raise the most samples, or the tolerance.");
    }
    return result;
  }

  private static StepResult.Builder describe(Subject subject, SobolIndices indices) {
    StepResult.Builder result = StepResult.builder("org.leeway.sobol");
    Data.Builder data = subject.data(indices.calls()).put("samples", indices.samples());
    List<Data> rows = new ArrayList<>();
    for (List<String> factor : subject.response().factors()) {
      String name = String.join(" & ", factor);
      Uncertain total = indices.total(rows.size());
      Data.Builder row = Data.builder().put("name", name).putTexts("variables", factor);
      put(row, "first", indices.first(rows.size()));
      rows.add(put(row, "total", total).build());
      data.put("total_" + factor.get(0), total.value());
      result.figures(Figure.of("total_" + factor.get(0), "Total index of " + name));
    }
    put(data, "mean", indices.mean()).put("sd", Math.sqrt(indices.variance().value()));
    Data top = largest(rows, "total");
    return result
        .headline(top.text("name") + " leads, total index " + NumberText.index(top.number("total")))
        .data(data.put("error", indices.error()).putObjects("indices", rows).build());
  }

  private static Data scatter(Subject subject, double[][] points) {
    JointDistribution joint = subject.response().distribution();
    List<Column> columns = new ArrayList<>();
    for (String name : subject.response().factors().stream().flatMap(List::stream).toList()) {
      columns.add(Column.of(name, joint.variable(name).unit(), points[joint.indexOf(name)]));
    }
    columns.add(Column.of(subject.symbol(), subject.unit(), points[joint.dimension()]));
    return Data.builder()
        .putTexts("responses", List.of(subject.symbol()))
        .putAll(DataTable.of(columns).toData())
        .build();
  }
}
