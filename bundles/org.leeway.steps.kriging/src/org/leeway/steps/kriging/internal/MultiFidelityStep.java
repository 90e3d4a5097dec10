package org.leeway.steps.kriging.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.formula.BlockFunction;
import org.leeway.kriging.KrigingException;
import org.leeway.kriging.KrigingSettings;
import org.leeway.kriging.ModelError;
import org.leeway.kriging.MultiFidelity;
import org.leeway.kriging.Surrogate;
import org.leeway.kriging.TrainingSet;
import org.leeway.kriging.Trend;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.step.Figure;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Corrects the surrogate of a cheap model by a few runs of an accurate one. */
@Component
public final class MultiFidelityStep implements StepType {
  private static final String ID = "org.leeway.multi-fidelity";
  private static final String LABEL = "accurate table";
  private static final int ENOUGH_POINTS = 10;

  /** The share of an input's range below which the accurate points leave most of it unchecked. */
  private static final double LEAST_SPAN = 0.5;

  private static final Input<DataTable> ACCURATE =
      Input.of(
          "accurate",
          Ports.TABLE,
          "A few runs of the accurate model, such as OpenFAST, with the same columns.");
  private static final Input<JointDistribution> GIVEN =
      Input.of("variables", Ports.VARIABLES, "The variables to add the remaining uncertainty to.")
          .optional();
  private static final SettingSpec<String> SCALE =
      SettingSpec.choice(
          "scale",
          "Scale",
          "The factor on the cheap model. Holding it at one is safer with very few or noisy accurate runs.",
          List.of("fitted", "one"));

  private static final Output<NamedFunction> FUNCTION =
      Output.of("function", Ports.FUNCTION, "The corrected surrogate, for formulas to call.");
  private static final Output<NamedFunction> DEVIATION =
      Output.of(
          "sd", Ports.FUNCTION, "Its standard deviation, under the same name with _sd added.");
  private static final Output<JointDistribution> VARIABLES =
      Output.of(
          "variables", Ports.VARIABLES, "The same variables and X_name, a factor on the function.");

  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Multi-fidelity Kriging")
          .category("Surrogates")
          .help(
              "Fits Kriging to many cheap runs in the table, and a scale and a smooth correction to a few accurate"
                  + " ones. What the corrected surrogate still gets wrong, by cross-validation, becomes a"
                  + " lognormal variable by which the limit state should multiply it.")
          .settlesCaveats()
          .inputs(FitSpecs.TABLE, ACCURATE, GIVEN)
          .settings(
              FitSpecs.NAME,
              FitSpecs.RESPONSE,
              FitSpecs.INPUTS,
              KrigingStep.TREND,
              KrigingStep.KERNEL,
              SCALE)
          .settings(FitSpecs.fitting())
          .outputs(FUNCTION, DEVIATION, VARIABLES)
          .build();

  private record Deviation(MultiFidelity model) implements BlockFunction {
    @Override
    public int arity() {
      return model.arity();
    }

    @Override
    public void evaluate(double[][] x, int count, double[] out) {
      model.deviation(x, count, out);
    }

    @Override
    public boolean isCheap() {
      return true;
    }
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    FitSpecs.checkName(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    Observations cheap = FitSpecs.training(context);
    Observations accurate = cheap.sameIn(context.input(ACCURATE), LABEL, context);
    String name = FitSpecs.name(context, cheap.response().name());
    KrigingSettings settings = KrigingStep.settings(context);
    KrigingSettings smooth = settings.withTrend(Trend.CONSTANT);
    boolean fitScale = context.get(SCALE).equals("fitted");
    try {
      Surrogate coarse =
          Surrogate.fit(
              cheap.training(),
              FitSpecs.transform(context),
              settings,
              context.workers(),
              context.progress());
      Trial left =
          new Trial(
              accurate.responses(),
              MultiFidelity.crossValidate(
                  coarse,
                  accurate.training(),
                  fitScale,
                  smooth,
                  context.workers(),
                  context.progress()));
      MultiFidelity model = MultiFidelity.fit(coarse, accurate.training(), fitScale, smooth);
      NamedFunction function = SurrogatePorts.named(name, model, coarse.data(), cheap);
      Trial before = Trial.at(accurate, coarse);
      StepResult.Builder result =
          StepResult.builder(ID)
              .data(form(function, model, cheap, accurate))
              .data(left.measures("corrected_"))
              .data(before.measures("coarse_"))
              .data(
                  Data.builder()
                      .put("corrected", left.values().build())
                      .put("coarse", before.values().build())
                      .build())
              .output(FUNCTION, function)
              .output(
                  DEVIATION,
                  SurrogatePorts.named(name + "_sd", new Deviation(model), coarse.data(), cheap));
      int sites = Arrays.stream(MultiFidelity.sites(accurate.training())).max().orElseThrow() + 1;
      addUncertainty(context, function, left, sites, result);
      result.figures(
          Figure.of("corrected_nrmse", "NRMSE after the correction"),
          Figure.of("coarse_nrmse", "NRMSE before it"));
      judge(model, cheap, sites, result);
      if (left.accuracy().rmse() > before.accuracy().rmse()) {
        result.warning(
            "The correction predicts the accurate runs worse than the cheap model alone. Add accurate runs, or hold the scale at one.");
      }
      SurrogateResults.judge(left, "Leaving out accurate points", result);
      return result.build();
    } catch (KrigingException unfit) {
      throw new StepException(String.valueOf(unfit.getMessage()));
    }
  }

  private static void addUncertainty(
      StepContext context,
      NamedFunction function,
      Trial left,
      int sites,
      StepResult.Builder result) {
    String call = function.name() + "(" + String.join(", ", function.arguments()) + ")";
    boolean ratios =
        IntStream.range(0, left.actual().length)
            .allMatch(i -> ModelError.hasRatio(left.actual()[i], left.predicted()[i]));
    if (!ratios) {
      String why =
          "The remaining uncertainty is a factor, but an accurate value and its prediction differ in sign."
              + " Model a load or a resistance rather than a margin, or fit the logarithm.";
      if (context.isWired(GIVEN)) {
        throw new StepException(why);
      }
      result.headline(call).warning(why);
      return;
    }
    ModelError error = ModelError.of(left.actual(), left.predicted());
    // The variance of Student's predictive law, since few points know their own scatter badly.
    double widening = (1 + 1.0 / sites) * (sites - 1) / (sites - 3);
    double cov =
        Math.sqrt(StrictMath.expm1(widening * error.logDeviation() * error.logDeviation()));
    if (!Double.isFinite(cov)) {
      throw new StepException("The ratios of accurate to predicted values have no finite scatter.");
    }
    result
        .headline(call + ", CoV " + NumberText.of(cov, 3))
        .data(
            Data.builder()
                .put("variable", function.errorName())
                .put("bias", error.bias())
                .put("cov", cov)
                .put("sample_cov", error.cov())
                .build())
        .figures(Figure.of("bias", "Remaining bias"), Figure.of("cov", "Remaining CoV"));
    if (context.isWired(GIVEN)) {
      JointDistribution joint = context.input(GIVEN);
      ModelUncertaintyStep.requireFree(function.errorName(), Optional.of(joint), context);
      result.output(
          VARIABLES,
          joint.withVariable(function.errorName(), ModelUncertaintyStep.law(error.bias(), cov)));
    }
  }

  private static void judge(
      MultiFidelity model, Observations cheap, int sites, StepResult.Builder result) {
    if (sites < ENOUGH_POINTS) {
      result.warning(
          "From "
              + sites
              + " accurate points the remaining uncertainty is itself very uncertain. Its CoV is widened for that, but its tail is not. Add points.");
    }
    TrainingSet all = model.coarse().data();
    TrainingSet few = model.correction().data();
    for (int k = 0; k < all.dimension(); k++) {
      double span =
          (Math.min(few.max(k), all.max(k)) - Math.max(few.min(k), all.min(k)))
              / (all.max(k) - all.min(k));
      if (span < LEAST_SPAN) {
        result.warning(
            "The accurate runs cover only "
                + Math.round(100 * Math.max(0, span))
                + " % of the range of "
                + cheap.inputs().get(k).name()
                + ". Neither the correction nor its error is checked beyond them.");
      }
    }
    if (!model.coarse().model().isConverged() || !model.correction().isConverged()) {
      result.status(
          Status.UNCONFIRMED,
          "The search for the length scales did not converge. Try more starts or another kernel.");
    }
  }

  private static Data form(
      NamedFunction function, MultiFidelity model, Observations cheap, Observations accurate) {
    List<Data> inputs = new ArrayList<>();
    for (Column column : cheap.inputs()) {
      double[][] x = SurrogateResults.line(model.coarse().data(), inputs.size());
      double[] coarse = new double[x[0].length];
      double[] value = new double[coarse.length];
      double[] sd = new double[coarse.length];
      model.coarse().evaluate(x, coarse.length, coarse);
      model.evaluate(x, coarse.length, value);
      model.deviation(x, coarse.length, sd);
      inputs.add(
          Data.builder()
              .put("name", column.name())
              .put("unit", column.unit().symbol())
              .put("x", x[inputs.size()])
              .put("coarse", coarse)
              .put("value", value)
              .put("sd", sd)
              .put("accurate", accurate.points()[inputs.size()])
              .build());
    }
    return Data.builder()
        .put("name", function.name())
        .put("response", cheap.response().name())
        .put("unit", cheap.response().unit().symbol())
        .put("transform", Choice.TRANSFORMS.word(model.coarse().transform()))
        .put("points", cheap.size())
        .put("accurate_points", accurate.size())
        .put("scale", model.scale())
        .put("scale_error", model.scaleError())
        .putObjects("inputs", inputs)
        .build();
  }
}
