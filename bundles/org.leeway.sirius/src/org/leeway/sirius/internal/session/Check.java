package org.leeway.sirius.internal.session;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.leeway.engine.Plan;
import org.leeway.engine.StepCatalog;
import org.leeway.model.Snapshot;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;

/**
 * What checking a snapshot of the study found.
 *
 * @param problems on the original objects, errors first
 * @param keys the key that each step's result would have, by step id
 */
record Check(
    Snapshot<Study> snapshot,
    Optional<Plan> plan,
    List<Problem> problems,
    Map<String, String> keys) {
  /** Checks on any thread. A fault of the check itself becomes an error. */
  static Check of(Snapshot<Study> snapshot, StepCatalog catalog) {
    try {
      Plan plan = Plan.of(snapshot.model(), catalog);
      return new Check(
          snapshot, Optional.of(plan), originals(snapshot, plan.problems()), plan.keys());
    } catch (RuntimeException | LinkageError fault) {
      ILog.of(Check.class).error("A study could not be checked.", fault);
      String message = "The check itself failed. Window > Error Log has the details.";
      Problem problem = Problem.error(snapshot.originalOf(snapshot.model()), message);
      return new Check(snapshot, Optional.empty(), List.of(problem), Map.of());
    }
  }

  /** The problems of one step; none if it is newer than the check. */
  List<Problem> problems(Step step) {
    return plan.filter(any -> snapshot.copyOf(step).isPresent())
        .map(all -> originals(snapshot, all.problems(step.getId())))
        .orElse(List.of());
  }

  static List<Problem> originals(Snapshot<Study> snapshot, List<Problem> problems) {
    return problems.stream()
        .sorted(Comparator.comparing(Problem::severity))
        .map(problem -> problem.withElement(snapshot.originalOf(problem.element())))
        .toList();
  }
}
