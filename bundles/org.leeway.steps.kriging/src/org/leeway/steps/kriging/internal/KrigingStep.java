package org.leeway.steps.kriging.internal;

import java.util.Optional;
import org.leeway.kriging.KrigingException;
import org.leeway.kriging.KrigingSettings;
import org.leeway.kriging.Surrogate;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Fits one Kriging surrogate to a table. */
@Component
public final class KrigingStep implements StepType {
  private static final String ID = "org.leeway.kriging";
  static final SettingSpec<String> TREND =
      SettingSpec.choice(
          "trend",
          "Trend",
          "The polynomial that the response varies about.",
          Choice.TRENDS.words());
  static final SettingSpec<String> KERNEL =
      SettingSpec.choice(
          "kernel",
          "Kernel",
          "How smooth the response is, from exponential (rough) to gaussian.",
          Choice.KERNELS.words());
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Kriging")
          .category("Surrogates")
          .help(
              "Fits a trend and a Gaussian process to a column of a table, with a length scale for"
                  + " each input by maximum likelihood. It gives a function that formulas can"
                  + " call, and whatever calls it outside its training range gets a warning.")
          .inputs(FitSpecs.TABLE, FitSpecs.TEST)
          .settings(FitSpecs.NAME, FitSpecs.RESPONSE, FitSpecs.INPUTS, TREND, KERNEL)
          .settings(FitSpecs.fitting())
          .outputs(SurrogatePorts.FUNCTION, SurrogatePorts.DEVIATION)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    FitSpecs.checkName(setup);
  }

  static KrigingSettings settings(StepSetup setup) {
    return FitSpecs.settings(setup)
        .withTrend(Choice.TRENDS.value(setup.get(TREND)))
        .withKernel(Choice.KERNELS.value(setup.get(KERNEL)));
  }

  @Override
  public StepResult run(StepContext context) {
    Observations rows = FitSpecs.training(context);
    String name = FitSpecs.name(context, rows.response().name());
    Optional<Observations> test = FitSpecs.heldOut(context, FitSpecs.TEST, rows);
    KrigingSettings settings = settings(context);
    try {
      Surrogate surrogate =
          Surrogate.fit(
              rows.training(),
              FitSpecs.transform(context),
              settings,
              context.workers(),
              context.progress());
      return SurrogateResults.of(ID, name, surrogate, rows, test).build();
    } catch (KrigingException unfit) {
      throw new StepException(String.valueOf(unfit.getMessage()));
    }
  }
}
