package org.leeway.steps.calibration.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.leeway.calibration.internal.CodeReliability;
import org.leeway.formula.RangeLog;
import org.leeway.ports.EstimateResults;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.Form;
import org.leeway.reliability.FormResult;
import org.leeway.reliability.FormSettings;
import org.leeway.reliability.LimitState;
import org.leeway.reliability.ReferencePeriods;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.ReliabilityResult;
import org.leeway.reliability.Sorm;
import org.leeway.reliability.SormResult;
import org.leeway.reliability.Warning;
import org.leeway.step.Figure;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.Range;
import org.leeway.step.RangeWarnings;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The reliability of design cases that were designed with the study's partial factors. */
@Component
public final class ImpliedReliabilityStep implements StepType {
  static final PortType<CodeReliability> PORT =
      PortType.of("org.leeway.code-reliability", "implied reliability", CodeReliability.class);
  static final Output<CodeReliability> CODE =
      Output.of("code", PORT, "The reliability of each case, for a calibration.");

  private static final String TYPE = "org.leeway.implied-reliability";
  private static final Input<DesignCase> CASES =
      Input.of("cases", DesignCase.PORT, "Each design case in each failure mode.").multiple();
  private static final SettingSpec<String> METHOD =
      SettingSpec.choice(
          "method", "Method", "FORM, or SORM by Hohenbichler's formula.", List.of("form", "sorm"));
  private static final SettingSpec<Double> PERIOD =
      SettingSpec.number(
              "period",
              "Reference period",
              "Each case is converted to it, as if failures in different years were independent.")
          .withUnit("year")
          .within(Range.above(0))
          .withDefault("1 year");
  private static final SettingSpec<Long> FURTHER_STARTS =
      SettingSpec.integer(
              "further-starts",
              "Further starts",
              "The most searches for a nearer design point. A calibration repeats them at each step.")
          .within(Range.closed(0, 1000))
          .withDefault("4");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(TYPE, "Implied reliability")
          .category("Design")
          .help(
              "The reliability that given partial factors imply: the index and alpha factors of each"
                  + " case that was designed to the limit, and their weighted means. The cases are"
                  + " alternatives, not a system.")
          .inputs(CASES)
          .settings(METHOD, PERIOD, FURTHER_STARTS)
          .outputs(CODE)
          .build();

  /** A calibration takes differences of the index, which must be smoother than its steps. */
  private static final FormSettings SEARCH = FormSettings.defaults().withTolerance(1e-6);

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    List<DesignCase> cases = context.inputs(CASES);
    if (cases.stream().allMatch(one -> one.weight() == 0)) {
      throw new StepException("Every case has the weight 0. Give at least one a weight.");
    }
    double period = context.get(PERIOD);
    StepResult.Builder result = StepResult.builder(TYPE);
    List<CodeReliability.Case> solved = new ArrayList<>();
    List<Data> rows = new ArrayList<>();
    for (int index = 0; index < cases.size(); index++) {
      DesignCase one = cases.get(index);
      String name = context.sources(CASES).get(index);
      ReliabilityResult answer = new RangeLog().during(() -> solve(one.event().problem(), context));
      if (answer.beta().isEmpty()) {
        return StepResult.none(Status.NOT_CONVERGED, "\"" + name + "\": " + answer.message());
      }
      double own = answer.beta().getAsDouble();
      double beta = ReferencePeriods.convertBeta(own, one.event().period(), period);
      if (!Double.isFinite(beta)) {
        return StepResult.none(
            Status.NOT_CONVERGED,
            ("\"" + name + "\" has the index " + NumberText.index(own))
                + ", too far from 0 to convert. Check the units in its formulas.");
      }
      FormResult form = answer instanceof SormResult sorm ? sorm.form() : (FormResult) answer;
      Stream.of(
              one.doubts(),
              answer.warnings().stream().map(Warning::message).toList(),
              atDesignPoint(one, form))
          .flatMap(List::stream)
          .forEach(doubt -> result.warning("\"" + name + "\": " + doubt));
      solved.add(new CodeReliability.Case(one.weight(), beta, one.economy()));
      rows.add(row(name, one, own, beta, form));
    }
    CodeReliability code = new CodeReliability(solved, period);
    double beta = code.mean(CodeReliability.Case::beta);
    String within = " in " + EstimateResults.periodText(period);
    return result
        .headline((cases.size() > 1 ? "Mean beta = " : "beta = ") + NumberText.index(beta) + within)
        .data(
            Data.builder()
                .put("method", context.get(METHOD))
                .put("reference_period", period)
                .put("mean_beta", beta)
                .put("mean_pf", code.meanPf())
                .putObjects("cases", rows)
                .build())
        .figures(
            Figure.of("mean_beta", "Mean reliability index" + within),
            Figure.ofProbability("mean_pf", "Mean failure probability" + within))
        .output(CODE, code)
        .build();
  }

  private static ReliabilityResult solve(ReliabilityProblem problem, StepContext context) {
    FormSettings search = SEARCH.withFurtherStarts(context.get(FURTHER_STARTS).intValue());
    return context.get(METHOD).equals("sorm")
        ? Sorm.solve(problem, search, context.progress())
        : Form.solve(problem, search, context.progress());
  }

  /** Of all the points of a search, only its end must lie within a surrogate's range. */
  private static List<String> atDesignPoint(DesignCase one, FormResult form) {
    RangeLog log = new RangeLog();
    LimitState margin = one.event().problem().limitState();
    form.designPoint().ifPresent(point -> log.during(() -> margin.value(point.x())));
    return RangeWarnings.at("The design point", log);
  }

  private static Data row(String name, DesignCase one, double own, double beta, FormResult form) {
    Data.Builder alphas = Data.builder();
    List<String> used = one.event().problem().usedVariables();
    form.variables().stream()
        .filter(variable -> used.contains(variable.name()))
        .forEach(variable -> alphas.put(variable.name(), variable.importance()));
    return Data.builder()
        .put("name", name)
        .put("weight", one.weight())
        .put("variable", one.variable())
        .put("unit", one.design().unit().symbol())
        .put("design", one.design().si())
        .put("beta", beta)
        .put("pf", StandardNormal.survival(beta))
        .put("own_period", one.event().period())
        .put("own_beta", own)
        .put("alpha", alphas.build())
        .build();
  }
}
