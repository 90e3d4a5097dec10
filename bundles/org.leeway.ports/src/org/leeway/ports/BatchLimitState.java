package org.leeway.ports;

import java.util.List;
import java.util.function.Consumer;
import org.leeway.reliability.LimitState;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;

/**
 * A limit state whose calls are simulations. Only a step that makes few calls, and has the executor
 * make them, can use it.
 */
public interface BatchLimitState extends LimitState {
  /**
   * Gives g at each point, or NaN where its simulation failed.
   *
   * @param points the values of all variables, in SI
   * @param warnings takes what the step must pass on, perhaps more than once
   */
  double[] values(StepContext context, List<double[]> points, Consumer<String> warnings);

  @Override
  default void evaluate(double[][] x, int count, double[] out) {
    throw new StepException(
        "Each call of this limit state is a simulation. Solve it with Active learning, or fit a"
            + " surrogate to a Campaign and use that in a Limit state.");
  }
}
