package org.leeway.steps.optimisation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.leeway.formula.BlockFunction;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.longterm.AnnualMaximum;
import org.leeway.longterm.Resistance;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureProbability;
import org.leeway.ports.FormulaScopes;
import org.leeway.ports.FormulaTerms;
import org.leeway.ports.LongTermResponse;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.ReferencePeriods;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.Place;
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

/** The annual failure probability of a new design, from the stored loads of another. */
@Component
public final class RescaleStep implements StepType {
  private static final String LOAD = "Y";

  /** How often the search for a failing load doubles it. */
  private static final int DOUBLINGS = 30;

  private static final Input<JointDistribution> VARIABLES =
      Input.of(
              "variables",
              Ports.VARIABLES,
              "Variables that keep their value all year: strengths and model uncertainties.")
          .optional();
  private static final SettingSpec<Formula> FORMULA =
      SettingSpec.formula(
          "formula",
          "Limit state g",
          "The margin of the new design, where Y is the year's largest stored load, such as f_y -"
              + " section_stress(z, Y, N). It must fall as Y rises.");
  private static final Output<NamedFunction> RETURN_VALUE =
      Output.of(
          "return-value",
          Ports.FUNCTION,
          "return_value(50 [year]): the stored load with a return period.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.rescale-loads", "Rescale loads")
          .category("Design")
          .help(
              "Gives the annual failure probability of a changed design with no new simulation: it"
                  + " puts the stored law of the year's largest section load through the new"
                  + " section (HIPERWIND D4.2, 6.4). It holds only while the loads do not change"
                  + " with the design, so not for a floater.")
          .inputs(LongTermResponse.INPUT, VARIABLES, Ports.FUNCTIONS_INPUT)
          .settings(FORMULA, FormulaTerms.SETTING)
          .outputs(Ports.ESTIMATE_OUTPUT, RETURN_VALUE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  /** Finds a misspelt name before the loads are simulated. */
  @Override
  public void check(StepSetup setup) {
    Optional<JointDistribution> joint = setup.known(VARIABLES);
    if (joint.isPresent() == setup.isWired(VARIABLES)) {
      List<Formula> all = new ArrayList<>(FormulaTerms.formulas(setup));
      all.add(setup.get(FORMULA));
      Scope.Builder scope =
          FormulaScopes.assumeFunctions(scope(setup, joint, Optional.empty()), setup, all);
      CompiledFormula margin =
          FormulaTerms.compile(setup, setup.get(FORMULA), Place.of(FORMULA), scope);
      if (!margin.usedInputs().contains(LOAD) || margin.formula().isCondition()) {
        throw new StepException(
            "Write a margin that uses the load Y, such as R - Y.", Place.of(FORMULA));
      }
    }
  }

  @Override
  public StepResult run(StepContext context) {
    LongTermResponse stored = context.input(LongTermResponse.INPUT);
    Optional<JointDistribution> joint = context.inputs(VARIABLES).stream().findFirst();
    Scope.Builder scope =
        FormulaScopes.addFunctions(scope(context, joint, Optional.of(stored.unit())), context);
    CompiledFormula margin =
        FormulaTerms.compile(context, context.get(FORMULA), Place.of(FORMULA), scope);
    FormulaTerms.warn(context, margin, Place.of(FORMULA));
    AnnualMaximum annual = stored.annual();
    double usual = annual.level(1 / stored.returnPeriod());
    if (!(usual > 0)) {
      throw new StepException("The stored load is not positive. Store the maximum of a magnitude.");
    }
    Resistance resistance =
        joint
            .map(variables -> failingLoads(variables, margin, usual))
            .orElseGet(() -> Resistance.fixed(failingLoad(margin, new double[1], usual)));
    FailureProbability probability =
        FailureProbability.of(
                "rescaled", annual.failure(resistance), ReferencePeriods.YEAR, stored.calls())
            .withDoubts(stored.doubts());
    return EstimateResults.of(EstimateResults.TYPE, probability)
        .data(Data.builder().put("mean_failing_load", resistance.expectation(load -> load)).build())
        .output(RETURN_VALUE, returnValue(stored))
        .build();
  }

  /** The inputs are the variables and then the load. */
  private static Scope.Builder scope(
      StepSetup setup, Optional<JointDistribution> joint, Optional<Unit> unit) {
    Scope.Builder scope =
        FormulaScopes.addParameters(
            joint.map(ReliabilityProblem::scopeOf).orElseGet(Scope::builder), setup);
    try {
      scope.input(LOAD, unit.isPresent() ? unit.get().dimension() : null);
    } catch (FormulaException taken) {
      throw new StepException("Y stands for the load here. Rename the variable or parameter Y.");
    }
    return FormulaTerms.addTo(scope, setup);
  }

  private static Resistance failingLoads(
      JointDistribution joint, CompiledFormula margin, double usual) {
    int[] axes =
        IntStream.range(0, joint.dimension())
            .filter(axis -> !joint.variable(axis).isConstant())
            .filter(
                axis ->
                    !joint.isIndependent() || margin.usedInputs().contains(joint.names().get(axis)))
            .toArray();
    return Resistance.ofStandardNormals(
        axes.length,
        active -> {
          double[] point = new double[joint.dimension()];
          IntStream.range(0, axes.length).forEach(index -> point[axes[index]] = active[index]);
          joint.toPhysical(point, point);
          return failingLoad(margin, Arrays.copyOf(point, point.length + 1), usual);
        });
  }

  /** The load at which the margin reaches 0; 0 if the design fails without it. */
  private static double failingLoad(CompiledFormula margin, double[] point, double usual) {
    UnivariateFunction at =
        load -> {
          point[point.length - 1] = load;
          double value = margin.value(point);
          if (Double.isNaN(value)) {
            throw new StepException(
                "The margin is NaN for some values. Check that its elevation lies on the structure, and its roots.",
                Place.of(FORMULA));
          }
          return value;
        };
    double upper = usual;
    for (int doubling = 0; at.value(upper) > 0; doubling++, upper *= 2) {
      if (doubling == DOUBLINGS) {
        throw new StepException(
            "No load makes the margin fail. It must fall as Y rises: check its sign and its units.",
            Place.of(FORMULA));
      }
    }
    return at.value(0) > 0 ? new BrentSolver(1e-13, 1e-13 * usual, 0).solve(1000, at, 0, upper) : 0;
  }

  private static NamedFunction returnValue(LongTermResponse stored) {
    BlockFunction level =
        new BlockFunction() {
          @Override
          public int arity() {
            return 1;
          }

          @Override
          public void evaluate(double[][] x, int count, double[] out) {
            for (int point = 0; point < count; point++) {
              double years = x[0][point] / ReferencePeriods.YEAR;
              out[point] = years > 1 ? stored.annual().level(1 / years) : Double.NaN;
            }
          }
        };
    return NamedFunction.of("return_value", List.of("period"), level).withUnit(stored.unit());
  }
}
