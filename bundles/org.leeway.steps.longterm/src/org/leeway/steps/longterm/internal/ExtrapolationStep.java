package org.leeway.steps.longterm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leeway.longterm.Band;
import org.leeway.longterm.Extrapolation;
import org.leeway.longterm.LongTermException;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** A return value by fitting a tail in each bin of a campaign. */
@Component
public final class ExtrapolationStep implements StepType {
  private static final String ID = "org.leeway.extrapolation";
  private static final int CURVE_POINTS = 41;
  private static final Map<String, Extrapolation.Method> METHODS =
      Map.of(
          "run-maxima",
          Extrapolation.Method.RUN_MAXIMA,
          "block-maxima",
          Extrapolation.Method.BLOCK_MAXIMA,
          "peaks",
          Extrapolation.Method.PEAKS);
  private static final List<String> NAMES = List.of("run-maxima", "block-maxima", "peaks");
  private static final Input<DataTable> TABLE =
      Input.of(
          "table", Ports.TABLE, "Runs in bins, reduced by Block maxima and peaks, or by Extremes.");
  private static final SettingSpec<String> LOAD =
      SettingSpec.text(
          "load", "Load", "Its columns' names without their endings, such as RootMyc1.");
  private static final SettingSpec<String> METHOD =
      SettingSpec.choice(
              "method",
              "Method",
              "Gumbel's law for the maxima of whole runs or of their blocks, or Weibull's for the peaks over a threshold.",
              NAMES)
          .withDefault("run-maxima");
  private static final SettingSpec<String> BY =
      SettingSpec.text(
              "by", "Bins by", "The columns whose values tell the bins apart, with commas between.")
          .withDefault("wind_speed");
  private static final SettingSpec<String> WEIGHT =
      SettingSpec.text(
              "weight",
              "Share of time",
              "The column that holds, in each run's row, the share of the time of its whole bin.")
          .withDefault("weight");
  private static final SettingSpec<Double> BIAS =
      SettingSpec.number(
              "bias",
              "Bias of the length",
              "A factor on the return value for runs that are too short. Amlashi et al. give 1.1 near cut-out and 0.75 near rated wind, for ten minutes against an hour.")
          .within(Range.above(0))
          .withDefault("1");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Extrapolation")
          .category(ProblemSettings.CATEGORY)
          .help(
              "Fits a tail to the maxima or peaks of each bin of runs, and adds up the bins' rates to a"
                  + " return value. It gives the value by every method that the table allows, and the bias"
                  + " of short simulations: the value from whole runs over that from their blocks. What"
                  + " does not vary among the bins, such as the turbulence, is taken never to vary.")
          .inputs(TABLE)
          .settings(LOAD, METHOD, BY, WEIGHT, ProblemSettings.RETURN_PERIOD, BIAS)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    return ProblemSettings.refusing(() -> solve(context));
  }

  private static StepResult solve(StepContext context) {
    DataTable table = context.input(TABLE);
    String load = context.get(LOAD).strip();
    List<Column> found = RunColumns.numbered(table, load + "_block_");
    List<Column> blocks =
        found.isEmpty() ? List.of(table.column(load + "_max", Place.of(LOAD))) : found;
    List<Column> peaks = RunColumns.numbered(table, load + "_peak_");
    List<String> possible = possibleMethods(context, blocks, peaks);
    String chosen = context.get(METHOD);
    List<Extrapolation.Bin> bins = bins(context, table, blocks, peaks);
    double duration = RunColumns.duration(table);
    double years = ProblemSettings.years(context);
    Extrapolation extrapolation = Extrapolation.of(bins, duration, years);
    Band own = extrapolation.returnValue(method(chosen));
    if (Double.isNaN(own.value())) {
      throw new StepException(
          "The bins are too rare to have a return value for this period. Check their shares of the time.",
          Place.of(WEIGHT));
    }
    double bias = context.get(BIAS);
    Band value = new Band(bias * own.value(), bias * own.lower(), bias * own.upper());
    Unit unit = blocks.get(0).unit();
    double largest =
        bins.stream()
            .flatMap(bin -> bin.blocks().stream())
            .flatMapToDouble(Arrays::stream)
            .max()
            .orElseThrow();
    double[] levels =
        IntStream.range(0, CURVE_POINTS)
            .mapToDouble(
                k ->
                    own.value()
                        + (k - 20)
                            / 20.0
                            * Math.max(Math.abs(own.value() - largest), own.upper() - own.value()))
            .toArray();
    StepResult.Builder result = StepResult.builder(ID);
    List<Data> methods =
        possible.stream()
            .flatMap(name -> byMethod(extrapolation, name, levels, own, result).stream())
            .toList();
    double seconds = duration * bins.stream().mapToInt(bin -> bin.blocks().size()).sum();
    result.warning(
        ("The runs cover "
                + NumberText.of(seconds / 3600, 3)
                + " h, and are extrapolated to "
                + NumberText.of(years)
                + " years in ")
            + (bins.size() + " fixed states. The interval holds only the scatter of the seeds."));
    return result
        .headline(Bands.returnValueText(years, value.value(), unit))
        .figures(Bands.returnValueFigure(years, unit))
        .data(
            Bands.put(Data.builder(), "return_value", value)
                .put("return_years", years)
                .put("response", load)
                .put("unit", unit.symbol())
                .put("method", chosen)
                .put("bias", bias)
                .put("largest", largest)
                .put("duration", duration)
                .put("block_duration", duration / blocks.size())
                .put("levels", levels)
                .putObjects("methods", methods)
                .build())
        .data(byBin(extrapolation, bins, method(chosen)))
        .build();
  }

  private static List<String> possibleMethods(
      StepContext context, List<Column> blocks, List<Column> peaks) {
    List<String> possible =
        NAMES.stream()
            .filter(
                name ->
                    name.equals("peaks")
                        ? !peaks.isEmpty()
                        : name.equals("run-maxima") || blocks.size() > 1)
            .toList();
    if (!possible.contains(context.get(METHOD))) {
      throw new StepException(
          "The table has no "
              + context.get(METHOD).replace('-', ' ')
              + " of this load. Reduce the runs by Block maxima and peaks.",
          Place.of(METHOD));
    }
    return possible;
  }

  private static Data byBin(
      Extrapolation extrapolation, List<Extrapolation.Bin> bins, Extrapolation.Method method) {
    boolean hasBlocks = bins.get(0).blocks().get(0).length > 1;
    double[] shares = extrapolation.shares(method);
    List<Data> rows = new ArrayList<>();
    for (int k = 0; k < bins.size(); k++) {
      rows.add(
          Bands.put(
                  Data.builder().put("name", bins.get(k).name()),
                  "length_bias",
                  hasBlocks ? extrapolation.only(k).lengthBias() : Band.NONE)
              .put("weight", bins.get(k).weight())
              .put("runs", bins.get(k).blocks().size())
              .put("share", shares[k])
              .build());
    }
    return Bands.put(
            Data.builder(), "length_bias", hasBlocks ? extrapolation.lengthBias() : Band.NONE)
        .putObjects("bins", rows)
        .build();
  }

  private static Extrapolation.Method method(String name) {
    return Objects.requireNonNull(METHODS.get(name));
  }

  /** A method that was not chosen may fail, and is then only warned of. */
  private static Optional<Data> byMethod(
      Extrapolation extrapolation,
      String name,
      double[] levels,
      Band chosen,
      StepResult.Builder result) {
    try {
      Band band = extrapolation.returnValue(method(name));
      if (!chosen.contains(band.value()) && !band.contains(chosen.value())) {
        result.warning(
            "The "
                + name.replace('-', ' ')
                + " give "
                + NumberText.of(band.value() / chosen.value(), 3)
                + " times this value, more than the seeds explain: the choice of tail matters.");
      }
      return Optional.of(
          Bands.put(Data.builder().put("name", name), "return_value", band)
              .put("annual", extrapolation.exceedances(method(name), levels))
              .build());
    } catch (LongTermException unfit) {
      result.warning("There is no value by " + name.replace('-', ' ') + ". " + unfit.getMessage());
      return Optional.empty();
    }
  }

  private static List<Extrapolation.Bin> bins(
      StepContext context, DataTable table, List<Column> blocks, List<Column> peaks) {
    List<Column> keys =
        context.items(BY).stream().map(name -> table.column(name, Place.of(BY))).toList();
    Column weights = table.column(context.get(WEIGHT).strip(), Place.of(WEIGHT));
    Map<List<Double>, List<Integer>> groups = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      groups
          .computeIfAbsent(
              Arrays.stream(cells(keys, row)).boxed().toList(), unused -> new ArrayList<>())
          .add(row);
    }
    List<Extrapolation.Bin> bins = new ArrayList<>();
    for (List<Integer> rows : groups.values()) {
      int first = rows.get(0);
      String name =
          keys.stream()
              .map(key -> key.name() + " " + NumberText.of(key.get(first), key.unit()))
              .collect(Collectors.joining(", "));
      double weight = RunColumns.share(weights, first);
      if (rows.stream().anyMatch(row -> RunColumns.share(weights, row) != weight)) {
        throw new StepException(
            "The runs of the bin "
                + name
                + " differ in "
                + weights.name()
                + ". Name all columns that tell the bins apart.",
            Place.of(BY));
      }
      List<Integer> sound =
          rows.stream()
              .filter(row -> Arrays.stream(cells(blocks, row)).allMatch(Double::isFinite))
              .toList();
      if (weight > 0) {
        bins.add(
            new Extrapolation.Bin(
                name,
                weight,
                sound.stream().map(row -> cells(blocks, row)).toList(),
                sound.stream().map(row -> cells(peaks, row)).toList()));
      }
    }
    RunColumns.requireShares(bins.stream().mapToDouble(Extrapolation.Bin::weight).sum());
    return bins;
  }

  private static double[] cells(List<Column> columns, int row) {
    return columns.stream().mapToDouble(column -> column.get(row)).toArray();
  }
}
