package org.leeway.views.fitting.internal;

import java.util.Arrays;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** The variable or response of a result, in the unit that it is shown in. */
record Shown(Data data, Unit unit) {
  static final String ENTROPY = "org.leeway.maximum-entropy";
  static final String FIT = "org.leeway.fit";
  static final String KERNELS = "org.leeway.kernel-density";
  static final String PROPAGATION = "org.leeway.propagation";

  static Shown of(StepResult result) {
    return new Shown(result.data(), Unit.parse(result.data().text("unit")));
  }

  String name() {
    return data.text("name");
  }

  Axis axis() {
    return Axis.linear(name(), unit.symbol());
  }

  String heading(String label) {
    return Table.heading(label, unit.symbol());
  }

  double[] values(Data holder, String key) {
    return Arrays.stream(holder.numbers(key)).map(unit::fromSi).toArray();
  }

  double[] densities(Data holder) {
    return Arrays.stream(holder.numbers("density")).map(unit::toSi).toArray();
  }

  Cell cell(Data holder, String key) {
    return Cell.number(unit.fromSi(holder.number(key)));
  }

  String text(String key) {
    double si = data.number(key);
    return Double.isNaN(si)
        ? NumberText.NONE
        : (NumberText.of(unit.fromSi(si), 5) + " " + unit).strip();
  }

  String cov() {
    double cov = data.number("sd") / Math.abs(data.number("mean"));
    return Double.isFinite(cov) ? NumberText.of(cov, 3) : NumberText.NONE;
  }
}
