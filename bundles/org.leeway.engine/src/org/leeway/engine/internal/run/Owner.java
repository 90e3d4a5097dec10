package org.leeway.engine.internal.run;

import org.leeway.engine.internal.plan.Digest;
import org.leeway.engine.internal.plan.Keys;
import org.leeway.engine.internal.plan.Node;
import org.leeway.step.jobs.Program;
import org.leeway.step.jobs.Task;
import org.leeway.step.jobs.TaskOwner;

/** A step, for one set of parameter values, under whose keys tasks are stored. */
record Owner(Node node, Keys keys) implements TaskOwner {
  String keyOf(Task task) {
    return with(task, task.dependsOnSettings() ? keys.of(node) : keys.ofInputs(node));
  }

  /** The hash of what a program's output files depend on. */
  String outputKeyOf(Task task, Program program) {
    return program.outlivesInputs() ? with(task, keys.ofSettings(node)) : keyOf(task);
  }

  private static String with(Task task, String stepKey) {
    return new Digest().add(stepKey).add(task.name()).toString();
  }
}
