package org.leeway.views.effects.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.presentation.Cell;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The file behind each row of a table of runs, and why any run failed. */
@Component
public final class RunsView implements ResultView {
  @Override
  public String label() {
    return "Runs";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.table");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    List<Data> runs = result.data().objects("runs");
    boolean files = !runs.isEmpty() && runs.get(0).has("file");
    if (runs.isEmpty() || !files && !runs.get(0).has("request")) {
      return List.of();
    }
    Table.Builder table = Table.builder(label(), "Row", files ? "File" : "Run", "Status", "Reason");
    IntStream.range(0, runs.size())
        .boxed()
        // The table of conditions says all of a sound simulation.
        .filter(row -> files || !runs.get(row).text("reason").isEmpty())
        .sorted(Comparator.comparing(row -> runs.get(row).text("reason").isEmpty()))
        .forEach(
            row ->
                table.row(
                    Cell.count(row + 1),
                    Cell.text(runs.get(row).text(files ? "file" : "request")),
                    Cell.text(runs.get(row).text("status")),
                    Cell.text(runs.get(row).text("reason"))));
    if (!files && runs.stream().allMatch(run -> run.text("reason").isEmpty())) {
      return List.of();
    }
    String note = files ? "Failed runs come first." : "These runs failed, and enter no statistic.";
    return List.of(table.note(note).build().withoutEmptyColumns());
  }
}
