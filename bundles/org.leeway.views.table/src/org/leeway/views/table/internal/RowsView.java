package org.leeway.views.table.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.presentation.Cell;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.osgi.service.component.annotations.Component;

/** A table itself, to read and to export. */
@Component
public final class RowsView implements ResultView {
  @Override
  public String label() {
    return "Rows";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(ShownColumn.TABLE);
  }

  @Override
  public int rank() {
    return 90;
  }

  @Override
  public List<Section> sections(StepResult result) {
    List<ShownColumn> columns = ShownColumn.of(result);
    if (columns.isEmpty()) {
      return List.of();
    }
    Table.Builder table =
        Table.builder(
            label(),
            columns.stream().map(each -> Table.heading(each.name(), each.unit())).toList());
    IntStream.range(0, columns.get(0).values().length)
        .forEach(
            row ->
                table.row(columns.stream().map(each -> Cell.number(each.values()[row])).toList()));
    return List.of(table.build());
  }
}
