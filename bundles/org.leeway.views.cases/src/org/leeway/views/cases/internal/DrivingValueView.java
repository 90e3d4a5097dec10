package org.leeway.views.cases.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The response across a bin, with the value that drives it. */
@Component
public final class DrivingValueView implements ResultView {
  @Override
  public String label() {
    return "Search";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.driving-value");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Unit across = Unit.parse(data.text("variable_unit"));
    Unit up = Unit.parse(data.text("unit"));
    String note =
        (NumberText.of(data.number("response"), up) + " at the driving value, and ")
            + (NumberText.of(data.number("centre_response"), up) + " at the centre.")
            + (data.flag("at_edge")
                ? " It is worst at an edge, so the next bin may be worse."
                : "");
    return List.of(
        Chart.of(
                "Across the bin",
                Axis.linear(data.text("variable"), across.symbol()),
                Axis.linear(data.text("function"), up.symbol()))
            .with(
                Series.markedLine(
                    data.text("function"),
                    Arrays.stream(data.numbers("values")).map(across::fromSi).toArray(),
                    Arrays.stream(data.numbers("responses")).map(up::fromSi).toArray()))
            .withMarkAtX("Driving value", across.fromSi(data.number("value")))
            .withNote(note));
  }
}
