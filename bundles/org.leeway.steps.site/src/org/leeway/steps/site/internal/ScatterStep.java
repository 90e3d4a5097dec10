package org.leeway.steps.site.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.ports.SitePorts;
import org.leeway.probability.RandomStream;
import org.leeway.site.Conversions;
import org.leeway.site.SiteModel;
import org.leeway.site.SiteNames;
import org.leeway.site.StateRecord;
import org.leeway.site.internal.summary.ScatterDiagram;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Counts a site's states into a scatter diagram, and lumps them for fatigue. */
@Component(service = StepType.class)
public final class ScatterStep extends SiteStep {
  private static final int MOST_CELLS = 20_000;
  private static final SettingSpec<String> SOURCE =
      SettingSpec.choice(
          "source",
          "Source",
          "auto counts a fitted model's record, and samples any other model.",
          List.of("auto", "model"));
  private static final SettingSpec<Double> WIND = width("wind-step", "wind speed", "m/s", "2 m/s");
  private static final SettingSpec<Double> HEIGHT = width("height-step", "wave height", "m", "1 m");
  private static final SettingSpec<Double> PERIOD = width("period-step", "wave period", "s", "1 s");
  private static final SettingSpec<Double> SLOPE =
      SettingSpec.number(
              "slope",
              "S-N slope",
              "The exponent m for which a lumped state does the damage of its bin.")
          .within(Range.closed(1, 20))
          .withDefault("4");
  private static final SettingSpec<Long> SAMPLES =
      SettingSpec.integer("samples", "Samples", "The number of states that are drawn from a model.")
          .within(Range.closed(1000, 10_000_000))
          .withDefault("200000");
  private static final SettingSpec<Long> SEED =
      SettingSpec.integer("seed", "Seed", "For those states.").withDefault("1");
  private static final Output<DataTable> CELLS =
      Output.of("cells", Ports.TABLE, "The mean state of each cell, with its weight.");
  private static final Output<DataTable> LUMPED =
      Output.of(
          "lumped",
          Ports.TABLE,
          "One damage-equivalent state for each bin of wind speed, or else of wave height.");

  /** Describes the step. */
  public ScatterStep() {
    super(
        StepDescription.builder("org.leeway.scatter-diagram", "Scatter diagram")
            .category(CATEGORY)
            .help(
                "The share of the time in each cell of wind speed, wave height and period, and a few lumped states that do the same wave fatigue.")
            .inputs(SitePorts.INPUT)
            .settings(SOURCE, WIND, HEIGHT, PERIOD, SLOPE, SAMPLES, SEED)
            .outputs(LUMPED, CELLS)
            .build());
  }

  private static SettingSpec<Double> width(
      String name, String quantity, String unit, String usual) {
    return SettingSpec.number(
            name, "Step of " + quantity, "The width of a cell; the first starts at 0.")
        .withUnit(unit)
        .within(Range.atLeast(0.05))
        .withDefault(usual);
  }

  @Override
  StepResult compute(StepContext context) {
    SiteModel site = context.input(SitePorts.INPUT);
    Map<String, Double> widths = new LinkedHashMap<>();
    widths.put(SiteNames.WIND_SPEED, context.get(WIND));
    widths.put(SiteNames.WAVE_HEIGHT, context.get(HEIGHT));
    widths.put(
        site.indexOf(SiteNames.PEAK_PERIOD) < 0
            ? SiteNames.ZERO_CROSSING_PERIOD
            : SiteNames.PEAK_PERIOD,
        context.get(PERIOD));
    widths.keySet().retainAll(site.names());
    if (widths.size() < 2) {
      throw new StepException(
          "A scatter diagram needs two of wind speed, wave height and wave period in the site model.");
    }
    Optional<StateRecord> record = site.record().filter(each -> context.get(SOURCE).equals("auto"));
    double[][] x =
        record.isPresent()
            ? IntStream.range(0, site.dimension())
                .mapToObj(record.get()::values)
                .toArray(double[][]::new)
            : sample(site, context);
    ScatterDiagram diagram = new ScatterDiagram(site.names(), x);
    List<Map<String, Double>> cells = diagram.cells(widths);
    if (cells.size() > MOST_CELLS) {
      throw new StepException(
          "The diagram would have " + cells.size() + " cells. Take wider steps.", Place.of(HEIGHT));
    }
    List<String> names = List.copyOf(widths.keySet());
    DataTable lumped =
        table(diagram.lumped(only(widths, names.subList(0, 1)), context.get(SLOPE)), site);
    List<String> shown = names.subList(names.size() - 2, names.size());
    List<Map<String, Double>> plane = diagram.cells(only(widths, shown));
    List<Data> axes =
        shown.stream()
            .map(
                name -> {
                  double width = widths.getOrDefault(name, Double.NaN);
                  return Data.builder()
                      .put("name", name)
                      .put("unit", SiteNames.unit(name).symbol())
                      .put("step", width)
                      .put(
                          "cells",
                          plane.stream()
                              .mapToDouble(
                                  cell ->
                                      ScatterDiagram.cell(
                                          cell.getOrDefault(name, Double.NaN), width))
                              .toArray())
                      .build();
                })
            .toList();
    return StepResult.builder("org.leeway.scatter-diagram")
        .headline(
            SiteData.count(cells.size(), "cell")
                + ", "
                + SiteData.count(lumped.rows(), "lumped state"))
        .data(
            Data.builder()
                .put("source", record.isPresent() ? "record" : "model")
                .put("states", x[0].length)
                .put("slope", context.get(SLOPE).doubleValue())
                .putObjects("axes", axes)
                .put(
                    "shares",
                    plane.stream()
                        .mapToDouble(cell -> cell.getOrDefault(ScatterDiagram.WEIGHT, 0.0))
                        .toArray())
                .put("lumped", lumped.toData())
                .build())
        .output(CELLS, table(cells, site))
        .output(LUMPED, lumped)
        .build();
  }

  private static Map<String, Double> only(Map<String, Double> widths, List<String> names) {
    Map<String, Double> kept = new HashMap<>(widths);
    kept.keySet().retainAll(names);
    return kept;
  }

  private static DataTable table(List<Map<String, Double>> states, SiteModel site) {
    return SiteData.table(
        "state", states.stream().map(Conversions::conditions).toList(), SiteData.units(site));
  }

  private static double[][] sample(SiteModel site, StepContext context) {
    int count = context.get(SAMPLES).intValue();
    double[][] x = new double[site.dimension()][count];
    site.sample(RandomStream.of(context.get(SEED), 0), x, count);
    for (int i = 0; i < x.length; i++) {
      if (!Arrays.stream(x[i]).allMatch(Double::isFinite)) {
        throw new StepException(
            "In some states the arguments of "
                + site.names().get(i)
                + " define no law. Bound its formulas.");
      }
    }
    return x;
  }
}
