package org.leeway.steps.structure.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.leeway.fatigue.FatigueReliability;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.FormulaScopes;
import org.leeway.ports.FormulaTerms;
import org.leeway.ports.Ports;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.RandomVariable;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;

/** The damage in a year: a formula of random variables, summed over the rows of a table. */
final class DamageFormula implements FatigueReliability.DamageSource {
  static final Input<JointDistribution> VARIABLES =
      Input.of("variables", Ports.VARIABLES, "The random variables of the damage.").optional();
  static final Input<DataTable> TABLE =
      Input.of(
              "table",
              Ports.TABLE,
              "Sea states, or the bins of Lifetime fatigue. The formula may name its columns.")
          .optional();
  static final SettingSpec<Formula> DAMAGE =
      SettingSpec.formula(
          "damage",
          "Damage in a year",
          "Miner's sum in one year; with a table, that of one row, such as annual_damage * X^5. Rows are added up.");
  static final SettingSpec<String> REDRAWN =
      SettingSpec.text(
              "redrawn",
              "Drawn for each row",
              "Variables that are independent from row to row, with commas between them. All others have one value for all rows.")
          .optional();

  private static final int MOST_ROWS = 5000;

  private final JointDistribution joint;
  private final List<CompiledFormula> rows = new ArrayList<>();
  private final int[] redrawn;

  DamageFormula(StepContext context) {
    joint = context.isWired(VARIABLES) ? context.input(VARIABLES) : none();
    redrawn = redrawn(context, joint);
    DataTable table = context.isWired(TABLE) ? context.input(TABLE) : DataTable.of(List.of());
    int count = context.isWired(TABLE) ? table.rows() : 1;
    if (count == 0 || count > MOST_ROWS) {
      throw new StepException(
          "The table needs from 1 to " + MOST_ROWS + " rows, and has " + count + ".");
    }
    for (int row = 0; row < count; row++) {
      rows.add(
          compile(context, FormulaScopes.addFunctions(scope(context, joint, table, row), context)));
    }
    FormulaTerms.warn(context, rows.get(0), Place.of(DAMAGE));
    List<String> named =
        formulas(context).stream().flatMap(formula -> formula.names().stream()).toList();
    if (count > 1 && table.names().stream().noneMatch(named::contains)) {
      throw new StepException(
          "The formula names no column of the table, so the same damage would be added "
              + count
              + " times. Use a column, or remove the table.",
          Place.of(DAMAGE));
    }
  }

  /** Finds what it can before the run. */
  static void check(StepSetup setup) {
    Optional<JointDistribution> joint =
        setup.isWired(VARIABLES) ? setup.known(VARIABLES) : Optional.of(none());
    Optional<DataTable> table =
        setup.isWired(TABLE) ? setup.known(TABLE) : Optional.of(DataTable.of(List.of()));
    joint.ifPresent(known -> redrawn(setup, known));
    if (joint.isPresent()
        && table.isPresent()
        && (table.get().rows() > 0 || !setup.isWired(TABLE))) {
      compile(
          setup,
          FormulaScopes.assumeFunctions(
              scope(setup, joint.get(), table.get(), 0), setup, formulas(setup)));
    }
  }

  boolean isRandom() {
    return !rows.get(0).usedInputs().isEmpty();
  }

  int rows() {
    return rows.size();
  }

  @Override
  public void sample(RandomStream stream, int count, double[] out) {
    double[][] x = new double[joint.dimension()][count];
    double[][] fresh = new double[redrawn.length == 0 ? 0 : x.length][count];
    double[] part = new double[count];
    joint.sample(stream, x, count);
    for (int row = 0; row < rows.size(); row++) {
      if (row > 0 && redrawn.length > 0) {
        joint.sample(stream, fresh, count);
        for (int variable : redrawn) {
          System.arraycopy(fresh[variable], 0, x[variable], 0, count);
        }
      }
      rows.get(row).evaluate(x, count, part);
      for (int point = 0; point < count; point++) {
        if (!(part[point] >= 0 && part[point] < Double.POSITIVE_INFINITY)) {
          throw refusal(row, x, point, part[point]);
        }
        out[point] += part[point];
      }
    }
  }

  private StepException refusal(int row, double[][] x, int point, double value) {
    String where =
        rows.get(row).usedInputs().stream()
            .map(
                name ->
                    ", "
                        + name
                        + " = "
                        + NumberText.of(x[joint.indexOf(name)][point], joint.variable(name).unit()))
            .collect(Collectors.joining());
    return new StepException(
        "The damage is "
            + (value < 0 ? "negative" : "no finite number")
            + (rows.size() > 1 ? " in row " + (row + 1) : "")
            + where
            + ". Truncate the variables, or fit the logarithm of the damage.",
        Place.of(DAMAGE));
  }

  private static JointDistribution none() {
    return JointDistribution.builder(Families.builtIn()).build();
  }

  private static List<Formula> formulas(StepSetup setup) {
    List<Formula> all = new ArrayList<>(FormulaTerms.formulas(setup));
    all.add(setup.get(DAMAGE));
    return all;
  }

  private static Scope.Builder scope(
      StepSetup setup, JointDistribution joint, DataTable table, int row) {
    Scope.Builder scope = FormulaScopes.addParameters(ReliabilityProblem.scopeOf(joint), setup);
    List<Formula> formulas = formulas(setup);
    for (Column column : table.columns()) {
      try {
        if (formulas.stream().anyMatch(formula -> formula.names().contains(column.name()))) {
          scope.constant(column.name(), column.get(row), column.unit().dimension());
        }
      } catch (FormulaException taken) {
        throw new StepException(
            "The table's column '" + column.name() + "' cannot be used. " + taken.reason(),
            Place.of(DAMAGE));
      }
    }
    return FormulaTerms.addTo(scope, setup);
  }

  private static CompiledFormula compile(StepSetup setup, Scope.Builder scope) {
    CompiledFormula formula =
        FormulaTerms.compile(setup, setup.get(DAMAGE), Place.of(DAMAGE), scope);
    if (formula.dimension().filter(found -> !found.isNone()).isPresent()) {
      throw new StepException(
          "The damage in a year is a pure number, but this is in "
              + formula.dimension().orElseThrow()
              + ". Multiply a rate by 1 [year].",
          Place.of(DAMAGE));
    }
    return formula;
  }

  /** Drawing one of two dependent variables anew would silently make them independent. */
  private static int[] redrawn(StepSetup setup, JointDistribution joint) {
    List<String> names = setup.items(REDRAWN);
    for (String name : names) {
      if (!joint.names().contains(name)) {
        throw new StepException(
            "There is no variable '"
                + name
                + "'. Choose from: "
                + String.join(", ", joint.names())
                + ".",
            Place.of(REDRAWN));
      }
      for (RandomVariable kept : joint.variables()) {
        if (!names.contains(kept.name())
            && (kept.parents().contains(name)
                || joint.variable(name).parents().contains(kept.name())
                || joint.gaussianCorrelation(name, kept.name()) != 0)) {
          throw new StepException(
              name + " and " + kept.name() + " depend on each other. Name both or neither.",
              Place.of(REDRAWN));
        }
      }
    }
    return names.stream().mapToInt(joint::indexOf).toArray();
  }
}
