package org.leeway.views.form.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** How the reliability index changes with each argument of each distribution. */
@Component
public final class SensitivityView implements ResultView {
  private static final int MOST_BARS = 10;

  @Override
  public String label() {
    return "Sensitivities";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.form", "org.leeway.sorm");
  }

  @Override
  public int rank() {
    return 50;
  }

  @Override
  public List<Section> sections(StepResult result) {

    List<Data> all = result.data().objects("sensitivities");
    if (all.isEmpty()) {
      return List.of();
    }
    Table.Builder table =
        Table.builder(
                label(),
                "Variable",
                "Argument",
                "Value",
                "Unit",
                "dβ per unit",
                "Change in β for +1 %")
            .note("Derivatives of FORM's β by one argument, with the others held.");
    for (Data each : all) {
      Unit unit = Unit.parse(each.text("unit"));
      table.row(
          Cell.text(each.text("variable")),
          Cell.text(each.text("argument")),
          Cell.number(unit.fromSi(each.number("value"))),
          Cell.text(unit.symbol()),
          threeDigits(each.number("dbeta") * unit.toSi(1)),
          threeDigits(perPercent(each)));
    }
    List<Data> largest =
        all.stream()
            .filter(each -> Math.abs(perPercent(each)) > 0)
            .sorted(Comparator.comparingDouble(each -> -Math.abs(perPercent(each))))
            .limit(MOST_BARS)
            .toList();
    Table filled = table.build().withoutEmptyColumns();
    return largest.isEmpty() ? List.of(filled) : List.of(chart(largest), filled);
  }

  private static Chart chart(List<Data> largest) {
    List<String> names =
        largest.stream().map(each -> each.text("variable") + ": " + each.text("argument")).toList();
    return Chart.of(
            "Largest sensitivities",
            Axis.categories("Argument", names),
            Axis.linear("Change in β when the argument grows by 1 %", ""))
        .with(
            Series.bars(
                "Change in β",
                largest.stream().mapToDouble(SensitivityView::perPercent).toArray()));
  }

  private static double perPercent(Data sensitivity) {
    return sensitivity.number("dbeta") * sensitivity.number("value") / 100;
  }

  private static Cell threeDigits(double value) {
    return Cell.number(value, NumberText.of(value, 3));
  }
}
