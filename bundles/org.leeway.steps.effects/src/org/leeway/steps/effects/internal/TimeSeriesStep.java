package org.leeway.steps.effects.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesReader;
import org.leeway.series.TimeWindow;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Some channels of one file, to look at. */
@Component(service = StepType.class)
public final class TimeSeriesStep extends ReadingStep {
  private static final String ID = "org.leeway.time-series";
  private static final int MOST_STRETCHES = 1000;

  /** The share of a step by which a time may be off an even grid. */
  private static final double UNEVEN = 0.1;

  private static final SettingSpec<Path> FILE =
      SettingSpec.file("file", "File", "A series in any format that leeway stats reads.");
  private static final SettingSpec<String> CHANNELS =
      SettingSpec.text("channels", "Channels", "Names with commas between.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Time series")
          .category(Reductions.CATEGORY)
          .help("Draws channels of a file against time, and their power spectra.")
          .settings(FILE, CHANNELS, START_UP, TIME)
          .build();

  @Activate
  public TimeSeriesStep(
      @Reference(
              name = "readers",
              cardinality = ReferenceCardinality.MULTIPLE,
              policyOption = ReferencePolicyOption.GREEDY)
          List<SeriesReader> readers) {
    super(readers);
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    List<String> names = Reductions.required(context, CHANNELS);
    String clock = context.get(TIME).strip();
    List<String> channels = Load.channels(Stream.concat(Stream.of(clock), names.stream()).toList());
    TimeWindow window;
    try {
      window =
          TimeWindow.from(
              read(context.get(FILE), channels, Place.of(FILE)), clock, context.get(START_UP));
    } catch (SeriesException unsound) {
      throw new StepException(unsound.getMessage(), Place.of(FILE));
    }
    StepResult.Builder result = StepResult.builder(ID);
    window.table().warnings().forEach(result::warning);
    double[] times = Load.of(window.table(), TimeWindow.TIME).values();
    double step = window.duration() / (times.length - 1);
    boolean hasSpectrum =
        times.length >= Spectrum.FEWEST_VALUES
            && IntStream.range(0, times.length)
                .allMatch(row -> Math.abs(times[row] - times[0] - row * step) <= UNEVEN * step);
    if (!hasSpectrum) {
      result.warning("A spectrum needs " + Spectrum.FEWEST_VALUES + " rows or more at even steps.");
    }
    List<Data> shown = new ArrayList<>();
    for (String name : names) {
      Load load = Load.of(window.table(), name);
      int[] rows = outline(load.values());
      Data.Builder channel =
          Data.builder()
              .put("name", name)
              .put("unit", load.unit().symbol())
              .put("times", Arrays.stream(rows).mapToDouble(row -> times[row]).toArray())
              .put("values", Arrays.stream(rows).mapToDouble(row -> load.values()[row]).toArray());
      if (hasSpectrum) {
        Spectrum spectrum = Spectrum.of(load.values(), step);
        channel.put("frequency_step", spectrum.spacing()).put("density", spectrum.density());
      }
      shown.add(channel.build());
    }
    return result
        .headline(NumberText.of(window.duration()) + " s in " + times.length + " rows")
        .data(Data.builder().put("rows", times.length).putObjects("channels", shown).build())
        .build();
  }

  /** The lowest and highest row of each stretch, so that a thinned curve keeps every peak. */
  private static int[] outline(double[] values) {
    int stretch = (values.length + MOST_STRETCHES - 1) / MOST_STRETCHES;
    IntStream.Builder rows = IntStream.builder().add(0).add(values.length - 1);
    for (int from = 0; from < values.length; from += stretch) {
      int lowest = from;
      int highest = from;
      for (int row = from; row < Math.min(from + stretch, values.length); row++) {
        lowest = values[row] < values[lowest] ? row : lowest;
        highest = values[row] > values[highest] ? row : highest;
      }
      rows.add(lowest).add(highest);
    }
    return rows.build().sorted().distinct().toArray();
  }
}
