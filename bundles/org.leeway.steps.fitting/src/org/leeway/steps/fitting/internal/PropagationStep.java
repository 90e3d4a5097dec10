package org.leeway.steps.fitting.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leeway.fitting.Propagation;
import org.leeway.fitting.RunningMoments;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.FormulaWarning;
import org.leeway.formula.Scope;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.FormulaScopes;
import org.leeway.ports.Ports;
import org.leeway.ports.SamplingSpecs;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;
import org.osgi.service.component.annotations.Component;

/** Samples a formula of the variables for its distribution. */
@Component
public final class PropagationStep implements StepType {
  private static final String ID = "org.leeway.propagation";
  private static final Range COUNTS = Range.closed(100, Propagation.MAX_SAMPLES);
  private static final Input<JointDistribution> VARIABLES =
      Input.of("variables", Ports.VARIABLES, "The random variables that the formula may use.");
  private static final SettingSpec<Formula> FORMULA =
      SettingSpec.formula(
          "formula", "Formula", "The response, from variables, parameters and functions.");
  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Response name", "The response's name, and that of its column.")
          .withDefault("response");
  private static final SettingSpec<String> UNIT =
      SettingSpec.text("unit", "Unit", "The unit to show it in, if not that of a like variable.")
          .optional();
  private static final SettingSpec<Double> TOLERANCE =
      SettingSpec.number(
              "tolerance",
              "Tolerance",
              "Sampling stops when the 95 % intervals of the mean and the sd are within this share of the sd.")
          .within(Range.open(0, 1))
          .withDefault("0.02");
  private static final SettingSpec<Long> MAX_SAMPLES =
      SettingSpec.integer(
              "max-samples",
              "Most samples",
              "Sampling stops here even if the tolerance is not reached.")
          .within(COUNTS)
          .withDefault("2e6");
  private static final SettingSpec<Long> SAMPLES =
      SettingSpec.integer("samples", "Exact samples", "Takes exactly this many samples.")
          .within(COUNTS)
          .optional();
  private static final SettingSpec<List<ParameterValue>> FRACTILES =
      SettingSpec.numbers("fractiles", "Fractiles", "The probabilities of the quantiles to give.")
          .withDefault(
              Descriptions.FRACTILES.stream()
                  .map(NumberText::of)
                  .collect(Collectors.joining(", ")));
  private static final SettingSpec<Long> ROWS =
      SettingSpec.integer("rows", "Rows of the table", "How many of the samples go into the table.")
          .within(Range.closed(1, 1e6))
          .withDefault("10000");
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "The first samples: the variables and the response.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Propagation")
          .category("Distributions")
          .help(
              "Finds the distribution of a formula by Monte Carlo sampling: its moments and"
                  + " quantiles with 95 % intervals, and how they converged.")
          .inputs(VARIABLES, Ports.FUNCTIONS_INPUT)
          .settings(
              FORMULA,
              NAME,
              UNIT,
              TOLERANCE,
              MAX_SAMPLES,
              SAMPLES,
              FRACTILES,
              ROWS,
              SamplingSpecs.SEED)
          .outputs(TABLE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    NewVariable.checked(setup.get(NAME), setup);
    fractiles(setup);
    givenUnit(setup);
    setup
        .known(VARIABLES)
        .ifPresent(
            joint ->
                compile(
                    setup,
                    FormulaScopes.assumeFunctions(
                        scope(setup, joint), setup, List.of(setup.get(FORMULA)))));
  }

  @Override
  public StepResult run(StepContext context) {
    JointDistribution joint = context.input(VARIABLES);
    CompiledFormula formula =
        compile(context, FormulaScopes.addFunctions(scope(context, joint), context));
    for (FormulaWarning doubt : formula.warnings()) {
      context.warn(doubt.reason(), Place.of(FORMULA).atColumn(doubt.column()));
    }
    Unit unit = unit(formula, joint, context);
    String name = context.get(NAME).strip();
    Optional<Long> exact = context.find(SAMPLES);
    double tolerance = context.get(TOLERANCE);
    long seed = context.get(SamplingSpecs.SEED);
    Propagation run =
        Propagation.run(
            joint,
            formula,
            exact.isPresent() ? 0 : tolerance,
            exact.orElse(context.get(MAX_SAMPLES)).intValue(),
            seed,
            context.workers(),
            context.progress());
    double[] values = run.values();
    OptionalInt spoilt =
        IntStream.range(0, values.length).filter(i -> !Double.isFinite(values[i])).findFirst();
    if (spoilt.isPresent()) {
      return StepResult.none(Status.NOT_A_NUMBER, explain(run, spoilt.getAsInt(), joint, formula));
    }
    Response response = new Response(values);
    RunningMoments moments = response.moments();
    StepResult.Builder result = StepResult.builder(ID);
    if (!(moments.relativeError() <= tolerance)) {
      String doubt =
          ("After " + run.size() + " samples the mean or the sd is still uncertain by ")
              + (NumberText.of(100 * moments.relativeError(), 2)
                  + " % of the sd. Allow more samples.")
              + " If that does not help, the tail is too heavy for moments: use the quantiles.";
      result = exact.isPresent() ? result.warning(doubt) : result.status(Status.IMPRECISE, doubt);
    }
    if (moments.sd() == 0) {
      result.warning("The formula has the same value in every sample.");
    }
    int rows = (int) Math.min(run.size(), context.get(ROWS));
    return result
        .headline(
            (name + ": mean " + NumberText.of(unit.fromSi(moments.mean()), 4) + ", sd ")
                + (NumberText.of(unit.fromSi(moments.sd()), 4) + " " + unit).strip())
        .data(
            Data.builder()
                .put("name", name)
                .put("unit", unit.symbol())
                .put("formula", formula.formula().text())
                .put("seed", seed)
                .putAll(response.toData(fractiles(context)))
                .build())
        .figures(Descriptions.figures(unit))
        .output(
            TABLE,
            table(joint, run.points(0, rows))
                .with(Column.of(name, unit, Arrays.copyOf(values, rows))))
        .build();
  }

  private static DataTable table(JointDistribution joint, double[][] points) {
    return DataTable.of(
        IntStream.range(0, points.length)
            .mapToObj(i -> Column.of(joint.variable(i).name(), joint.variable(i).unit(), points[i]))
            .toList());
  }

  private static String explain(
      Propagation run, int sample, JointDistribution joint, CompiledFormula formula) {
    double[] point =
        Arrays.stream(run.points(sample, sample + 1)).mapToDouble(row -> row[0]).toArray();
    String where =
        formula.usedInputs().stream()
            .map(
                name ->
                    ", "
                        + name
                        + " = "
                        + NumberText.of(point[joint.indexOf(name)], joint.variable(name).unit()))
            .collect(Collectors.joining());
    return ("The formula is no finite number in sample " + (sample + 1) + where + ". ")
        + joint
            .explain(point)
            .map(fault -> String.valueOf(fault.getMessage()))
            .orElse("Truncate the variables, or guard the formula with if().");
  }

  private static Scope.Builder scope(StepSetup setup, JointDistribution joint) {
    if (joint.names().contains(setup.get(NAME).strip())) {
      throw new StepException(
          "A variable has this name. Give the response another.", Place.of(NAME));
    }
    return FormulaScopes.addParameters(ReliabilityProblem.scopeOf(joint), setup);
  }

  private static CompiledFormula compile(StepSetup setup, Scope.Builder scope) {
    try {
      return CompiledFormula.compile(setup.get(FORMULA), scope.build());
    } catch (FormulaException fault) {
      throw new StepException(fault.reason(), Place.of(FORMULA).atColumn(fault.column()));
    }
  }

  private static List<Double> fractiles(StepSetup setup) {
    List<ParameterValue> given = setup.get(FRACTILES);
    if (!given.stream().allMatch(p -> p.si() > 0 && p.si() < 1 && p.unit().dimension().isNone())) {
      throw new StepException(
          "A fractile lies between 0 and 1, such as 0.95.", Place.of(FRACTILES));
    }
    return given.stream().map(ParameterValue::si).toList();
  }

  private static Optional<Unit> givenUnit(StepSetup setup) {
    try {
      return setup.find(UNIT).map(Unit::parse);
    } catch (UnitException unknown) {
      throw new StepException(String.valueOf(unknown.getMessage()), Place.of(UNIT));
    }
  }

  private static Unit unit(CompiledFormula formula, JointDistribution joint, StepContext context) {
    Optional<Unit> given = givenUnit(context);
    Dimension found = formula.dimension().orElse(given.orElse(Unit.ONE).dimension());
    if (given.isPresent() && !given.get().dimension().withoutAngle().equals(found.withoutAngle())) {
      throw new StepException(
          "The formula gives "
              + (found.isNone() ? "a pure number" : found)
              + ". Choose a unit of that kind.",
          Place.of(UNIT));
    }
    Stream<Unit> ofFunctions =
        context.inputs(Ports.FUNCTIONS_INPUT).stream().flatMap(wired -> wired.unit().stream());
    return given.orElse(
        Stream.concat(ofFunctions, joint.variables().stream().map(RandomVariable::unit))
            .filter(unit -> !found.isNone() && unit.dimension().equals(found))
            .findFirst()
            .orElse(Unit.si(found)));
  }
}
