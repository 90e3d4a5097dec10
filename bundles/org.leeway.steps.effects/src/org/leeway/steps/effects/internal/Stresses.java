package org.leeway.steps.effects.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.ReducedValue;
import org.leeway.simulation.Simulator;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.stress.StressMap;
import org.leeway.stress.StressPeak;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/** A stress map with the channels that load it; a blank one stands for no load. */
record Stresses(StressMap map, List<String> loads, List<Dimension> dimensions) {
  static final PortType<Stresses> PORT =
      PortType.of("org.leeway.stresses", "stresses", Stresses.class);
  static final Output<Stresses> OUTPUT =
      Output.of("stresses", PORT, "The stresses at each point, for the Fatigue damage step.");
  static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Column name", "What the names of its columns start with.")
          .withDefault("stress");

  private static final Unit MEGAPASCAL = Unit.parse("MPa");

  List<String> given() {
    return loads.stream().filter(load -> !load.isEmpty()).toList();
  }

  double[][] series(ChannelTable run) {
    double[][] series = new double[loads.size()][];
    for (int k = 0; k < series.length; k++) {
      if (loads.get(k).isEmpty()) {
        series[k] = new double[run.rows()];
      } else {
        Load load = Load.of(run, loads.get(k));
        load.require(dimensions.get(k));
        series[k] = load.values();
      }
    }
    return series;
  }

  StepResult.Builder result(StepSetup setup, String where) {
    String name = Reductions.name(setup, NAME) + "_max";
    return Reductions.result(
            given(),
            "The largest von Mises stress over time and " + map.points() + " points " + where,
            run -> peak(name, run))
        .output(OUTPUT, this);
  }

  private List<ReducedValue> peak(String name, ChannelTable run) {
    StressPeak peak = map.peak(series(run));
    List<ReducedValue> values = new ArrayList<>();
    values.add(ReducedValue.of(name, MEGAPASCAL, peak.stress()));
    values.add(ReducedValue.of("point_at_" + name, Unit.ONE, peak.point() + 1));
    Stream.concat(Stream.of(Simulator.TIME), given().stream())
        .distinct()
        .map(text -> Load.of(run, text))
        .forEach(load -> values.add(load.value("_at_" + name, load.values()[peak.step()])));
    return values;
  }
}
