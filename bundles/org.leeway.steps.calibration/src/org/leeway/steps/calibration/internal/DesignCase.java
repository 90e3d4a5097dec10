package org.leeway.steps.calibration.internal;

import java.util.List;
import org.leeway.calibration.internal.Economy;
import org.leeway.ports.FailureEvent;
import org.leeway.step.ParameterValue;
import org.leeway.step.PortType;

/**
 * One design case in one failure mode, designed to the limit.
 *
 * @param design the value of its design variable
 * @param doubts what every result that rests on it must repeat
 */
record DesignCase(
    FailureEvent event,
    String variable,
    ParameterValue design,
    double weight,
    Economy economy,
    List<String> doubts) {
  static final PortType<DesignCase> PORT =
      PortType.of("org.leeway.design-case", "design case", DesignCase.class);
}
