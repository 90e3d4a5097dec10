package org.leeway.views.structure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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
import org.osgi.service.component.annotations.Component;

/** The probability of fatigue failure over the life, and the damage behind it. */
@Component
public final class FatigueReliabilityView implements ResultView {
  /** The chart shows so many decades below the largest probability. */
  private static final double DEPTH = 1e-6;

  @Override
  public String label() {
    return "Fatigue reliability";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.fatigue-reliability");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    int years = (int) data.count("years");
    List<Section> sections = new ArrayList<>();
    sections.add(
        KeyFigures.of("")
            .with("Pf in year " + years, probability(data.object("annual"), years - 1).text())
            .with("Its index", NumberText.index(data.number("beta")))
            .with("Pf until then", probability(data.object("cumulative"), years - 1).text())
            .with("Mean damage", NumberText.of(data.number("damage_mean"), 3))
            .with("Its SD", NumberText.of(data.number("damage_sd"), 3))
            .with("Samples", String.valueOf(data.count("calls"))));
    sections.add(
        Paragraph.ofCode(
            data.count("rows") > 1
                ? "Damage in a year, summed over " + data.count("rows") + " rows"
                : "Damage in a year",
            data.text("formula")));
    if (data.number("cumulative_pf") > 0) {
      sections.add(chart(data, years));
    }
    if (data.has("histogram")) {
      sections.add(histogram(data, years));
    }
    sections.add(table(data, years));
    return sections;
  }

  private static Chart chart(Data data, int years) {
    double[] x = IntStream.rangeClosed(1, years).asDoubleStream().toArray();
    double floor = DEPTH * data.number("cumulative_pf");
    return Chart.of(
            "Failure probability by year",
            Axis.whole("Year"),
            Axis.logarithmic("Failure probability", ""))
        .with(series("Cumulative", x, data.object("cumulative"), floor))
        .with(series("Annual", x, data.object("annual"), floor))
        .withNote(
            "The annual probability is that of failing within the year, having survived until it starts.");
  }

  private static Series series(String name, double[] x, Data curve, double floor) {
    double[] pf = curve.numbers("pf");
    double[] lower = curve.numbers("lower");
    double[] upper = curve.numbers("upper");
    for (int i = 0; i < pf.length; i++) {
      if (!(pf[i] >= floor)) {
        pf[i] = lower[i] = upper[i] = Double.NaN;
      }
    }
    Series line = Series.markedLine(name, x, pf);
    return Arrays.equals(lower, upper) ? line : line.withBand("95 % interval", lower, upper);
  }

  private static Chart histogram(Data data, int years) {
    Data bins = data.object("histogram");
    return Chart.of(
            "Damage in " + years + " years",
            Axis.linear("Miner's sum", ""),
            Axis.linear("Density", ""))
        .with(Series.histogram("First samples", bins.numbers("edges"), bins.numbers("density")))
        .withNote(
            "All samples lie from "
                + NumberText.of(data.number("damage_min"), 3)
                + " to "
                + NumberText.of(data.number("damage_max"), 3)
                + ". Failure comes at "
                + NumberText.of(data.number("resistance_median"), 3)
                + (data.number("resistance_log_sd") > 0
                    ? " in the median, with a standard deviation of "
                        + NumberText.of(data.number("resistance_log_sd"), 3)
                        + " in its logarithm."
                    : "."));
  }

  private static Table table(Data data, int years) {
    Table.Builder table =
        Table.builder(
            "By year", "Year", "Annual Pf", "Annual index", "Cumulative Pf", "Cumulative index");
    Data annual = data.object("annual");
    Data cumulative = data.object("cumulative");
    for (int i = 0; i < years; i++) {
      table.row(
          Cell.count(i + 1),
          probability(annual, i),
          Cell.index(annual.numbers("beta")[i]),
          probability(cumulative, i),
          Cell.index(cumulative.numbers("beta")[i]));
    }
    return table.build();
  }

  private static Cell probability(Data curve, int index) {
    double pf = curve.numbers("pf")[index];
    return Double.isNaN(pf)
        ? Cell.number(pf, "< " + NumberText.probability(curve.numbers("upper")[index]))
        : Cell.probability(pf);
  }
}
