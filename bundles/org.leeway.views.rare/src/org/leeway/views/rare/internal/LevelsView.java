package org.leeway.views.rare.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The levels of g that led to failure, which trace the lower tail of its law. */
@Component
public final class LevelsView implements ResultView {

  @Override
  public String label() {
    return "Levels";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.rare");
  }

  @Override
  public int rank() {
    return 25;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data levels = result.data().object("levels");
    if (levels.numbers("threshold").length < 2) {
      return List.of();
    }
    String symbol = levels.text("unit");
    Unit unit = symbol.isEmpty() ? Unit.ONE : Unit.parse(symbol);
    double[] thresholds = Arrays.stream(levels.numbers("threshold")).map(unit::fromSi).toArray();
    return List.of(
        Chart.of(
                label(),
                Axis.linear("Level of g", symbol),
                Axis.logarithmic("Probability at or below it", ""))
            .with(Series.markedLine("Level", thresholds, levels.numbers("probability")))
            .withMarkAtX("Failure", 0)
            .withNote("From the first descent, so rougher than the answer."));
  }
}
