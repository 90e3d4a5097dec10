package org.leeway.views.sensitivity.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** How well a polynomial chaos expansion predicts, and its terms. */
@Component
public final class ChaosView implements ResultView {
  private static final int MOST_POINTS = 1000;

  @Override
  public String label() {
    return "Polynomial chaos";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.chaos");
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Unit unit = Unit.parse(data.text("unit"));
    return List.of(
        Paragraph.ofCode(
            "In formulas",
            data.text("function") + "(" + String.join(", ", data.texts("arguments")) + ")"),
        KeyFigures.of("Fit")
            .with("Cross-validation error", NumberText.of(data.number("cv_error"), 2))
            .with("Leave-one-out error", NumberText.of(data.number("loo_error"), 2))
            .with(
                "Terms",
                (data.objects("terms").size() + 1) + " of " + (data.count("candidates") + 1))
            .with("Degree", Long.toString(data.count("degree")))
            .with("Rows", Long.toString(data.count("rows"))),
        predictions(data, unit),
        terms(data, unit));
  }

  private static Chart predictions(Data data, Unit unit) {
    double[] observed = shown(data.numbers("observed"), unit);
    double[] ends = {
      Arrays.stream(observed).min().orElse(0), Arrays.stream(observed).max().orElse(0)
    };
    return Chart.of(
            "Predicted against observed",
            Axis.linear("Observed " + data.text("response"), unit.symbol()),
            Axis.linear("Predicted " + data.text("response"), unit.symbol()))
        .with(Series.points("Rows", observed, shown(data.numbers("predicted"), unit)))
        .with(Series.line("Perfect fit", ends, ends))
        .withNote(
            "Each row is predicted by a fit that has not seen it. The errors above are mean squares"
                + " over the variance."
                + (observed.length < data.count("rows") ? " The first 1000 rows are drawn." : ""));
  }

  private static double[] shown(double[] si, Unit unit) {
    return Arrays.stream(si).limit(MOST_POINTS).map(unit::fromSi).toArray();
  }

  private static Table terms(Data data, Unit unit) {
    Table.Builder table =
        Table.builder("Terms", "Term", "Degree", Table.heading("Coefficient", unit.symbol()))
            .note("Pk is the orthonormal polynomial of degree k for the variable's own law.")
            .row(
                Cell.text("Constant"),
                Cell.count(0),
                Cell.number(unit.fromSi(data.number("constant"))));
    data.objects("terms").stream()
        .sorted(Comparator.comparingDouble(term -> -Math.abs(term.number("coefficient"))))
        .forEach(
            term ->
                table.row(
                    Cell.text(term.text("name")),
                    Cell.count(term.count("degree")),
                    Cell.number(
                        Ranking.differenceIn(unit).applyAsDouble(term.number("coefficient")))));
    return table.build();
  }
}
