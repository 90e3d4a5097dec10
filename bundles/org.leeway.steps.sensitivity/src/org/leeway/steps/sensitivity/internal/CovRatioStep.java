package org.leeway.steps.sensitivity.internal;

import java.util.ArrayList;
import java.util.List;
import org.leeway.sensitivity.CovRatio;
import org.leeway.sensitivity.Response;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Tells how much of each variable's relative scatter reaches the response. */
@Component(service = StepType.class)
public final class CovRatioStep extends SensitivityStep {
  private static final SettingSpec<Long> SAMPLES =
      SettingSpec.integer("samples", "Samples", "The calls for each variable.")
          .within(Range.closed(10, 1e6))
          .withDefault("150");

  /** Describes the step. */
  public CovRatioStep() {
    super(
        "org.leeway.cov-ratio",
        "CoV ratio",
        "Varies one variable at a time, with the others at their means, and divides the CoV of the"
            + " response by that of the variable (Morato and Sriramula, 2021). It sees no"
            + " interaction.",
        SAMPLES);
  }

  @Override
  StepResult.Builder analyse(Subject subject, StepContext context) {
    int samples = context.get(SAMPLES).intValue();
    Response response = subject.response();
    StepResult.Builder result = StepResult.builder("org.leeway.cov-ratio");
    List<Data> rows = new ArrayList<>();
    List<String> undefined = new ArrayList<>();
    for (CovRatio each :
        CovRatio.screen(response, samples, context.workers(), context.progress())) {
      rows.add(
          Data.builder()
              .put("name", each.name())
              .put("ratio", each.ratio())
              .put("input_cov", each.inputCov())
              .put("output_cov", each.outputCov())
              .put("output_mean", each.outputMean())
              .put("output_sd", each.outputSd())
              .build());
      result
          .data(Data.builder().put("ratio_" + each.name(), each.ratio()).build())
          .figures(Figure.of("ratio_" + each.name(), "CoV ratio of " + each.name()));
      if (Double.isNaN(each.ratio())) {
        undefined.add(each.name());
      }
    }
    if (!response.dependentGroups().isEmpty()) {
      result.warning(
          "Each variable moves alone, which ignores the dependence of "
              + (Subject.list(response.dependentGroups()) + "."));
    }
    if (undefined.isEmpty()) {
      Data top = largest(rows, "ratio");
      result.headline(top.text("name") + " leads, ratio " + NumberText.of(top.number("ratio"), 3));
    } else {
      result.status(
          undefined.size() < rows.size() ? Status.INCOMPLETE : Status.NOT_CONVERGED,
          ("There is no ratio for " + String.join(", ", undefined) + ": its mean or the")
              + " response's is too near 0 for a CoV, or it did not vary. Compare the standard"
              + " deviations, or use Sobol indices.");
    }
    return result.data(
        subject
            .data((long) samples * rows.size())
            .put("samples", samples)
            .putObjects("ratios", rows)
            .build());
  }
}
