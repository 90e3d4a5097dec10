package org.leeway.views.rare.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.leeway.presentation.Cell;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Where in the failure domain the importance samples were centred. */
@Component
public final class RegionsView implements ResultView {
  private static final int MAX_COLUMNS = 6;

  @Override
  public String label() {
    return "Regions of failure";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.rare");
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data regions = result.data().object("regions");
    double[] shares = regions.numbers("share");
    int shown = Math.min(MAX_COLUMNS, shares.length);
    if (shown == 0) {
      return List.of();
    }
    List<String> headings = new ArrayList<>(List.of("At the centre of region"));
    IntStream.rangeClosed(1, shown).forEach(number -> headings.add(String.valueOf(number)));
    Table.Builder table = Table.builder(label(), headings);
    table.row(
        row(
            "Rough share of Pf (%)",
            shares, shown, share -> Cell.number(100 * share, NumberText.of(100 * share, 2))));
    table.row(
        row("Distance from the median point", regions.numbers("distance"), shown, Cell::index));
    for (Data variable : regions.objects("variables")) {
      String symbol = variable.text("unit");
      Unit unit = symbol.isEmpty() ? Unit.ONE : Unit.parse(symbol);
      table.row(
          row(
              Table.heading(variable.text("name"), symbol),
              variable.numbers("x"),
              shown,
              si -> Cell.number(unit.fromSi(si))));
    }
    long count = regions.count("count");
    String which = count > shown ? "The " + shown + " largest of " + count + ". " : "";
    String note =
        "A curved region can have several centres. Distances are in standard normal space.";
    return List.of(table.note(which + note).build());
  }

  private static List<Cell> row(
      String heading, double[] values, int shown, Function<Double, Cell> cell) {
    List<Cell> cells = new ArrayList<>(List.of(Cell.text(heading)));
    Arrays.stream(values, 0, shown).forEach(value -> cells.add(cell.apply(value)));
    return cells;
  }
}
