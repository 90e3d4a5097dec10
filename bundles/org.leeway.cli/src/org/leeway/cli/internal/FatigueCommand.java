package org.leeway.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.fatigue.Cycles;
import org.leeway.fatigue.Rainflow;
import org.leeway.fatigue.Residue;
import org.leeway.fatigue.SnCurve;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesFiles;
import org.leeway.series.SeriesReader;
import org.leeway.series.TimeWindow;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code leeway fatigue}. */
@Command(
    name = "fatigue",
    description = "Count a channel's rainflow cycles, and give its damage-equivalent load.")
final class FatigueCommand implements Callable<Integer> {
  private final LeewayCommand root;

  @Parameters(paramLabel = "FILE", description = "A file that an installed reader knows.")
  Path file = Path.of("");

  @Option(names = "--channel", required = true, paramLabel = "NAME", description = "What to count.")
  String name = "";

  @Option(names = "--m", required = true, paramLabel = "SLOPE", description = "The S-N exponent.")
  double slope;

  @Option(
      names = "--neq",
      paramLabel = "N",
      description = "The number of equivalent cycles; by default one a second.")
  Optional<Double> equivalentCycles = Optional.empty();

  @Option(names = "--skip", paramLabel = "SECONDS", description = "Drop the rows before this time.")
  Optional<Double> skip = Optional.empty();

  @Option(names = "--time", paramLabel = "NAME", description = "The channel of times, if not Time.")
  Optional<String> time = Optional.empty();

  @Option(
      names = "--residue",
      paramLabel = "RULE",
      description = "half (the default) counts what is left as half cycles; repeat closes it.")
  String residue = Residue.HALF.key();

  @Mixin CurveOptions curve = new CurveOptions();

  FatigueCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    Residue rule =
        Residue.ofKey(residue).orElseThrow(() -> BadInput.of("--residue", "Give half or repeat."));
    CurveOptions.positive("--m", slope);
    equivalentCycles.ifPresent(given -> CurveOptions.positive("--neq", given));
    Optional<SnCurve> snCurve = curve.curve();
    Optional<TimeWindow> window = timed();
    ChannelTable table = window.map(TimeWindow::table).orElseGet(this::untimed);
    List<String> warnings = new ArrayList<>(table.warnings());
    if (window.isEmpty() && equivalentCycles.isEmpty()) {
      warnings.add("No channel Time can be read, so N_eq is 1. Give --neq or --time.");
    }
    Channel channel = table.find(name).orElseThrow();
    double duration = window.map(TimeWindow::duration).orElse(Double.NaN);
    double neq = equivalentCycles.orElse(window.isPresent() ? duration : 1);
    Cycles cycles = Rainflow.count(channel.values(), rule);
    Data.Builder answer =
        Data.builder()
            .put("status", Status.OK.key())
            .put("channel", name)
            .put("unit", channel.unit())
            .put("residue", rule.key())
            .put("m", slope)
            .put("neq", neq)
            .put("duration", duration)
            .put("frequency", neq / duration)
            .put("del", cycles.equivalentRange(slope, neq))
            .put("total_cycles", cycles.total());
    snCurve.ifPresent(
        given -> answer.put("damage", Rainflow.count(curve.stresses(channel), rule).damage(given)));
    warnings.forEach(warning -> root.terminal.err().println("warning: " + warning));
    if (root.json) {
      root.terminal.out().println(json(answer.putTexts("warnings", warnings).build(), cycles));
    } else {
      print(answer.build());
    }
    return LeewayCommand.DONE;
  }

  /** Nothing, if the file has no times and no option needs them. */
  private Optional<TimeWindow> timed() {
    String clock = time.orElse(TimeWindow.TIME);
    ChannelTable table;
    try {
      table = files().read(file, Stream.of(name, clock).distinct().toList());
    } catch (SeriesException fault) {
      if (time.isPresent() || skip.isPresent()) {
        throw BadInput.of("", fault.getMessage());
      }
      return Optional.empty();
    }
    try {
      return Optional.of(TimeWindow.from(table, clock, skip.orElse(Double.NEGATIVE_INFINITY)));
    } catch (SeriesException fault) {
      throw BadInput.of("", file + ": " + fault.getMessage());
    }
  }

  private ChannelTable untimed() {
    try {
      ChannelTable table = files().read(file, List.of(name));
      for (int row = 0; row < table.rows(); row++) {
        if (Double.isNaN(table.channels().get(0).value(row))) {
          throw BadInput.of("", file + ": " + name + " has no value in row " + (row + 1) + ".");
        }
      }
      return table;
    } catch (SeriesException fault) {
      throw BadInput.of("", fault.getMessage());
    }
  }

  private static SeriesFiles files() {
    return SeriesFiles.of(Services.all(SeriesReader.class));
  }

  /** Data holds no lists of lists, so the pairs are added to its text. */
  private static String json(Data answer, Cycles cycles) {
    String pairs =
        cycles.countsByRange().entrySet().stream()
            .map(pair -> "[" + pair.getKey() + ", " + pair.getValue() + "]")
            .collect(Collectors.joining(", "));
    String text = answer.toJson();
    return text.substring(0, text.lastIndexOf('}')).stripTrailing()
        + (",\n  \"cycles\": [" + pairs + "]\n}");
  }

  private void print(Data answer) {
    double frequency = answer.number("frequency");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("DEL (range)", NumberText.of(answer.number("del"), 7) + " " + answer.text("unit")));
    rows.add(List.of("m", NumberText.of(slope)));
    rows.add(
        List.of(
            "N_eq",
            NumberText.of(answer.number("neq"), 7)
                + (Double.isNaN(frequency) ? "" : " (" + NumberText.of(frequency) + " Hz)")));
    rows.add(List.of("Cycles", NumberText.of(answer.number("total_cycles"), 10)));
    rows.add(List.of("Residue", residue.equals("half") ? "half cycles" : "repeated history"));
    if (answer.has("damage")) {
      rows.add(List.of("Damage", NumberText.of(answer.number("damage"))));
    }
    root.terminal.table("", rows);
  }
}
