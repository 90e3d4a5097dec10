package org.leeway.steps.sweep.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/**
 * The results of a sweep.
 *
 * @param points those of the first case for each value, then those of the next case
 */
record SweepTable(
    String parameter, Unit unit, double[] values, List<String> cases, List<StepResult> points) {
  private static final int MOST_WARNINGS = 10;

  StepResult toResult() {
    Collection<Figure> columns = columns();
    List<Data> series = new ArrayList<>();
    for (int index = 0; index < cases.size(); index++) {
      List<StepResult> curve = points.subList(index * values.length, (index + 1) * values.length);
      series.add(series(cases.get(index), curve, columns));
    }
    StepResult.Builder result =
        StepResult.builder("org.leeway.sweep")
            .headline(
                points.size() + (points.size() == 1 ? " point" : " points") + " over " + parameter)
            .data(
                Data.builder()
                    .put("parameter", parameter)
                    .put("unit", unit.symbol())
                    .put("values", values)
                    .putObjects("columns", columns.stream().map(Figure::toData).toList())
                    .putObjects("series", series)
                    .build());
    addStanding(result);
    addWarnings(result);
    if (columns.isEmpty()) {
      result.warning("The step before the sweep gave no figures to tabulate. Wire in a solver.");
    }
    return result.build();
  }

  /** A label that changes along the sweep, as with the reference period, gives way to the key. */
  private Collection<Figure> columns() {
    Map<String, Figure> columns = new LinkedHashMap<>();
    for (StepResult point : points) {
      for (Figure figure : point.figures()) {
        Figure unlabelled =
            new Figure(figure.key(), figure.key(), figure.unit(), figure.probability());
        columns.merge(
            figure.key(), figure, (known, next) -> known.equals(next) ? known : unlabelled);
      }
    }
    return columns.values();
  }

  private static Data series(String name, List<StepResult> curve, Collection<Figure> columns) {
    Data.Builder numbers = Data.builder();
    for (Figure column : columns) {
      numbers.put(
          column.key(),
          curve.stream().mapToDouble(point -> point.data().number(column.key())).toArray());
    }
    return Data.builder()
        .put("name", name)
        .putTexts("status", curve.stream().map(point -> point.status().key()).toList())
        .putTexts("message", curve.stream().map(StepResult::message).toList())
        .put("values", numbers.build())
        .build();
  }

  private void addStanding(StepResult.Builder result) {
    List<StepResult> lacking = points.stream().filter(each -> each.status() != Status.OK).toList();
    if (!lacking.isEmpty()) {
      StepResult first = lacking.get(0);
      result.status(
          Status.INCOMPLETE,
          (lacking.size() + " of " + points.size() + " points have no answer that stands. ")
              + (place(points.indexOf(first)) + first.message()));
    }
  }

  private void addWarnings(StepResult.Builder result) {
    Map<String, Integer> firstSeen = new LinkedHashMap<>();
    for (int index = 0; index < points.size(); index++) {
      for (String warning : points.get(index).warnings()) {
        firstSeen.putIfAbsent(warning, index);
      }
    }
    firstSeen.entrySet().stream()
        .limit(MOST_WARNINGS)
        .forEach(entry -> result.warning(place(entry.getValue()) + entry.getKey()));
    if (firstSeen.size() > MOST_WARNINGS) {
      result.warning(firstSeen.size() - MOST_WARNINGS + " further warnings are left out.");
    }
  }

  private String place(int index) {
    String name = cases.get(index / values.length);
    return ("First at " + parameter + " = " + NumberText.of(values[index % values.length], unit))
        + (name.isEmpty() ? ": " : " in \"" + name + "\": ");
  }
}
