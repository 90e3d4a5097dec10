package org.leeway.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.leeway.series.ChannelStatistics;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesFiles;
import org.leeway.series.SeriesReader;
import org.leeway.series.SeriesSummary;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code leeway stats}. */
@Command(
    name = "stats",
    description = "Give the statistics of a series or table, in the file's own units.")
final class StatsCommand implements Callable<Integer> {
  private final LeewayCommand root;

  @Parameters(paramLabel = "FILE", description = "A file that an installed reader knows.")
  Path file = Path.of("");

  @Option(names = "--channel", paramLabel = "NAME", description = "Read only this channel.")
  List<String> channels = new ArrayList<>();

  StatsCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    SeriesSummary summary;
    try {
      summary = SeriesFiles.of(Services.all(SeriesReader.class)).summarise(file, channels);
    } catch (SeriesException fault) {
      throw BadInput.of("", fault.getMessage());
    }
    List<String> warnings = new ArrayList<>(summary.warnings());
    for (ChannelStatistics channel : summary.channels()) {
      if (channel.missing() > 0) {
        warnings.add(
            (channel.name() + " has no value in " + channel.missing() + " of " + summary.rows())
                + " rows, which are left out.");
      }
    }
    warnings.forEach(warning -> root.terminal.err().println("warning: " + warning));
    if (root.json) {
      root.terminal.out().println(answer(summary, warnings).toJson());
    } else {
      print(summary);
    }
    return LeewayCommand.DONE;
  }

  private static Data answer(SeriesSummary summary, List<String> warnings) {
    Data.Builder channels = Data.builder();
    for (ChannelStatistics channel : summary.channels()) {
      channels.put(
          channel.name(),
          Data.builder()
              .put("unit", channel.unit())
              .put("mean", channel.mean())
              .put("sd", channel.sd())
              .put("min", channel.min())
              .put("max", channel.max())
              .put("missing", channel.missing())
              .build());
    }
    return Data.builder()
        .put("status", Status.OK.key())
        .put("format", summary.format())
        .put("rows", summary.rows())
        .put("channels", channels.build())
        .putTexts("warnings", warnings)
        .build();
  }

  private void print(SeriesSummary summary) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Channel", "Unit", "Mean", "SD", "Min", "Max"));
    for (ChannelStatistics channel : summary.channels()) {
      rows.add(
          List.of(
              channel.name(),
              channel.unit(),
              NumberText.of(channel.mean()),
              NumberText.of(channel.sd()),
              NumberText.of(channel.min()),
              NumberText.of(channel.max())));
    }
    root.terminal.out().println(summary.format() + ", rows: " + summary.rows());
    root.terminal.table("  ", rows);
  }
}
