package org.leeway.views.effects.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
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

/** The ranking of bins and load cases, the rose, and the loads in the driving bin. */
@Component
public final class ExtremeTableView implements ResultView {
  private static final int RING_POINTS = 72;

  /** About a plot's width over its height, so that the ring looks round. */
  private static final double WIDTH = 2.6;

  @Override
  public String label() {
    return "Extreme table";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.extreme-table");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    ShownTable bins = ShownTable.of(data);
    String name = data.text("column");
    String unit = data.text("unit");
    List<Section> sections = new ArrayList<>();
    sections.add(
        KeyFigures.of("")
            .with("Design value of " + name, NumberText.of(data.number("design"), Unit.parse(unit)))
            .with("Worst bin", data.texts("bins").get(0)));
    if (!data.text("case").isEmpty()) {
      sections.add(
          bins.table("Load cases", bins.firstOfEach(data.text("case")))
              .note("The driving bin of each, the worst first.")
              .build());
    }
    sections.add(
        bins.bars(
            "Ranking", "design", Axis.linear(name, unit), data.texts("bins"), bins.allRows()));
    if (!data.text("direction").isEmpty()) {
      sections.add(rose(bins, data));
    }
    sections.add(
        bins.table("Bins", bins.allRows())
            .note(
                "The mean is over the seeds, with its standard error. The design value is the mean"
                    + " times any load factor.")
            .build());
    ShownTable acting = ShownTable.of(data.object("acting"));
    sections.add(
        acting
            .table("Runs of the worst bin", acting.allRows())
            .note("With the loads at the instant of each extreme, unfactored.")
            .build());
    return sections;
  }

  private static Chart rose(ShownTable bins, Data data) {
    String direction = data.text("direction");
    double[] angles = bins.si(direction);
    double[] design = bins.shown("design");
    int[] rows =
        Arrays.stream(bins.firstOfEach(direction))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> angles[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    // A spoke from the centre and back for each direction.
    double[] x = new double[2 * rows.length + 1];
    double[] y = new double[x.length];
    double reach = 0;
    for (int i = 0; i < rows.length; i++) {
      double radius = Math.abs(design[rows[i]]);
      x[2 * i + 1] = radius * Math.cos(angles[rows[i]]);
      y[2 * i + 1] = radius * Math.sin(angles[rows[i]]);
      reach = radius > reach ? radius : reach;
    }
    double edge = reach > 0 ? 1.1 * reach : 1;
    return Chart.of(
            "Rose of " + data.text("column") + " by " + direction,
            Axis.linear("Along 0°", data.text("unit")).between(-WIDTH * edge, WIDTH * edge),
            Axis.linear("Along 90°", data.text("unit")).between(-edge, edge))
        .with(Series.markedLine("Worst bin of each direction", x, y))
        .with(Series.line("Largest", ring(reach, Math::cos), ring(reach, Math::sin)))
        .withNote("Each spoke is as long as the size of its design value.");
  }

  private static double[] ring(double radius, DoubleUnaryOperator part) {
    return IntStream.rangeClosed(0, RING_POINTS)
        .mapToDouble(i -> radius * part.applyAsDouble(2 * Math.PI * i / RING_POINTS))
        .toArray();
  }
}
