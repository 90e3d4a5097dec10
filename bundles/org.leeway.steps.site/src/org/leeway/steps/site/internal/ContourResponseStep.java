package org.leeway.steps.site.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.site.SiteNames;
import org.leeway.site.internal.summary.ShortTermFractile;
import org.leeway.step.Figure;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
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

/** Takes the runs along a contour to the largest response at some short-term fractiles. */
@Component(service = StepType.class)
public final class ContourResponseStep extends SiteStep {
  private static final Input<DataTable> RUNS =
      Input.of(
          "table",
          Ports.TABLE,
          "The runs of a contour's design conditions, with several seeds of each.");
  private static final SettingSpec<String> RESPONSE =
      SettingSpec.text("response", "Response", "The column with the largest value of each run.");
  private static final SettingSpec<List<ParameterValue>> FRACTILES =
      SettingSpec.numbers("fractiles", "Fractiles", "Of the largest response in one state.")
          .withDefault("0.5, 0.9, 0.99");
  private static final SettingSpec<String> ESTIMATOR =
      SettingSpec.choice(
          "estimator",
          "Estimator",
          "A Gumbel law through each condition's seeds, or their ranks alone, which takes many more.",
          List.of("gumbel", "empirical"));
  private static final Output<DataTable> TABLE =
      Output.of(
          "table", Ports.TABLE, "For each fractile, the condition that governs and its response.");

  /** Describes the step. */
  public ContourResponseStep() {
    super(
        StepDescription.builder("org.leeway.contour-response", "Contour response")
            .category(CATEGORY)
            .help(
                "The largest response along a contour, at chosen fractiles of its scatter from seed to seed. Runs that are shorter"
                    + " than a state are scaled up to it. The fractile that matches the true return value depends on the response.")
            .inputs(RUNS)
            .settings(RESPONSE, FRACTILES, ESTIMATOR)
            .outputs(TABLE)
            .build());
  }

  @Override
  public void check(StepSetup setup) {
    if (setup.get(FRACTILES).stream()
        .anyMatch(each -> !(each.si() > 0 && each.si() < 1) || !each.unit().dimension().isNone())) {
      throw new StepException(
          "A fractile lies between 0 and 1, such as 0.9 or 90 %.", Place.of(FRACTILES));
    }
  }

  /** A design condition: its first row, and the maxima of its runs that did not fail. */
  private record Group(int row, double[] maxima, double runsPerState) {
    ShortTermFractile at(double fractile, String estimator) {
      return estimator.equals("gumbel")
          ? ShortTermFractile.gumbel(maxima, fractile, runsPerState)
          : ShortTermFractile.empirical(maxima, fractile, runsPerState);
    }
  }

  @Override
  StepResult compute(StepContext context) {
    DataTable runs = context.input(RUNS);
    Column response = runs.column(context.get(RESPONSE).strip(), Place.of(RESPONSE));
    StepResult.Builder result = StepResult.builder("org.leeway.contour-response");
    List<Group> groups = groups(runs, response, result);
    DataTable conditions = conditions(runs, groups);
    List<Data> fractiles = new ArrayList<>();
    List<Map<String, Double>> governing = new ArrayList<>();
    for (ParameterValue fractile : context.get(FRACTILES)) {
      List<ShortTermFractile> all =
          groups.stream().map(group -> group.at(fractile.si(), context.get(ESTIMATOR))).toList();
      double[] values = all.stream().mapToDouble(ShortTermFractile::value).toArray();
      // NaN sorts last, so one unknown condition leaves the largest unknown too.
      int top =
          IntStream.range(0, values.length)
              .boxed()
              .max(Comparator.comparingDouble(k -> values[k]))
              .orElseThrow();
      Map<String, Double> row = new LinkedHashMap<>();
      row.put("fractile", fractile.si());
      row.put(response.name(), values[top]);
      conditions
          .columns()
          .forEach(
              each ->
                  row.putIfAbsent(
                      each.name(), Double.isNaN(values[top]) ? Double.NaN : each.get(top)));
      governing.add(row);
      fractiles.add(
          Data.builder()
              .put("fractile", fractile.si())
              .put("value", values[top])
              .put("lower", all.get(top).lower())
              .put("upper", all.get(top).upper())
              .put("governing", Double.isNaN(values[top]) ? Double.NaN : top)
              .put("values", values)
              .build());
      String key = "response_" + NumberText.of(100 * fractile.si()).replace('.', '_');
      result
          .data(Data.builder().put(key, values[top]).build())
          .figures(
              new Figure(
                  key,
                  response.name() + " at " + NumberText.of(100 * fractile.si()) + " %",
                  response.unit().symbol(),
                  false));
      if (Double.isNaN(values[top])) {
        result.status(
            Status.INCOMPLETE,
            "Some conditions have too few sound runs for the "
                + NumberText.of(100 * fractile.si())
                + " % fractile. Run more seeds; the Gumbel estimator needs at least 4.");
      }
    }
    Data last = fractiles.get(fractiles.size() - 1);
    return result
        .headline(
            SiteData.text(last.number("value"), response.unit())
                + " at the "
                + NumberText.of(100 * last.number("fractile"))
                + " % fractile")
        .data(
            Data.builder()
                .put("response", response.name())
                .put("unit", response.unit().symbol())
                .put("estimator", context.get(ESTIMATOR))
                .put("runs", groups.stream().mapToLong(group -> group.maxima().length).sum())
                .putObjects("fractiles", fractiles)
                .put("conditions", conditions.toData())
                .build())
        .output(TABLE, SiteData.table("row", governing, Map.of(response.name(), response.unit())))
        .build();
  }

  private static DataTable conditions(DataTable runs, List<Group> groups) {
    return DataTable.of(
        runs.select(groups.stream().mapToInt(Group::row).toArray()).columns().stream()
            .filter(
                each ->
                    each.name().equals(ContourStep.CONDITION)
                        || SiteNames.ALL.contains(each.name()))
            .toList());
  }

  private static List<Group> groups(DataTable runs, Column response, StepResult.Builder result) {
    Column condition =
        runs.find(ContourStep.CONDITION)
            .filter(column -> column.size() > 0)
            .orElseThrow(
                () ->
                    new StepException(
                        "The table has no column 'condition'. Wire the runs of an Environmental contour's design conditions."));
    Optional<Column> state = runs.find(ContourStep.STATE_DURATION);
    Optional<Column> run = runs.find("duration");
    if (state.isEmpty() || run.isEmpty()) {
      result.warning(
          "The table lacks 'duration' or 'state_duration', so each run is taken to last one state.");
    }
    long failed = Arrays.stream(response.values()).filter(Double::isNaN).count();
    if (failed > 0) {
      result.warning(
          failed
              + " of "
              + runs.rows()
              + " runs have no response and are left out. If they failed for being severe, the fractiles are too low.");
    }
    List<Group> groups = new ArrayList<>();
    for (double number :
        Arrays.stream(condition.values()).filter(Double::isFinite).distinct().sorted().toArray()) {
      int[] all = IntStream.range(0, runs.rows()).filter(k -> condition.get(k) == number).toArray();
      int[] sound = Arrays.stream(all).filter(k -> !Double.isNaN(response.get(k))).toArray();
      double ratio =
          state.isEmpty() || run.isEmpty()
              ? 1
              : Arrays.stream(sound)
                  .mapToDouble(k -> state.get().get(k) / run.get().get(k))
                  .average()
                  .orElse(1);
      groups.add(
          new Group(all[0], Arrays.stream(sound).mapToDouble(response::get).toArray(), ratio));
    }
    return groups;
  }
}
