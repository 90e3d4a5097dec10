package org.leeway.views.table.internal;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.leeway.presentation.Cell;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.osgi.service.component.annotations.Component;

/** The range and moments of each column of a table. */
@Component
public final class SummaryView implements ResultView {
  @Override
  public String label() {
    return "Summary of the columns";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(ShownColumn.TABLE);
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Table.Builder table =
        Table.builder(
            label(), "Column", "Unit", "Values", "Missing", "Mean", "SD", "Min", "Median", "Max");
    for (ShownColumn column : ShownColumn.of(result)) {
      double[] values = column.present();
      table.row(
          Cell.text(column.name()),
          Cell.text(column.unit()),
          Cell.count(values.length),
          Cell.count(column.values().length - values.length),
          Cell.number(StatUtils.mean(values)),
          Cell.number(values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values))),
          Cell.number(StatUtils.min(values)),
          Cell.number(StatUtils.percentile(values, 50)),
          Cell.number(StatUtils.max(values)));
    }
    return List.of(
        table
            .note(
                "These describe the rows. They estimate the moments of a variable or response only"
                    + " if the rows were sampled from the distribution.")
            .build()
            .withoutEmptyColumns());
  }
}
