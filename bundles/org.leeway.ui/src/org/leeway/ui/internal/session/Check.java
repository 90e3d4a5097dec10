package org.leeway.ui.internal.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.engine.Plan;
import org.leeway.engine.StepCatalog;
import org.leeway.model.Snapshot;
import org.leeway.model.base.Model;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.ui.internal.Log;

/**
 * What checking a snapshot found.
 *
 * @param plan the plan of the snapshot, if it is a study
 * @param problems on the original objects, errors first
 * @param stepProblems the problems by step id
 * @param keys the key that each step's result would have, by step id
 */
record Check(
    Optional<Plan> plan,
    List<Problem> problems,
    Map<String, List<Problem>> stepProblems,
    Map<String, String> keys) {
  static final Check NONE = new Check(Optional.empty(), List.of(), Map.of(), Map.of());

  /** Checks a snapshot, on any thread. A fault of the check itself becomes an error. */
  static Check of(Snapshot<Model> snapshot, StepCatalog catalog) {
    try {
      return snapshot.model() instanceof Study study
          ? of(snapshot, Plan.of(study, catalog))
          : ofModel(originals(snapshot, ModelValidator.validate(snapshot.model())));
    } catch (RuntimeException | LinkageError | StackOverflowError fault) {
      Log.error("A model could not be checked.", fault);
      String message = "The check itself failed. Window > Error Log has the details.";
      return ofModel(List.of(Problem.error(snapshot.originalOf(snapshot.model()), message)));
    }
  }

  private static Check ofModel(List<Problem> problems) {
    return new Check(Optional.empty(), problems, Map.of(), Map.of());
  }

  private static Check of(Snapshot<Model> snapshot, Plan plan) {
    List<Problem> errors = plan.problems().stream().filter(Problem::isError).toList();
    Map<String, List<Problem>> byStep = new HashMap<>();
    for (Step step : plan.study().getSteps()) {
      if (step.getId() != null) {
        List<Problem> own = new ArrayList<>(plan.problems(step.getId()));
        errors.stream()
            .filter(error -> !own.contains(error) && reads(step, error.element()))
            .forEach(own::add);
        byStep.put(step.getId(), originals(snapshot, own));
      }
    }
    return new Check(Optional.of(plan), originals(snapshot, plan.problems()), byStep, plan.keys());
  }

  private static boolean reads(Step step, EObject object) {
    return step.getSettings().stream()
        .anyMatch(
            setting ->
                setting.getElement() != null && EcoreUtil.isAncestor(setting.getElement(), object));
  }

  static List<Problem> originals(Snapshot<Model> snapshot, List<Problem> problems) {
    return problems.stream()
        .sorted(Comparator.comparing(Problem::severity))
        .map(problem -> problem.withElement(snapshot.originalOf(problem.element())))
        .toList();
  }
}
