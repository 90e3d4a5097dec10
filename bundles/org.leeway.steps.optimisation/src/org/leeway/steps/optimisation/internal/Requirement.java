package org.leeway.steps.optimisation.internal;

import java.util.Arrays;
import org.leeway.optimisation.Response;
import org.leeway.reliability.Verdict;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/**
 * One constraint on a design, and how the design stands against it.
 *
 * @param margins one for each place or mode that it covers, at least 0 where it is met. Apart they
 *     are smooth, as the search needs, while the least of them has kinks.
 * @param below how far the least margin may be too high, by its confidence interval
 * @param above how far it may be too low
 * @param shown the value and the limit at the worst place
 */
record Requirement(String name, double[] margins, double below, double above, Data shown) {
  /** A requirement with no sampling error, whose limit is a number in the same unit. */
  static Requirement exact(String name, double[] margins, Data shown) {
    return new Requirement(name, margins, 0, 0, shown);
  }

  /** Starts what is shown. */
  static Data.Builder shown(double value, String relation, double limit, Unit unit) {
    return Data.builder()
        .put("value", value)
        .put("relation", relation)
        .put("limit", limit)
        .put("unit", unit.symbol());
  }

  double margin() {
    return Arrays.stream(margins).min().orElseThrow();
  }

  boolean isProbability() {
    return shown.has("reference_period");
  }

  Verdict verdict() {
    if (margin() - below >= -Response.TOLERANCE) {
      return Verdict.MET;
    }
    return margin() + above < -Response.TOLERANCE ? Verdict.NOT_MET : Verdict.UNDECIDED;
  }

  Data toData() {
    return Data.builder()
        .put("name", name)
        .putAll(shown)
        .put("margin", margin())
        .put("verdict", verdict().id())
        .build();
  }
}
