package org.leeway.steps.effects.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leeway.longterm.Peaks;
import org.leeway.simulation.ReducedValue;
import org.leeway.simulation.Reduction;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** What extrapolation needs of each run. */
@Component
public final class PeaksStep implements StepType {
  private static final SettingSpec<String> CHANNEL =
      SettingSpec.text("channel", "Channel", "The load to extrapolate.");
  private static final SettingSpec<Long> BLOCKS =
      SettingSpec.integer(
              "blocks",
              "Blocks",
              "Each run is cut into so many; 6 gives the ten-minute maxima of an hour.")
          .within(Range.closed(1, 100))
          .withDefault("6");
  private static final SettingSpec<Long> PEAKS =
      SettingSpec.integer(
              "peaks",
              "Peaks",
              "So many of the largest are kept, each from an excursion of its own above the mean.")
          .within(Range.closed(0, 200))
          .withDefault("20");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.peaks", "Block maxima and peaks")
          .category(Reductions.CATEGORY)
          .help(
              "Gives each run's block maxima and its largest peaks, as the columns NAME_block_1,"
                  + " NAME_peak_1 and so on, for Extrapolation.")
          .instant()
          .settings(CHANNEL, BLOCKS, PEAKS)
          .outputs(Reduction.OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    String channel = context.get(CHANNEL).strip();
    int blocks = context.get(BLOCKS).intValue();
    int peaks = context.get(PEAKS).intValue();
    return Reductions.result(
            List.of(channel),
            "The maxima of " + blocks + " blocks and the " + peaks + " largest peaks of " + channel,
            run -> {
              Load load = Load.of(run, channel);
              double[] time = run.channels().get(0).values();
              return Stream.concat(
                      numbered(load, "_block_", Peaks.blockMaxima(time, load.values(), blocks)),
                      numbered(load, "_peak_", Peaks.largest(load.values(), peaks)))
                  .toList();
            })
        .build();
  }

  private static Stream<ReducedValue> numbered(Load load, String suffix, double[] values) {
    return IntStream.range(0, values.length).mapToObj(i -> load.value(suffix + (i + 1), values[i]));
  }
}
