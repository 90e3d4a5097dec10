package org.leeway.steps.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leeway.design.DesignSpace;
import org.leeway.design.Grid;
import org.leeway.design.Hypercube;
import org.leeway.design.SobolSequence;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.ports.SamplingSpecs;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;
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
import org.osgi.service.component.annotations.Component;

/** Chooses the points at which to run a model. */
@Component
public final class DesignStep implements StepType {
  private static final int MOST_ROWS = 100_000;
  private static final int MOST_MAXIMIN_ROWS = 5000;
  private static final String MAXIMIN = "maximin";
  private static final String SOBOL = "sobol";
  private static final String GRID = "grid";

  private static final Input<JointDistribution> VARIABLES =
      Input.of("variables", Ports.VARIABLES, "The variables, each of which gives a column.");
  private static final SettingSpec<String> METHOD =
      SettingSpec.choice(
          "method",
          "Method",
          "A Latin hypercube with its points spread apart, a plain one, a scrambled Sobol sequence,"
              + " or a full grid.",
          List.of(MAXIMIN, "latin-hypercube", SOBOL, GRID));
  private static final SettingSpec<Long> SAMPLES =
      SettingSpec.integer("samples", "Rows", "The size of the first design. A grid ignores it.")
          .within(Range.closed(1, MOST_ROWS))
          .withDefault("100");
  private static final SettingSpec<List<ParameterValue>> ADDED =
      SettingSpec.numbers(
              "added",
              "Added rows",
              "Batches to append, such as 100, 200. The rows before each batch stay as they are.")
          .optional();
  private static final SettingSpec<Long> LEVELS =
      SettingSpec.integer("levels", "Grid levels", "The values of each variable in a grid.")
          .within(Range.closed(2, MOST_ROWS))
          .withDefault("3");
  private static final SettingSpec<Long> REFINEMENTS =
      SettingSpec.integer(
              "refinements",
              "Grid refinements",
              "Each halves a grid's spacing and appends the new rows.")
          .within(Range.closed(0, 16))
          .withDefault("0");
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "One row for each point.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.design", "Design")
          .category("Experiments")
          .help(
              "A design of experiments: a table of points at which to run a model. It can be"
                  + " extended without changing the earlier rows.")
          .inputs(VARIABLES)
          .settings(METHOD, SAMPLES, ADDED, LEVELS, REFINEMENTS)
          .settings(BoxRanges.SPACE, BoxRanges.TAIL, BoxRanges.RANGES, SamplingSpecs.SEED)
          .outputs(TABLE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    batches(setup);
    setup.known(VARIABLES).ifPresent(joint -> space(setup, joint));
  }

  @Override
  public StepResult run(StepContext context) {
    JointDistribution joint = context.input(VARIABLES);
    DesignSpace space = space(context, joint);
    double[][] x = space.toPhysical(unitPoints(context, space));
    List<Column> columns = new ArrayList<>();
    for (RandomVariable variable : joint.variables()) {
      columns.add(Column.of(variable.name(), variable.unit(), x[columns.size()]));
    }
    DataTable table = DataTable.of(columns);
    for (int row = 0; row < table.rows(); row++) {
      int at = row;
      double[] point = columns.stream().mapToDouble(column -> column.get(at)).toArray();
      if (Arrays.stream(point).anyMatch(Double::isNaN)) {
        return StepResult.none(
            Status.NOT_A_NUMBER,
            ("A variable has no value in row " + (row + 1) + ". ")
                + joint.explain(point).map(Throwable::getMessage).orElse("Narrow its law."));
      }
    }
    return StepResult.builder("org.leeway.table")
        .headline(table.rows() + (table.rows() == 1 ? " row, " : " rows, ") + context.get(METHOD))
        .data(
            Data.builder()
                .put("method", context.get(METHOD))
                .put("space", context.get(BoxRanges.SPACE))
                .put("seed", context.get(SamplingSpecs.SEED).longValue())
                .put("rows", table.rows())
                .putAll(table.toData())
                .build())
        .output(TABLE, table)
        .build();
  }

  private static DesignSpace space(StepSetup setup, JointDistribution joint) {
    DesignSpace space = BoxRanges.read(setup, joint);
    if (space.dimension() == 0) {
      throw new StepException("All variables are constants. Give one a distribution or a range.");
    }
    if (setup.get(METHOD).equals(SOBOL) && space.dimension() > SobolSequence.MAX_DIMENSION) {
      throw new StepException(
          "A Sobol sequence takes 1000 variables at most. Use a Latin hypercube.",
          Place.of(METHOD));
    }
    double size = Grid.size(space, setup.get(LEVELS).intValue(), setup.get(REFINEMENTS).intValue());
    if (setup.get(METHOD).equals(GRID) && size > MOST_ROWS) {
      throw new StepException(
          ("This grid has " + NumberText.of(size) + " rows, and the limit is " + MOST_ROWS)
              + ". Take fewer levels, or another method.",
          Place.of(LEVELS));
    }
    return space;
  }

  private static List<Integer> batches(StepSetup setup) {
    String method = setup.get(METHOD);
    List<ParameterValue> added = setup.find(ADDED).orElse(List.of());
    if (method.equals(GRID) && !added.isEmpty()) {
      throw new StepException("A grid grows by refinements. Clear this.", Place.of(ADDED));
    }
    if (!method.equals(GRID) && setup.get(REFINEMENTS) > 0) {
      throw new StepException("Only a grid is refined. Add rows instead.", Place.of(REFINEMENTS));
    }
    List<Integer> batches = new ArrayList<>(List.of(setup.get(SAMPLES).intValue()));
    for (ParameterValue batch : added) {
      if (batch.si() < 1 || batch.si() % 1 != 0 || !batch.unit().dimension().isNone()) {
        throw new StepException("Give whole numbers of rows, from 1 up.", Place.of(ADDED));
      }
      batches.add((int) batch.si());
    }
    boolean maximin = method.equals(MAXIMIN);
    int most = maximin ? MOST_MAXIMIN_ROWS : MOST_ROWS;
    if (batches.stream().mapToLong(Integer::longValue).sum() > most) {
      throw new StepException(
          "This method gives "
              + most
              + " rows at most. Take fewer"
              + (maximin ? ", or sobol." : "."),
          Place.of(added.isEmpty() ? SAMPLES : ADDED));
    }
    return batches;
  }

  private static double[][] unitPoints(StepContext context, DesignSpace space) {
    String method = context.get(METHOD);
    long seed = context.get(SamplingSpecs.SEED);
    if (method.equals(GRID)) {
      return Grid.points(
          space, context.get(LEVELS).intValue(), context.get(REFINEMENTS).intValue());
    }
    if (method.equals(SOBOL)) {
      int rows = batches(context).stream().mapToInt(Integer::intValue).sum();
      return SobolSequence.of(space.dimension(), seed).points(0, rows);
    }
    Hypercube cube = Hypercube.empty(space.dimension(), seed);
    for (int batch : batches(context)) {
      context.progress().checkCancelled();
      cube =
          method.equals(MAXIMIN) ? cube.plusMaximin(batch, context.progress()) : cube.plus(batch);
    }
    return cube.points();
  }
}
