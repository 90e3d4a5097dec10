package org.leeway.ui.results.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepRecord;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Level;
import org.leeway.presentation.Notice;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultViews;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** Sets two runs, A and B, side by side. */
final class Comparison {
  static final Cell ABSENT = Cell.text("absent");

  private final RunResult a;
  private final RunResult b;
  private final List<StepPair> steps;

  private Comparison(RunResult a, RunResult b) {
    this.a = a;
    this.b = b;
    steps = StepPair.match(a, b);
  }

  static List<Section> sections(RunResult a, RunResult b, ResultViews views) {
    Comparison comparison = new Comparison(a, b);
    List<Section> sections = new ArrayList<>();
    if (!a.study().equals(b.study())) {
      String names = "A is of \"" + a.study() + "\", and B of \"" + b.study() + "\".";
      sections.add(Notice.of(Level.CAUTION, "The runs are of different studies", names));
    }
    Table parameters = comparison.parameters();
    Table settings = Differences.ofSettings(comparison.steps);
    Table others = Differences.ofTables(comparison.steps, views);
    if (Stream.of(parameters, settings, others).allMatch(table -> table.rows().isEmpty())) {
      sections.add(Paragraph.of("", "No parameter, setting or variable differs."));
    }
    Stream.of(parameters, settings, comparison.figures())
        .filter(table -> !table.rows().isEmpty())
        .forEach(sections::add);
    comparison.probabilities().ifPresent(sections::add);
    if (!others.rows().isEmpty()) {
      sections.add(others);
    }
    return sections;
  }

  static <T> Set<T> union(Iterable<T> first, Iterable<T> second) {
    Set<T> all = new LinkedHashSet<>();
    first.forEach(all::add);
    second.forEach(all::add);
    return all;
  }

  private Table parameters() {
    Table.Builder table = Table.builder("Parameters that differ", "Parameter", "A", "B", "Unit");
    for (String name : union(a.parameters().keys(), b.parameters().keys())) {
      Data inA = a.parameters().object(name);
      Data inB = b.parameters().object(name);
      Unit unitA = Unit.parse((inA.has("value") ? inA : inB).text("unit"));
      Unit ownB = inB.has("value") ? Unit.parse(inB.text("unit")) : unitA;
      Unit unitB = ownB.dimension().equals(unitA.dimension()) ? unitA : ownB;
      if (inA.number("value") != inB.number("value") || !unitA.equals(unitB)) {
        double valueA = unitA.fromSi(inA.number("value"));
        double valueB = unitB.fromSi(inB.number("value"));
        table.row(
            Cell.text(name),
            parameter(valueA, valueB),
            parameter(valueB, valueA),
            Cell.text(
                unitA.symbol()
                    + (unitA.equals(unitB) ? "" : " in A, " + unitB.symbol() + " in B")));
      }
    }
    return table.build();
  }

  /** Values that differ must not look the same. */
  private static Cell parameter(double value, double other) {
    boolean alike = NumberText.of(value).equals(NumberText.of(other));
    return Double.isNaN(value)
        ? ABSENT
        : Cell.number(value, alike ? Double.toString(value) : NumberText.of(value));
  }

  private Table figures() {
    Table.Builder table = Table.builder("Figures", "Step", "Figure", "A", "B", "B - A", "B / A");
    for (StepPair step : steps) {
      if (!step.stands()) {
        texts(table, step, "Standing", result -> result.status().label());
      }
      if (step.results().anyMatch(result -> !result.warnings().isEmpty())) {
        texts(table, step, "Warnings", result -> Integer.toString(result.warnings().size()));
      }
      if (step.results().anyMatch(result -> result.data().has("verdict"))) {
        texts(table, step, "Verdict", result -> result.data().text("verdict").replace('-', ' '));
      }
      for (Figure figure : step.figures()) {
        double inA = value(step.a(), figure);
        double inB = value(step.b(), figure);
        double ratio = inA == 0 ? Double.NaN : inB / inA;
        table.row(
            Cell.text(step.name()),
            Cell.text(Table.heading(figure.label(), figure.unit())),
            Cell.of(figure, inA),
            Cell.of(figure, inB),
            Cell.number(inB - inA, NumberText.of(inB - inA, 3)),
            Cell.number(ratio, NumberText.of(ratio, 4)));
      }
    }
    return table.build();
  }

  private static void texts(
      Table.Builder table, StepPair step, String label, Function<StepResult, String> text) {
    Function<Optional<StepRecord>, Cell> cell =
        side -> side.map(StepRecord::result).map(text).map(Cell::text).orElse(ABSENT);
    table.row(
        Cell.text(step.name()),
        Cell.text(label),
        cell.apply(step.a()),
        cell.apply(step.b()),
        Cell.EMPTY,
        Cell.EMPTY);
  }

  /** A figure's label names its reference period, so figures of two periods never share a row. */
  private static double value(Optional<StepRecord> side, Figure figure) {
    return side.map(StepRecord::result)
        .filter(result -> result.figures().contains(figure))
        .map(result -> result.data().number(figure.key()))
        .orElse(Double.NaN);
  }

  /** The steps that have the same probability as the first, for the same reference period. */
  private Optional<Chart> probabilities() {
    return steps.stream()
        .flatMap(step -> step.figures().stream())
        .filter(Figure::probability)
        .findFirst()
        .map(this::chart);
  }

  private Chart chart(Figure figure) {
    List<StepPair> alike = steps.stream().filter(step -> step.figures().contains(figure)).toList();
    return Chart.of(
            figure.label(),
            Axis.categories("Step", alike.stream().map(StepPair::name).toList()),
            Axis.logarithmic(figure.label(), figure.unit()))
        .with(bars("A", alike.stream().map(StepPair::a), figure))
        .with(bars("B", alike.stream().map(StepPair::b), figure))
        .withNote("Only answers that stand are drawn.");
  }

  private static Series bars(String name, Stream<Optional<StepRecord>> side, Figure figure) {
    return Series.bars(
        name,
        side.map(step -> step.filter(record -> record.result().status() == Status.OK))
            .mapToDouble(step -> value(step, figure))
            .toArray());
  }
}
