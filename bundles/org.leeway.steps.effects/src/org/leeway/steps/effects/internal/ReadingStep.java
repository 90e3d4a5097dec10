package org.leeway.steps.effects.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesFiles;
import org.leeway.series.SeriesReader;
import org.leeway.simulation.Simulator;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepException;
import org.leeway.step.StepType;
import org.leeway.step.Versions;

/** A step that reads files through the installed readers. */
abstract class ReadingStep implements StepType {
  static final SettingSpec<Double> START_UP =
      SettingSpec.number("start-up", "Start-up", "Rows before this time are dropped.")
          .withUnit("s")
          .withDefault("0 s");
  static final SettingSpec<String> TIME =
      SettingSpec.text("time", "Time channel", "Without a unit, its values are seconds.")
          .withDefault(Simulator.TIME);

  private final List<SeriesReader> readers;

  ReadingStep(List<SeriesReader> readers) {
    this.readers = List.copyOf(readers);
  }

  @Override
  public final String externalVersions() {
    return readers.stream()
        .map(reader -> Versions.of(reader.getClass()))
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }

  final ChannelTable read(Path file, List<String> channels, Place place) {
    try {
      return SeriesFiles.of(readers).read(file, channels);
    } catch (SeriesException fault) {
      throw new StepException(fault.getMessage(), place);
    }
  }
}
