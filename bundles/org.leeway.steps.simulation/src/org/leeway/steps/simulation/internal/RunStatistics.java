package org.leeway.steps.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import org.leeway.series.Channel;
import org.leeway.series.ChannelStatistics;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.Simulator;
import org.leeway.step.NumberText;
import org.leeway.step.StepException;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Suggestions;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** Reduces one simulation to the statistics of its channels in SI, unless it is unsound. */
final class RunStatistics {
  private RunStatistics() {}

  static Data of(Simulation simulation, ChannelTable output) {
    double[] times = times(channel(output, Simulator.TIME), simulation.duration());
    boolean all = simulation.channels().isEmpty();
    List<Channel> wanted =
        all
            ? output.channels().stream()
                .filter(each -> !Simulator.TIME.equals(each.name()))
                .toList()
            : simulation.channels().stream().map(name -> channel(output, name)).toList();
    List<String> warnings = new ArrayList<>(output.warnings());
    Data.Builder channels = Data.builder();
    for (Channel channel : wanted) {
      try {
        channels.put(channel.name(), statistics(channel, Unit.parse(channel.unit()), times));
      } catch (UnitException unknown) {
        String fault = "The unit \"" + channel.unit() + "\" of " + channel.name() + " is unknown";
        if (!all) {
          throw new StepException(fault + ".");
        }
        warnings.add(fault + ", so the channel is left out.");
      }
    }
    if (channels.build().keys().isEmpty()) {
      throw new StepException("It gave no channel in a known unit besides the time.");
    }
    return Data.builder().put("channels", channels.build()).putTexts("warnings", warnings).build();
  }

  private static Channel channel(ChannelTable output, String name) {
    List<String> names = output.channels().stream().map(Channel::name).toList();
    return output
        .find(name)
        .orElseThrow(
            () ->
                new StepException(
                    ("It gave no channel \"" + name + "\". ")
                        + Suggestions.closest(name, names)
                            .map(meant -> "Did you mean \"" + meant + "\"?")
                            .orElse("It gave " + String.join(", ", names) + ".")));
  }

  private static double[] times(Channel time, double duration) {
    Unit unit = Unit.parse(time.unit());
    if (!unit.dimension().equals(Dimension.TIME)) {
      throw new StepException("Its times have no unit of time.");
    }
    double[] times = new double[time.size()];
    for (int row = 0; row < times.length; row++) {
      times[row] = unit.toSi(time.value(row));
      if (!Double.isFinite(times[row]) || row > 0 && times[row] <= times[row - 1]) {
        throw new StepException("Its times do not rise at row " + (row + 1) + ".");
      }
    }
    double span = times.length < 2 ? 0 : times[times.length - 1] - times[0];
    // A series may end one step early, or up to a step late; the half allows for rounding.
    double slack = times.length < 2 ? 0 : 1.5 * span / (times.length - 1);
    String wanted = NumberText.of(duration) + " s";
    if (span < duration - slack) {
      throw new StepException("It stopped after " + NumberText.of(span) + " s of " + wanted + ".");
    }
    if (span > duration + slack) {
      throw new StepException(
          "It gave " + NumberText.of(span) + " s, so its maxima are not those of " + wanted + ".");
    }
    return times;
  }

  private static Data statistics(Channel channel, Unit unit, double[] times) {
    for (int row = 0; row < times.length; row++) {
      if (!Double.isFinite(channel.value(row))) {
        throw new StepException(
            channel.name() + " is not finite at " + NumberText.of(times[row]) + " s.");
      }
    }
    ChannelStatistics own = channel.statistics();
    if (!Double.isFinite(unit.toSi(own.sd()))) {
      throw new StepException(channel.name() + " has diverged.");
    }
    return Data.builder()
        .put("unit", unit.symbol())
        .put("mean", unit.toSi(own.mean()))
        .put("sd", unit.toSi(own.sd()))
        .put("min", unit.toSi(own.min()))
        .put("max", unit.toSi(own.max()))
        .build();
  }
}
