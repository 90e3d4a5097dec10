package org.leeway.steps.transients.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.ports.SamplingSpecs;
import org.leeway.ports.SitePorts;
import org.leeway.simulation.LoadSource;
import org.leeway.simulation.RunRequest;
import org.leeway.simulation.Runs;
import org.leeway.site.SiteNames;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.transients.internal.GustStatistics;
import org.leeway.transients.internal.OperatingGust;
import org.leeway.transients.internal.TanhGust;
import org.osgi.service.component.annotations.Component;

/** Compares transient events by Monte Carlo simulation, on the same states and seeds. */
@Component
public final class EventsStep implements StepType {
  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Name", "For the charts.");
  private static final SettingSpec<String> GUST =
      SettingSpec.choice(
          "gust",
          "Gust",
          "The random tanh gust; the standard's (iec), which follows the turbulence; or an operating gust that matches the tanh gust.",
          Arrays.stream(GustShape.values()).map(GustShape::key).toList());
  private static final SettingSpec<Boolean> LOSS =
      SettingSpec.flag("grid_loss", "Grid loss", "Whether the grid is lost at a random time.");
  private static final SettingSpec<List<SettingValues>> EVENTS =
      SettingSpec.table(
          "events",
          "Events",
          "The first is the reference. Without any: stationary, grid loss, gust, and both.",
          NAME,
          GUST,
          LOSS);
  private static final SettingSpec<String> RESPONSE =
      SettingSpec.text("response", "Response", "The reduced value to compare, such as stress_max.");
  private static final SettingSpec<Long> SAMPLES =
      SettingSpec.integer("samples", "Samples", "The runs of each event.")
          .within(Range.closed(4, 1_000_000))
          .withDefault("200");
  private static final SettingSpec<Double> EXTREME =
      SettingSpec.number(
              "extreme-gust",
              "One-year gust",
              "The speed Ve1 that bounds the standard's gust; no bound if blank.")
          .withUnit("m/s")
          .within(Range.above(0))
          .optional();
  private static final Output<DataTable> TABLE =
      Output.of(
          "table",
          Ports.TABLE,
          "A row for each sample: its variables, and the response in each event.");

  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.transient-events", "Transient events")
          .category(Conditions.CATEGORY)
          .help(
              "Simulates the same random states of an operating turbine with different gusts, with and without a grid loss, and compares"
                  + " the loads (HIPERWIND D4.2, sections 5.2 and 5.3). Each event is taken to occur, however rare it is.")
          .inputs(LoadSource.INPUT, SitePorts.INPUT, Situations.VARIABLES)
          .settings(
              RESPONSE,
              EVENTS,
              SAMPLES,
              SamplingSpecs.SEED,
              Situations.CUT_IN,
              Situations.CUT_OUT,
              Situations.EARLIEST,
              Situations.LATEST,
              GustShape.DIAMETER,
              GustShape.SCALE,
              EXTREME)
          .outputs(TABLE)
          .build();

  private record Event(String name, GustShape gust, boolean gridLoss) {}

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    if (events(setup).stream().anyMatch(event -> event.gust() == GustShape.IEC)) {
      GustShape.standard(setup, 1, 1);
    }
  }

  private static List<Event> events(StepSetup setup) {
    return setup.get(EVENTS).isEmpty()
        ? List.of(
            new Event("Stationary", GustShape.NONE, false),
            new Event("Grid loss", GustShape.NONE, true),
            new Event("Gust", GustShape.TANH, false),
            new Event("Gust and grid loss", GustShape.TANH, true))
        : setup.get(EVENTS).stream()
            .map(
                row ->
                    new Event(row.get(NAME).strip(), GustShape.ofKey(row.get(GUST)), row.get(LOSS)))
            .toList();
  }

  @Override
  public StepResult run(StepContext context) {
    LoadSource source = context.input(LoadSource.INPUT);
    List<Event> events = events(context);
    int count = context.get(SAMPLES).intValue();
    EventSample sample =
        new EventSample(
            Situations.sectors(context, events.stream().anyMatch(Event::gridLoss)),
            count,
            context.get(SamplingSpecs.SEED));
    List<RunRequest> requests = new ArrayList<>();
    for (Event event : events) {
      for (int k = 0; k < count; k++) {
        requests.add(
            Conditions.request(
                source, conditions(context, source, event, sample.state(k)), sample.seed(k)));
      }
    }
    // One run first, so that a misspelt response costs no more than that.
    Runs first =
        Runs.execute(
            context, source, requests.subList(0, 1), SimulatedFormula.quiet(context.progress()));
    if (first.isSound(0)) {
      first.column(context.get(RESPONSE).strip(), Place.of(RESPONSE));
    }
    Runs runs = Runs.execute(context, source, requests, context.progress());
    Column response = runs.column(context.get(RESPONSE).strip(), Place.of(RESPONSE));
    double[] all = response.values();
    List<double[]> loads =
        IntStream.range(0, events.size())
            .mapToObj(e -> Arrays.copyOfRange(all, e * count, (e + 1) * count))
            .toList();
    List<Data> summaries = new ArrayList<>();
    DataTable table = sample.table();
    for (int e = 0; e < events.size(); e++) {
      Event event = events.get(e);
      summaries.add(
          Data.builder()
              .put("name", event.name())
              .put("gust", event.gust().key())
              .put("grid_loss", event.gridLoss())
              .putAll(sample.summary(loads.get(e), loads.get(0), name -> drives(name, event)))
              .build());
      table = table.with(Column.of(response.name() + "_" + (e + 1), response.unit(), loads.get(e)));
    }
    Data worst =
        summaries.stream()
            .max(
                Comparator.comparingDouble(
                    each -> each.has("mean") ? each.number("mean") : Double.NEGATIVE_INFINITY))
            .orElseThrow();
    StepResult.Builder result =
        StepResult.builder("org.leeway.transient-events")
            .headline("highest mean: " + worst.text("name"))
            .data(
                Data.builder()
                    .put("response", response.name())
                    .put("unit", response.unit().symbol())
                    .put("samples", count)
                    .put("seed", context.get(SamplingSpecs.SEED).longValue())
                    .put("wind_speeds", sample.windSpeeds())
                    .putObjects("events", summaries)
                    .build())
            .output(TABLE, table);
    runs.warnings().forEach(result::warning);
    int[] failed = IntStream.range(0, runs.size()).filter(k -> !runs.isSound(k)).toArray();
    if (failed.length > 0) {
      result.status(
          Status.INCOMPLETE,
          failed.length
              + " of "
              + runs.size()
              + " runs failed and are left out, which may hide high loads. The first, of \""
              + events.get(failed[0] / count).name()
              + "\": "
              + runs.reason(failed[0]));
    }
    return result.build();
  }

  /** Whether a variable can change the load in an event. */
  private static boolean drives(String name, Event event) {
    boolean ofTanh =
        name.equals(GustStatistics.ACCELERATION) || name.equals(GustStatistics.RISE_TIME);
    return !(name.equals(Conditions.GRID_LOSS_TIME) && !event.gridLoss()
        || name.startsWith("gust_") && event.gust() == GustShape.NONE
        || ofTanh && event.gust() == GustShape.IEC);
  }

  private static Map<String, Double> conditions(
      StepContext context, LoadSource source, Event event, Map<String, Double> state) {
    Map<String, Double> own = new HashMap<>();
    if (event.gridLoss()) {
      own.put(Conditions.GRID_LOSS, 1.0);
      own.put(Conditions.GRID_LOSS_TIME, state.getOrDefault(Conditions.GRID_LOSS_TIME, Double.NaN));
    }
    if (event.gust() != GustShape.NONE) {
      TanhGust tanh =
          Conditions.gust(state)
              .filter(gust -> state.containsKey(Conditions.GUST_TIME))
              .orElseThrow(
                  () ->
                      new StepException(
                          "\""
                              + event.name()
                              + "\" has a gust. Wire a Random gust, which also gives its time."));
      double time = state.getOrDefault(Conditions.GUST_TIME, Double.NaN);
      if (event.gust() == GustShape.TANH) {
        own.putAll(
            Map.of(
                Conditions.GUST_TIME,
                time,
                Conditions.GUST_RISE,
                tanh.rise(),
                GustStatistics.RISE_TIME,
                tanh.riseTime()));
      } else {
        own.putAll(
            Conditions.of(
                event.gust().matching(tanh).orElseGet(() -> standard(context, state)), time));
      }
    }
    Conditions.require(source, own.keySet());
    state.forEach(
        (name, value) -> {
          if (!name.startsWith("gust_") && !name.startsWith(Conditions.GRID_LOSS)) {
            own.put(name, value);
          }
        });
    return own;
  }

  private static OperatingGust standard(StepContext context, Map<String, Double> state) {
    if (!state.containsKey(SiteNames.TURBULENCE)) {
      throw new StepException(
          "The standard's gust follows the turbulence, which the site model lacks. Add it there.");
    }
    return GustShape.standard(
        context,
        state.getOrDefault(SiteNames.TURBULENCE, Double.NaN),
        context.find(EXTREME).orElse(Double.POSITIVE_INFINITY)
            - state.getOrDefault(SiteNames.WIND_SPEED, Double.NaN));
  }
}
