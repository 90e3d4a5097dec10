package org.leeway.steps.optimisation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leeway.optimisation.Response;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.StepResult;

/**
 * A design's objective and constraints.
 *
 * @param objective NaN if there is none
 */
record Assessment(double objective, List<Requirement> requirements) {
  static final PortType<Assessment> PORT =
      PortType.of("org.leeway.design-assessment", "design assessment", Assessment.class);
  static final Output<Assessment> OUTPUT =
      Output.of("assessment", PORT, "The objective and the margins, for Optimise design.");

  /** The assessment in a result, if it has one. */
  static Optional<Assessment> in(StepResult result) {
    return result.output(OUTPUT.name(), PORT);
  }

  Optional<Requirement> find(String name) {
    return requirements.stream().filter(each -> each.name().equals(name)).findFirst();
  }

  /** For the search, with the margins of each named requirement lowered by so much. */
  Response response(Map<String, Double> corrections) {
    double[] margins =
        requirements.stream()
            .flatMapToDouble(
                each ->
                    Arrays.stream(each.margins())
                        .map(margin -> margin - corrections.getOrDefault(each.name(), 0.0)))
            .toArray();
    return Response.of(objective, margins);
  }
}
