package org.leeway.steps.chaos.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.leeway.chaos.ChaosFit;
import org.leeway.chaos.Expansion;
import org.leeway.chaos.SparseChaos;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.formula.ValidRange;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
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
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Fits a sparse polynomial chaos expansion to a column of a table. */
@Component
public final class ChaosStep implements StepType {
  /** An error of this many tolerances is no answer that stands. */
  private static final int GROSS = 10;

  private static final Input<DataTable> TABLE =
      Input.of("table", Ports.TABLE, "The variables' values and the response, in columns.");
  private static final Input<JointDistribution> VARIABLES =
      Input.of("variables", Ports.VARIABLES, "The laws of the arguments.");
  private static final SettingSpec<String> NAME =
      SettingSpec.text(
              "name", "Function name", "What formulas call it; the response's name if blank.")
          .optional();
  private static final SettingSpec<Long> DEGREE =
      SettingSpec.integer(
              "max-degree", "Highest degree", "The search for the best degree ends here.")
          .within(Range.closed(1, 30))
          .withDefault("15");
  private static final SettingSpec<Double> TOLERANCE =
      SettingSpec.number(
              "tolerance",
              "Tolerance",
              "The share of the variance that may stay unexplained. More gives a warning, and ten"
                  + " times as much makes the result imprecise.")
          .within(Range.open(0, 1))
          .withDefault("0.01");
  private static final Output<NamedFunction> FUNCTION =
      Output.of(
          "function",
          Ports.FUNCTION.storedAs(ChaosStep::store, ChaosStep::restore),
          "The expansion, with its exact gradient.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.chaos", "Polynomial chaos")
          .category("Surrogates")
          .help(
              "Fits a sparse sum of orthonormal polynomials by least-angle regression, and chooses"
                  + " its degree by the corrected leave-one-out error. It gives a function for"
                  + " formulas, the moments and the Sobol indices.")
          .inputs(TABLE, VARIABLES)
          .settings(NAME, TrainingRows.RESPONSE, TrainingRows.INPUTS, DEGREE, TOLERANCE)
          .outputs(FUNCTION)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    setup.known(VARIABLES).ifPresent(joint -> TrainingRows.listed(joint, setup));
    setup.find(NAME).ifPresent(name -> requireFree(setup, name.strip()));
  }

  private static void requireFree(StepSetup setup, String name) {
    try {
      Scope.builder().assumeFunction(name);
    } catch (FormulaException illegal) {
      throw new StepException(illegal.reason(), Place.of(NAME));
    }
    if (setup.parameterNames().contains(name)
        || setup.known(VARIABLES).filter(joint -> joint.names().contains(name)).isPresent()) {
      throw new StepException(
          "A variable or parameter is named '" + name + "', so no function can be.",
          Place.of(NAME));
    }
  }

  @Override
  public StepResult run(StepContext context) {
    JointDistribution joint = context.input(VARIABLES);
    TrainingRows rows = TrainingRows.of(context.input(TABLE), joint, context);
    String name = context.find(NAME).orElse(rows.response().name()).strip();
    requireFree(context, name);
    ArgumentLaws laws = new ArgumentLaws(joint, rows);
    ChaosFit fit =
        SparseChaos.fit(
            laws.marginals(),
            rows.arguments().stream().map(Column::values).toArray(double[][]::new),
            rows.response().values(),
            context.get(DEGREE).intValue(),
            context.workers(),
            context.progress());
    if (fit.expansion().size() == 0) {
      return StepResult.none(
          Status.NOT_CONVERGED,
          "No polynomial predicts " + rows.response().name() + " better than its mean. Add rows.");
    }
    NamedFunction function =
        function(name, fit.expansion(), rows.arguments(), rows.response().unit());
    StepResult.Builder result = ChaosResults.of(function, fit, rows, laws);
    // Rows over a wide box vary more than the response does, which would flatter the fit.
    double sd = laws.moments(fit.expansion())[1];
    double flattery = Math.max(1, StatUtils.variance(rows.response().values()) / (sd * sd));
    judge(
        flattery * Math.max(fit.leaveOneOutError(), fit.crossValidationError()),
        context.get(TOLERANCE),
        result);
    return result.output(FUNCTION, function).build();
  }

  private static void judge(double error, double tolerance, StepResult.Builder result) {
    String doubt =
        ("The fit is poor: on rows that it has not seen, its squared error is ")
            + (NumberText.of(100 * error, 2) + " % of the variance. Add rows, or use Kriging if")
            + " the response has kinks or noise.";
    if (!(error <= GROSS * tolerance)) {
      result.status(Status.IMPRECISE, doubt);
    } else if (error > tolerance) {
      result.warning(doubt);
    }
  }

  /** The function, trusted over the range of each argument's column. */
  private static NamedFunction function(
      String name, Expansion expansion, List<Column> arguments, Unit unit) {
    ValidRange range = ValidRange.of(name);
    for (Column column : arguments) {
      double[] values = column.values();
      range =
          range.with(column.name(), column.unit(), StatUtils.min(values), StatUtils.max(values));
    }
    List<String> names = arguments.stream().map(Column::name).toList();
    return NamedFunction.of(name, names, expansion).withUnit(unit).withRange(range);
  }

  private static Data store(NamedFunction function) {
    ValidRange range = function.range().orElseThrow();
    List<Column> bounds = new ArrayList<>();
    for (int i = 0; i < range.arity(); i++) {
      bounds.add(
          Column.of(range.name(i), range.unit(i), new double[] {range.lower(i), range.upper(i)}));
    }
    return Data.builder()
        .put("name", function.name())
        .put("bounds", DataTable.of(bounds).toData())
        .put("unit", function.unit().orElseThrow().symbol())
        .put("expansion", ((Expansion) function.function()).encode())
        .build();
  }

  private static NamedFunction restore(Data data) {
    return function(
        data.text("name"),
        Expansion.decode(data.numbers("expansion")),
        DataTable.fromData(data.object("bounds")).columns(),
        Unit.parse(data.text("unit")));
  }
}
