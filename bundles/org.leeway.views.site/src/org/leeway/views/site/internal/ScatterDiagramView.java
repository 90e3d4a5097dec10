package org.leeway.views.site.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.presentation.Cell;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** A scatter diagram as engineers print it, and its lumped states. */
@Component
public final class ScatterDiagramView implements ResultView {
  @Override
  public String label() {
    return "Scatter diagram";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.scatter-diagram");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Shown down = Shown.of(data.objects("axes").get(0));
    Shown across = Shown.of(data.objects("axes").get(1));
    double[] rows = down.data().numbers("cells");
    double[] columns = across.data().numbers("cells");
    double[] shares = data.numbers("shares");
    double[] used = Arrays.stream(columns).distinct().sorted().toArray();
    List<String> headings = new ArrayList<>(List.of(down.heading()));
    Arrays.stream(used).forEach(cell -> headings.add(range(cell, across)));
    Table.Builder table =
        Table.builder("Share of the time (%)", headings)
            .note(
                "Across: "
                    + across.heading()
                    + ". From "
                    + data.count("states")
                    + " states of the "
                    + data.text("source")
                    + ".");
    for (double row : Arrays.stream(rows).distinct().sorted().toArray()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.text(range(row, down))));
      Arrays.stream(used).forEach(column -> cells.add(Cell.EMPTY));
      IntStream.range(0, rows.length)
          .filter(k -> rows[k] == row)
          .forEach(
              k ->
                  cells.set(
                      1 + Arrays.binarySearch(used, columns[k]),
                      Cell.number(
                          100 * shares[k],
                          NumberText.of(100 * shares[k], shares[k] < 1e-3 ? 1 : 3))));
      table.row(cells);
    }
    return List.of(
        table.build(),
        Shown.table(
            "Lumped states",
            "Each does the wave fatigue of its bin on an S-N curve of slope "
                + NumberText.of(data.number("slope"))
                + ", if stress follows the wave height.",
            Shown.columns(data, "lumped")));
  }

  private static String range(double cell, Shown axis) {
    double step = axis.data().number("step");
    return NumberText.of(cell * step) + "–" + NumberText.of((cell + 1) * step);
  }
}
