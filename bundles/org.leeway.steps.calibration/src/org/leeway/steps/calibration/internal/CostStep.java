package org.leeway.steps.calibration.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.leeway.calibration.internal.CodeReliability;
import org.leeway.ports.ParameterRanges;
import org.leeway.step.Figure;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;

/** What the steps share that weigh the cost of safety against the cost of failure. */
abstract class CostStep implements StepType {
  private static final SettingSpec<Double> LIFE =
      SettingSpec.number("life", "Service life", "The time within which a failure has its cost.")
          .withUnit("year")
          .within(Range.above(0))
          .withDefault("25 year");

  private final StepDescription description;
  private final boolean losesBenefit;

  CostStep(StepDescription.Builder named, boolean losesBenefit) {
    description =
        named
            .category("Design")
            .inputs(FactorSearch.CODE)
            .settings(FactorSearch.FACTORS, LIFE, ParameterRanges.FURTHER_STARTS)
            .outputs(ParameterRanges.OUTPUT)
            .build();
    this.losesBenefit = losesBenefit;
  }

  @Override
  public final StepDescription description() {
    return description;
  }

  @Override
  public final void check(StepSetup setup) {
    ParameterRanges.read(setup, FactorSearch.FACTORS, FactorSearch.CODE);
  }

  @Override
  public final StepResult run(StepContext context) {
    double life = context.get(LIFE);
    FactorSearch search = new FactorSearch(context);
    ToDoubleFunction<CodeReliability> outlay = code -> code.mean(one -> one.economy().outlay());
    ToDoubleFunction<CodeReliability> risk = code -> code.risk(life, losesBenefit);
    ToDoubleFunction<CodeReliability> net = code -> code.netBenefit(life, losesBenefit);
    Optional<CodeReliability> initial = search.initial();
    if (initial.filter(code -> outlay.applyAsDouble(code) * stake(code) == 0).isPresent()) {
      throw new StepException(
          "There is nothing to weigh. Give the Design to the limit steps a construction cost that"
              + " grows with the design variable, and a failure cost.");
    }
    StepResult.Builder result = StepResult.builder("org.leeway.cost-benefit");
    List<FactorSearch.Measure> measures =
        List.of(
            new FactorSearch.Measure("net_benefit", net),
            new FactorSearch.Measure("outlay", outlay),
            new FactorSearch.Measure("risk", risk));
    Optional<CodeReliability> best =
        search.minimise(code -> -net.applyAsDouble(code), measures, result);
    result.data(
        Data.builder()
            .put("life", life)
            .put("loses_benefit", losesBenefit)
            .put("initial_net_benefit", initial.map(net::applyAsDouble).orElse(Double.NaN))
            .build());
    best.ifPresent(code -> conclude(code, result));
    return result.build();
  }

  /** Adds what the step makes of the optimum. */
  void conclude(CodeReliability optimum, StepResult.Builder result) {
    result.figures(Figure.of("net_benefit", "Expected net benefit"));
  }

  private double stake(CodeReliability code) {
    return code.mean(one -> one.economy().risk(1, losesBenefit));
  }
}
