package org.leeway.views.optimisation.internal;

import java.util.List;
import org.leeway.ports.EstimateResults;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** Tabulates how a design stands against its constraints. */
final class Constraints {
  private Constraints() {}

  /** The constraints named as binding are marked so. */
  static Table table(String title, List<Data> constraints, List<String> binding) {
    Table.Builder table =
        Table.builder(title, "Constraint", "Value", "Must be", "Margin", "Standing", "Where or how")
            .note(
                "The margin of a probability is in reliability indices; any other is a share of the limit.");
    for (Data each : constraints) {
      String standing = each.text("verdict").replace('-', ' ');
      table.row(
          Cell.text(each.text("name")),
          Cell.number(Unit.parse(each.text("unit")).fromSi(each.number("value")), value(each)),
          Cell.text(each.text("relation") + " " + number(each, "limit")),
          Cell.index(each.number("margin")),
          Cell.text(binding.contains(each.text("name")) ? "binds" : standing),
          Cell.text(each.has("reference_period") ? method(each) : each.text("where")));
    }
    return table.build();
  }

  /** A constraint's value with its unit, or its bound if only that is known. */
  static String value(Data constraint) {
    return constraint.has("value")
        ? number(constraint, "value")
        : "< " + number(constraint, "upper");
  }

  private static String method(Data constraint) {
    String method =
        constraint.text("method")
            + ", in "
            + EstimateResults.periodText(constraint.number("reference_period"));
    return constraint.has("upper")
        ? method + ", " + number(constraint, "lower") + " to " + number(constraint, "upper")
        : method;
  }

  private static String number(Data constraint, String key) {
    if (constraint.has("reference_period")) {
      return NumberText.probability(constraint.number(key));
    }
    Unit unit = Unit.parse(constraint.text("unit"));
    return (NumberText.of(unit.fromSi(constraint.number(key)), 4) + " " + unit.symbol()).strip();
  }
}
