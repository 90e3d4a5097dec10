package org.leeway.views.kriging.internal;

import java.util.Arrays;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** A quantity of a result, with the unit that it is shown in. */
record Shown(String name, Unit unit) {
  static Shown response(Data result) {
    return new Shown(result.text("response"), Unit.parse(result.text("unit")));
  }

  static Shown input(Data input) {
    return new Shown(input.text("name"), Unit.parse(input.text("unit")));
  }

  double[] values(Data data, String key) {
    return Arrays.stream(data.numbers(key)).map(unit::fromSi).toArray();
  }

  Axis axis(String prefix) {
    return Axis.linear(prefix + name, unit.symbol());
  }

  /** An empty chart for {@link #points}. */
  Chart parityChart() {
    return Chart.of("Actual against predicted", axis("Predicted "), axis("Actual "));
  }

  Series points(String label, Data trial) {
    return Series.points(label, values(trial, "predicted"), values(trial, "actual"));
  }

  /** A line through the origin, across a trial's predictions. */
  Series line(String label, double slope, Data trial) {
    double[] predicted =
        Arrays.stream(values(trial, "predicted")).filter(Double::isFinite).sorted().toArray();
    double[] ends =
        predicted.length == 0
            ? predicted
            : new double[] {predicted[0], predicted[predicted.length - 1]};
    return Series.line(label, ends, Arrays.stream(ends).map(end -> slope * end).toArray());
  }
}
