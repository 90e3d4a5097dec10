package org.leeway.steps.longterm.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.simulation.Condition;
import org.leeway.simulation.RunReducer;
import org.leeway.site.SiteNames;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.StepException;
import org.leeway.units.Unit;

/** Reads the columns that long-term steps need of a table of runs. */
final class RunColumns {
  /** Runs may end a time step apart. */
  private static final double SAME_DURATION = 0.01;

  private RunColumns() {}

  /** The seconds that every sound run lasts. */
  static double duration(DataTable table) {
    DoubleSummaryStatistics all =
        Arrays.stream(table.find(RunReducer.DURATION).map(Column::values).orElse(new double[0]))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (all.getCount() == 0 || !(all.getMin() > 0)) {
      throw new StepException(
          "The table does not say how long its runs are. Give it a column \"duration\".");
    }
    if (all.getMax() > (1 + SAME_DURATION) * all.getMin()) {
      throw new StepException(
          ("The runs last from "
                  + NumberText.of(all.getMin())
                  + " to "
                  + NumberText.of(all.getMax()))
              + " s, so their maxima cannot be compared. Give all the same duration.");
    }
    return all.getAverage();
  }

  /** A variable of the states; the turbulence may be given as an intensity. */
  static double[] variable(DataTable table, String name, Unit unit) {
    Optional<Column> intensity = table.find(Condition.TURBULENCE_INTENSITY.column());
    if (name.equals(SiteNames.TURBULENCE) && table.find(name).isEmpty() && intensity.isPresent()) {
      double[] wind = variable(table, SiteNames.WIND_SPEED, unit);
      return IntStream.range(0, wind.length)
          .mapToDouble(row -> wind[row] * intensity.get().get(row))
          .toArray();
    }
    Column column = table.column(name, Place.STEP);
    if (!column.unit().dimension().equals(unit.dimension())) {
      throw new StepException(
          ("The column "
                  + name
                  + " "
                  + ResistanceSetting.hasUnit(column.unit())
                  + ", but must be of the kind of one that ")
              + (ResistanceSetting.hasUnit(unit) + "."));
    }
    return column.values();
  }

  /** The columns with this start and the numbers 1, 2 and so on. */
  static List<Column> numbered(DataTable table, String start) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> table.find(start + number))
        .takeWhile(Optional::isPresent)
        .flatMap(Optional::stream)
        .toList();
  }

  /** Refuses a weight that is no share of the time. */
  static double share(Column weights, int row) {
    double weight = weights.get(row);
    if (!(weight >= 0 && weight <= 1)) {
      throw new StepException(
          "Row "
              + (row + 1)
              + " has the "
              + weights.name()
              + " "
              + NumberText.of(weight)
              + ". Give a share of the time, from 0 to 1.");
    }
    return weight;
  }

  /** Refuses shares that add up to more than all the time, or to none of it. */
  static void requireShares(double total) {
    if (!(total > 0 && total < 1.02)) {
      throw new StepException(
          "The states' shares of the time add up to "
              + NumberText.of(total, 3)
              + ". They must come to more than 0 and at most 1.");
    }
  }
}
