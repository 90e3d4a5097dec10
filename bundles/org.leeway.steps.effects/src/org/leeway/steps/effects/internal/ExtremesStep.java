package org.leeway.steps.effects.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.leeway.series.Channel;
import org.leeway.series.ChannelStatistics;
import org.leeway.simulation.ReducedValue;
import org.leeway.simulation.Reduction;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** The statistics of channels, and what else acts when they peak. */
@Component
public final class ExtremesStep implements StepType {
  private static final SettingSpec<String> CHANNELS =
      SettingSpec.text("channels", "Channels", "Names with commas between.");
  private static final SettingSpec<String> CONCURRENT =
      SettingSpec.text(
              "concurrent", "Acting with them", "Channels to read at each maximum and minimum.")
          .optional();
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.extremes", "Extremes")
          .category(Reductions.CATEGORY)
          .help(
              "Gives each run's mean, standard deviation, minimum and maximum of some channels,"
                  + " and the loads that act at the instant of each extreme.")
          .instant()
          .settings(CHANNELS, CONCURRENT)
          .outputs(Reduction.OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    List<String> own = Reductions.required(context, CHANNELS);
    List<String> others = context.items(CONCURRENT);
    return Reductions.result(
            Stream.concat(own.stream(), others.stream()).toList(),
            "Mean, standard deviation (over n), minimum and maximum of " + String.join(", ", own),
            run -> {
              List<Load> acting = others.stream().map(name -> Load.of(run, name)).toList();
              return own.stream().flatMap(name -> values(Load.of(run, name), acting)).toList();
            })
        .build();
  }

  private static Stream<ReducedValue> values(Load load, List<Load> acting) {
    double[] series = load.values();
    int lowest = 0;
    int highest = 0;
    for (int row = 1; row < series.length; row++) {
      lowest = series[row] < series[lowest] ? row : lowest;
      highest = series[row] > series[highest] ? row : highest;
    }
    ChannelStatistics statistics = Channel.of(load.name(), "", series).statistics();
    List<ReducedValue> values = new ArrayList<>();
    values.add(load.value("_mean", statistics.mean()));
    values.add(load.value("_sd", statistics.sd()));
    values.add(load.value("_min", series[lowest]));
    values.add(load.value("_max", series[highest]));
    for (Load other : acting) {
      if (!other.name().equals(load.name())) {
        values.add(other.value("_at_" + load.name() + "_min", other.values()[lowest]));
        values.add(other.value("_at_" + load.name() + "_max", other.values()[highest]));
      }
    }
    return values.stream();
  }
}
