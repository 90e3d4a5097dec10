package com.example.leeway;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** A result view: it says what to show, and Leeway draws it in the window and in the report. */
@Component
public final class VarianceView implements ResultView {
  @Override
  public String label() {
    return "Shares of the variance";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(MeanValueStep.ID);
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<Data> parts = data.objects("parts");
    List<String> names = parts.stream().map(part -> part.text("name")).toList();
    double[] shares =
        parts.stream()
            .mapToDouble(part -> 100 * part.number("variance") / data.number("variance"))
            .toArray();
    return List.of(
        KeyFigures.of("")
            .with("Cornell index", NumberText.index(data.number("beta")))
            .with("Failure probability", NumberText.probability(data.number("pf"))),
        Chart.of(label(), Axis.categories("Variable", names), Axis.linear("Share", "%"))
            .with(Series.bars("Share", shares)));
  }
}
