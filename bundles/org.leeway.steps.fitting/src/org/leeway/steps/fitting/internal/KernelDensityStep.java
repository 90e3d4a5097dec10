package org.leeway.steps.fitting.internal;

import java.util.List;
import org.leeway.fitting.FitException;
import org.leeway.fitting.KernelDensity;
import org.leeway.fitting.Sample;
import org.leeway.probability.Distribution;
import org.leeway.probability.Support;
import org.leeway.step.NumberText;
import org.leeway.step.ParameterValue;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Smooths a column into a law of no family. */
@Component
public final class KernelDensityStep implements StepType {
  private static final String ID = "org.leeway.kernel-density";
  private static final SettingSpec<List<ParameterValue>> BANDWIDTH =
      Measures.setting(
          "bandwidth",
          "Bandwidth",
          "The sd of each kernel, with its unit; by Silverman's rule if blank.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Kernel density")
          .category("Distributions")
          .help(
              "Smooths a column with normal kernels, reflected at any bounds. It suits large"
                  + " samples that no family fits, and says nothing of the tails beyond the data.")
          .inputs(Observations.TABLE, NewVariable.OTHERS)
          .settings(
              Observations.COLUMN,
              Observations.NAME,
              Observations.WEIGHTS,
              BANDWIDTH,
              Measures.LOWER,
              Measures.UPPER)
          .outputs(NewVariable.ALL)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    Observations.name(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    Observations data = Observations.read(context);
    Sample sample = data.sample();
    Unit unit = data.column().unit();
    Support support =
        new Support(
            Measures.read(context, Measures.LOWER, unit).orElse(Double.NEGATIVE_INFINITY),
            Measures.read(context, Measures.UPPER, unit).orElse(Double.POSITIVE_INFINITY));
    double bandwidth;
    Distribution law;
    try {
      bandwidth =
          Measures.read(context, BANDWIDTH, unit)
              .orElseGet(() -> KernelDensity.silvermanBandwidth(sample));
      law = KernelDensity.of(sample, bandwidth, support);
    } catch (FitException fault) {
      throw new StepException(fault.getMessage());
    }
    StepResult.Builder result = data.variable().result(ID, law, "kernel-density", context);
    result.warning(
        ("Beyond the data, from "
                + NumberText.of(sample.min(), unit)
                + " to "
                + NumberText.of(sample.max(), unit))
            + ", the tails are those of the kernel. Do not rely on them for probabilities below "
            + (NumberText.of(Math.min(0.5, 10 / sample.effectiveSize()), 1) + "."));
    if (sample.min() >= 0 && law.cdf(0) > 1e-4) {
      result.warning(
          ("No value is negative, but the density has " + NumberText.of(law.cdf(0), 2))
              + " of its probability below 0. If that cannot be, give a lower bound.");
    }
    return result
        .data(
            Data.builder()
                .put("bandwidth", bandwidth)
                .put("sample", Descriptions.sample(sample))
                .put("plot", Descriptions.plot(sample, law))
                .build())
        .build();
  }
}
