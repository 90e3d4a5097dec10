package org.leeway.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.internal.Words;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.OutputPort;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;

/** Says which ports can be wired. Editors and validation share these rules. */
public final class Wires {
  /** The type of an input that takes any output. */
  public static final String ANY_TYPE = "org.leeway.any";

  private final Study study;
  private final Map<Step, List<Wire>> leaving = new HashMap<>();

  private Wires(Study study) {
    this.study = study;
    for (Wire wire : study.getWires()) {
      if (wire.getSource() != null && wire.getTarget() != null) {
        Step from = wire.getSource().getStep();
        if (from != null && wire.getTarget().getStep() != null) {
          leaving.computeIfAbsent(from, step -> new ArrayList<>()).add(wire);
        }
      }
    }
  }

  /** The rules for a study with the wires that it has now. */
  public static Wires of(Study study) {
    return new Wires(study);
  }

  /**
   * Why a new wire cannot join two ports, with the cure; empty if it can. How many wires an input
   * takes is for its step type to say.
   */
  public Optional<String> problem(OutputPort source, InputPort target) {
    return problem(source, target, null);
  }

  /** Why a wire of the study cannot join two ports, be they its present ends or new ones. */
  public Optional<String> problem(OutputPort source, InputPort target, @Nullable Wire wire) {
    Step from = source.getStep();
    Step to = target.getStep();
    if (from == null || to == null || from.eContainer() != study || to.eContainer() != study) {
      return Optional.of("A wire joins two steps of its own study. Choose such steps.");
    }
    String given = String.valueOf(source.getType());
    String taken = String.valueOf(target.getType());
    if (!taken.equals(given) && !taken.equals(ANY_TYPE)) {
      return Optional.of(
          "The "
              + Words.place(source)
              + " gives "
              + Words.quote(given)
              + ", but the "
              + Words.place(target)
              + " takes "
              + Words.quote(taken)
              + ". Wire ports of the same type.");
    }
    for (Wire other : leaving.getOrDefault(from, List.of())) {
      if (other != wire && other.getSource() == source && other.getTarget() == target) {
        return Optional.of("These two ports are wired already. One wire is enough.");
      }
    }
    List<String> loop = path(to, from, wire);
    if (loop.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The steps form a cycle, so none of them can run first: "
            + Words.quote(String.valueOf(from.getName()))
            + " -> "
            + String.join(" -> ", loop)
            + ". Leave out one of these wires.");
  }

  /** The names along the shortest way from one step to another; empty if there is no way. */
  private List<String> path(Step start, Step end, @Nullable Wire ignored) {
    Map<Step, Step> reachedFrom = new HashMap<>(Map.of(start, start));
    Deque<Step> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty() && !reachedFrom.containsKey(end)) {
      Step step = open.remove();
      for (Wire wire : leaving.getOrDefault(step, List.of())) {
        Step next = wire.getTarget().getStep();
        if (wire != ignored && !reachedFrom.containsKey(next)) {
          reachedFrom.put(next, step);
          open.add(next);
        }
      }
    }
    List<String> names = new ArrayList<>();
    for (Step step = end; reachedFrom.containsKey(step); step = reachedFrom.remove(step)) {
      names.add(Words.quote(String.valueOf(step.getName())));
    }
    Collections.reverse(names);
    return names;
  }
}
