package org.leeway.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.leeway.engine.internal.plan.CheckedStudy;
import org.leeway.engine.internal.plan.Keys;
import org.leeway.engine.internal.plan.Node;
import org.leeway.engine.internal.run.Scheduler;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.step.ParameterValue;
import org.leeway.step.data.Data;
import org.osgi.framework.FrameworkUtil;

/**
 * A study that has been checked and can be run. Making one computes nothing. The study must not
 * change while the plan is in use, so an editor passes a snapshot.
 */
public final class Plan {
  private final CheckedStudy checked;
  private final Map<String, String> overrides;
  private final Set<Step> steps;

  private Plan(CheckedStudy checked, Map<String, String> overrides, Set<Step> steps) {
    this.checked = checked;
    this.overrides = overrides;
    this.steps = steps;
  }

  /** Checks a study as it is written. */
  public static Plan of(Study study, StepCatalog catalog) {
    return of(study, catalog, Map.of());
  }

  /**
   * Checks a study with some values replaced.
   *
   * @param overrides texts by the name of a parameter, or by {@code STEP.SETTING}
   */
  public static Plan of(Study study, StepCatalog catalog, Map<String, String> overrides) {
    return new Plan(
        CheckedStudy.of(study, catalog, overrides),
        new LinkedHashMap<>(overrides),
        Set.copyOf(study.getSteps()));
  }

  /** The version and build of Leeway. */
  public static String leewayVersion() {
    return Optional.ofNullable(FrameworkUtil.getBundle(Plan.class))
        .map(bundle -> bundle.getVersion().toString())
        .orElse("unpackaged");
  }

  /** The plan for one step and those that it needs. Faults in other steps do not count. */
  public Plan upTo(String stepId) {
    Set<Step> needed = new HashSet<>();
    study().getSteps().stream().filter(step -> stepId.equals(step.getId())).forEach(needed::add);
    if (needed.isEmpty()) {
      throw new IllegalArgumentException("The study has no step with the id " + stepId);
    }
    // Along the model's wires, so that sources of a missing type count too.
    for (int before = 0; before < needed.size(); ) {
      before = needed.size();
      for (Wire wire : study().getWires()) {
        if (owner(wire).filter(needed::contains).isPresent()) {
          Optional.ofNullable(wire.getSource()).flatMap(Plan::owner).ifPresent(needed::add);
        }
      }
    }
    return new Plan(checked, overrides, needed);
  }

  /** The study. */
  public Study study() {
    return checked.study();
  }

  /** The parameters, in the study's order; none while one of them is faulty. */
  public Map<String, ParameterValue> parameters() {
    return checked.parameters().values();
  }

  /** The errors and warnings. */
  public List<Problem> problems() {
    return checked.problems().stream()
        .filter(problem -> owner(problem.element()).map(steps::contains).orElse(true))
        .toList();
  }

  /** The problems of one step: its own, those of its settings and those of the wires into it. */
  public List<Problem> problems(String stepId) {
    return problems().stream()
        .filter(
            problem -> owner(problem.element()).filter(s -> stepId.equals(s.getId())).isPresent())
        .toList();
  }

  /** Whether there is no error. */
  public boolean isRunnable() {
    return problems().stream().noneMatch(Problem::isError);
  }

  /** The key that each step's result would have, by step id. It reads every input file. */
  public Map<String, String> keys() {
    List<Node> nodes = nodes();
    Keys keys = new Keys(nodes, checked.parameters());
    Map<String, String> byId = new LinkedHashMap<>();
    nodes.forEach(node -> byId.put(node.id(), keys.of(node)));
    return Collections.unmodifiableMap(byId);
  }

  /**
   * Runs the steps and waits for them. A step that fails or is cancelled says so in its record.
   *
   * @throws IllegalStateException if the plan is not {@link #isRunnable() runnable}
   */
  public RunResult run(RunOptions options) {
    if (!isRunnable()) {
      throw new IllegalStateException("The study has errors: " + problems());
    }
    Scheduler.Outcome outcome = Scheduler.run(nodes(), checked.parameters(), options);
    List<String> warnings = new ArrayList<>(outcome.warnings());
    problems().stream()
        .filter(problem -> owner(problem.element()).isEmpty())
        .forEach(problem -> warnings.add(problem.place() + ": " + problem.message()));
    return new RunResult(header(warnings), outcome.steps());
  }

  private Data header(List<String> warnings) {
    Data.Builder values = Data.builder();
    parameters()
        .forEach(
            (name, value) ->
                values.put(
                    name,
                    Data.builder()
                        .put("value", value.si())
                        .put("unit", value.unit().symbol())
                        .put("formula", checked.parameters().definition(name))
                        .build()));
    Data.Builder replaced = Data.builder();
    overrides.forEach(replaced::put);
    return Data.builder()
        .put("study", study().getName())
        .put("leeway_version", leewayVersion())
        .put("parameters", values.build())
        .put("overrides", replaced.build())
        .putTexts("warnings", warnings)
        .build();
  }

  private List<Node> nodes() {
    return checked.nodes().stream().filter(node -> steps.contains(node.step())).toList();
  }

  /** The step that an element is part of; a wire belongs to the step that it feeds. */
  private static Optional<Step> owner(EObject element) {
    EObject part = element instanceof Wire wire ? wire.getTarget() : element;
    while (part != null && !(part instanceof Step)) {
      part = part.eContainer();
    }
    return part instanceof Step step ? Optional.of(step) : Optional.empty();
  }
}
