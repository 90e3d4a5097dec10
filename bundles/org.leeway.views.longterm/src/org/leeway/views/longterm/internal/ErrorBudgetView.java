package org.leeway.views.longterm.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Level;
import org.leeway.presentation.Notice;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The sources of doubt about the reliability index, and what would narrow it most. */
@Component
public final class ErrorBudgetView implements ResultView {
  @Override
  public String label() {
    return "Error budget";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.error-budget");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<Data> sources = data.objects("sources");
    if (sources.isEmpty()) {
      return List.of();
    }
    Data largest =
        sources.stream()
            .filter(source -> source.text("name").equals(data.text("largest")))
            .findFirst()
            .orElseThrow();
    Table.Builder table =
        Table.builder(
            "Sources",
            "Source",
            "Deviation of beta",
            "Share of the variance",
            "Total if halved",
            "What halves it");
    for (Data source : sources) {
      boolean known = source.has("sd");
      table.row(
          Cell.text(source.text("name")),
          small(source.number("sd")),
          known
              ? Cell.number(source.number("share"), Shown.percent(source.number("share")))
              : Cell.EMPTY,
          small(source.number("total_if_halved")),
          Cell.text(source.text("remedy")));
    }
    List<String> names =
        sources.stream()
            .map(source -> source.text("name") + (source.has("sd") ? "" : " (not assessed)"))
            .toList();
    return List.of(
        Notice.of(
            Level.NEUTRAL,
            "Most of the doubt is from the " + largest.text("name"),
            ("Halving it would narrow the deviation of beta from "
                    + NumberText.of(data.number("beta_sd"), 2)
                    + " to ")
                + (NumberText.of(largest.number("total_if_halved"), 2)
                    + ". That takes: "
                    + largest.text("remedy"))),
        KeyFigures.of("Annual reliability index")
            .with("Beta", NumberText.index(data.number("beta")))
            .with(
                Shown.INTERVAL,
                NumberText.index(data.number("beta_lower"))
                    + " to "
                    + NumberText.index(data.number("beta_upper"))),
        Chart.of(
                "Doubt by source",
                Axis.categories("Source", names),
                Axis.linear("Standard deviation of beta", ""))
            .with(
                Series.bars(
                    "Deviation",
                    sources.stream().mapToDouble(source -> source.number("sd")).toArray())),
        table
            .note(
                "The sources are taken as independent. The families of the short-term law and of the site's model are taken as right.")
            .build());
  }

  private static Cell small(double value) {
    return Double.isNaN(value) ? Cell.EMPTY : Cell.number(value, NumberText.of(value, 2));
  }
}
