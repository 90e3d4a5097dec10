package org.leeway.ports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.leeway.optimisation.Bounds;
import org.leeway.step.Figure;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** The study's parameters that a step searches over, each between two bounds. Immutable. */
public final class ParameterRanges {
  /** The output at which {@link #report} gives the values. */
  public static final Output<DataTable> OUTPUT =
      Output.of("optimum", Ports.TABLE, "One row with the best value of each parameter.");

  /** How many searches follow the one from the study's own values. */
  public static final SettingSpec<Long> FURTHER_STARTS =
      SettingSpec.integer(
              "further-starts",
              "Further starts",
              "Searches from points spread over the ranges, which look for a better optimum.")
          .within(Range.closed(0, 1000))
          .withDefault("2");

  private static final SettingSpec<String> PARAMETER =
      SettingSpec.parameter(
          "parameter", "Parameter", "One of the study's parameters. Its value starts the search.");
  private static final SettingSpec<List<ParameterValue>> RANGE =
      SettingSpec.numbers("range", "Range", "Its least and greatest value, such as 20 mm, 80 mm.");

  private record Free(String name, ParameterValue value, Bounds bounds) {}

  private final List<Free> free;

  private ParameterRanges(List<Free> free) {
    this.free = List.copyOf(free);
  }

  /** A table setting with a row for each parameter. */
  public static SettingSpec<List<SettingValues>> setting(String name, String label, String help) {
    return SettingSpec.table(name, label, help, PARAMETER, RANGE);
  }

  /**
   * Reads a {@link #setting}.
   *
   * @param port the repeated input whose steps must use each parameter
   * @throws StepException if there is no row, or a row would mislead
   */
  public static ParameterRanges read(
      StepSetup setup, SettingSpec<List<SettingValues>> table, Input<?> port) {
    List<SettingValues> rows = setup.get(table);
    if (rows.isEmpty()) {
      throw new StepException("Add a row for each parameter to vary.", Place.of(table));
    }
    List<Free> free = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      String name = rows.get(row).get(PARAMETER);
      Place named = Place.of(table, row, PARAMETER);
      if (free.stream().anyMatch(known -> known.name.equals(name))) {
        throw new StepException(name + " has two rows. Remove one.", named);
      }
      if (!setup.parametersBehind(port).contains(name)) {
        throw new StepException(
            ("No step before the input \"" + port.name() + "\" uses " + name)
                + ". Use it in a formula, or choose another.",
            named);
      }
      ParameterValue value = Objects.requireNonNull(setup.parameters().get(name));
      List<ParameterValue> ends = rows.get(row).get(RANGE);
      Bounds bounds = boundsOf(ends, Place.of(table, row, RANGE));
      if (!ends.get(0).unit().dimension().equals(value.unit().dimension())) {
        throw new StepException(
            (name + " is " + NumberText.of(value.si(), value.unit()))
                + ". Give its range in the same kind of unit.",
            Place.of(table, row, RANGE));
      }
      free.add(new Free(name, value, bounds));
    }
    return new ParameterRanges(free);
  }

  /**
   * The bounds that a list of two numbers gives.
   *
   * @throws StepException at that place for any other list
   */
  public static Bounds boundsOf(List<ParameterValue> ends, Place place) {
    if (ends.size() != 2 || !(ends.get(0).si() < ends.get(1).si())) {
      throw new StepException("Give two values with a comma between, the lesser first.", place);
    }
    return new Bounds(ends.get(0).si(), ends.get(1).si());
  }

  /** The parameters' names. */
  public List<String> names() {
    return free.stream().map(Free::name).toList();
  }

  /** Their bounds. */
  public List<Bounds> bounds() {
    return free.stream().map(Free::bounds).toList();
  }

  /** The values that they have in the study. */
  public double[] initial() {
    return free.stream().mapToDouble(each -> each.value.si()).toArray();
  }

  /** Values by name, for {@link StepContext#evaluate}. */
  public Map<String, Double> assign(double[] values) {
    Map<String, Double> named = new HashMap<>();
    for (int index = 0; index < free.size(); index++) {
      named.put(free.get(index).name, values[index]);
    }
    return named;
  }

  /** Values for people, such as {@code t = 27.31 mm, c = 0.2}. */
  public String describe(double[] values) {
    List<String> parts = new ArrayList<>();
    for (int index = 0; index < free.size(); index++) {
      Unit unit = free.get(index).value.unit();
      String number = NumberText.of(unit.fromSi(values[index]), 4);
      parts.add((free.get(index).name + " = " + number + " " + unit.symbol()).strip());
    }
    return String.join(", ", parts);
  }

  /** The names of those whose value lies on a bound. */
  public List<String> onBounds(double[] values) {
    return IntStream.range(0, free.size())
        .filter(index -> free.get(index).bounds.touches(values[index]))
        .mapToObj(index -> free.get(index).name)
        .toList();
  }

  /**
   * Adds the values that a search found, which may be NaN: each as the figure {@code optimal_NAME},
   * and all under {@code parameters} with their unit, bounds and initial value.
   */
  public void report(double[] values, StepResult.Builder result) {
    Data.Builder data = Data.builder();
    List<Data> rows = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < free.size(); index++) {
      Free one = free.get(index);
      String unit = one.value.unit().symbol();
      data.put("optimal_" + one.name, values[index]);
      result.figures(new Figure("optimal_" + one.name, one.name, unit, false));
      columns.add(Column.of(one.name, one.value.unit(), new double[] {values[index]}));
      rows.add(
          Data.builder()
              .put("name", one.name)
              .put("unit", unit)
              .put("initial", one.value.si())
              .put("optimal", values[index])
              .put("lower", one.bounds.lower())
              .put("upper", one.bounds.upper())
              .build());
    }
    result.data(data.putObjects("parameters", rows).build());
    if (Arrays.stream(values).allMatch(Double::isFinite)) {
      result.output(OUTPUT, DataTable.of(columns));
    }
  }
}
