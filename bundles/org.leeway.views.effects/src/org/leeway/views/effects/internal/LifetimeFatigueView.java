package org.leeway.views.effects.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The damage over the life, and where it comes from. */
@Component
public final class LifetimeFatigueView implements ResultView {
  private static final Unit YEAR = Unit.parse("year");

  @Override
  public String label() {
    return "Lifetime fatigue";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.lifetime-fatigue");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    ShownTable bins = ShownTable.of(data);
    double[] damage = bins.si("damage");
    int[] ranked =
        Arrays.stream(bins.allRows())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -damage[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    Axis axis = Axis.linear("Damage in " + NumberText.of(data.number("life"), YEAR), "");
    List<Section> sections = new ArrayList<>();
    sections.add(
        KeyFigures.of("")
            .with(axis.title(), NumberText.of(data.number("damage")))
            .with("Standard error from seeds", NumberText.of(data.number("damage_error")))
            .with("Fatigue life", NumberText.of(data.number("fatigue_life"), YEAR))
            .with("Share of the life covered", NumberText.of(data.number("coverage"))));
    sections.add(bins.bars("Damage by bin", "damage", axis, data.texts("bins"), ranked));
    double[] points = data.numbers("points");
    if (points.length > 1) {
      double[] numbers = IntStream.rangeClosed(1, points.length).asDoubleStream().toArray();
      sections.add(
          Chart.of("Damage by point", Axis.whole("Point"), axis)
              .with(Series.markedLine("Damage", numbers, points))
              .withNote("The other figures are those of point " + data.count("point") + "."));
    }
    sections.add(bins.table("Bins", ranked).build());
    return sections;
  }
}
