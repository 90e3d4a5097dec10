package org.leeway.steps.simulation.internal;

import java.util.List;
import org.leeway.series.Channel;
import org.leeway.series.ChannelStatistics;
import org.leeway.step.StepException;
import org.leeway.step.data.Data;

/** Joins the statistics of runs that differ in their seeds alone, each with the same weight. */
final class SeedStatistics {
  private SeedStatistics() {}

  /** Takes the statistics by channel of at least one run, and gives the same for all together. */
  static Data of(List<Data> runs) {
    Data first = runs.get(0);
    if (runs.stream().anyMatch(run -> !run.keys().equals(first.keys()))) {
      throw new StepException("The runs gave different channels. Name those that you need.");
    }
    Data.Builder channels = Data.builder();
    for (String name : first.keys()) {
      channels.put(name, channel(runs.stream().map(run -> run.object(name)).toList()));
    }
    return channels.build();
  }

  private static Data channel(List<Data> runs) {
    ChannelStatistics means = across(runs, "mean");
    ChannelStatistics sds = across(runs, "sd");
    ChannelStatistics minima = across(runs, "min");
    ChannelStatistics maxima = across(runs, "max");
    // The variance of all values is the mean variance within runs plus that of their means.
    double sd = Math.hypot(Math.hypot(sds.mean(), sds.sd()), means.sd());
    double root = runs.size() > 1 ? Math.sqrt(runs.size() - 1) : Double.NaN;
    return Data.builder()
        .put("unit", runs.get(0).text("unit"))
        .put("mean", means.mean())
        .put("sd", sd)
        .put("min", minima.min())
        .put("max", maxima.max())
        .put("mean_min", minima.mean())
        .put("mean_min_error", minima.sd() / root)
        .put("mean_max", maxima.mean())
        .put("mean_max_error", maxima.sd() / root)
        .build();
  }

  private static ChannelStatistics across(List<Data> runs, String key) {
    return Channel.of(key, "", runs.stream().mapToDouble(run -> run.number(key)).toArray())
        .statistics();
  }
}
