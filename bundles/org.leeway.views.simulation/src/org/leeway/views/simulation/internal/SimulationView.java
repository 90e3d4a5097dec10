package org.leeway.views.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Cell;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The statistics of a simulation's channels in their own units, and the runs that failed. */
@Component
public final class SimulationView implements ResultView {
  @Override
  public String label() {
    return "Channels";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.simulation");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<Data> runs = data.objects("runs");
    List<Data> failed = runs.stream().filter(run -> !run.text("status").equals("ok")).toList();
    List<Section> sections = new ArrayList<>();
    sections.add(
        KeyFigures.of("")
            .with("Simulator", data.text("simulator"))
            .with("Sound runs", (runs.size() - failed.size()) + " of " + runs.size())
            .with("Duration", NumberText.of(data.number("duration")) + " s"));
    if (failed.size() < runs.size()) {
      sections.add(channels(data.object("channels")));
    }
    if (!failed.isEmpty()) {
      Table.Builder table = Table.builder("Failed runs", "Seed", "Reason");
      failed.forEach(
          run -> table.row(Cell.count(run.count("seed")), Cell.text(run.text("reason"))));
      sections.add(table.build());
    }
    return sections;
  }

  private Table channels(Data channels) {
    Table.Builder table =
        Table.builder(
                label(),
                "Channel",
                "Unit",
                "Mean",
                "SD",
                "Min",
                "Max",
                "Mean of maxima",
                "Its error")
            .note(
                "Over the sound runs. The error is the standard error from the scatter of seeds.");
    for (String name : channels.keys()) {
      Data channel = channels.object(name);
      Unit unit = Unit.parse(channel.text("unit"));
      List<Cell> row = new ArrayList<>(List.of(Cell.text(name), Cell.text(unit.symbol())));
      for (String key : List.of("mean", "sd", "min", "max", "mean_max", "mean_max_error")) {
        row.add(Cell.number(unit.fromSi(channel.number(key))));
      }
      table.row(row);
    }
    return table.build();
  }
}
