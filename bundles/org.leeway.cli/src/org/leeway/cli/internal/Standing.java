package org.leeway.cli.internal;

import org.leeway.ports.EstimateResults;
import org.leeway.step.NumberText;
import org.leeway.step.data.Data;

/** What must stand beside a probability: its reference period and its interval. */
final class Standing {
  private Standing() {}

  /** Empty for data that holds no probability. */
  static String of(Data result) {
    if (!result.has("reference_period") || !result.has("pf") && !result.has("pf_upper")) {
      return "";
    }
    String period = "in " + EstimateResults.periodText(result.number("reference_period"));
    if (!result.has("pf_upper")) {
      return period;
    }
    return (period + "; 95 %: " + NumberText.probability(result.number("pf_lower")))
        + (" to " + NumberText.probability(result.number("pf_upper")));
  }
}
