package org.leeway.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.leeway.parallel.Progress;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Task;
import org.leeway.step.jobs.TaskResult;

/** The outcomes of the runs that a step has asked of a {@link LoadSource}. Immutable. */
public final class Runs {
  private final List<TaskResult> outcomes;
  private final List<Column> columns;
  private final List<String> ignored;

  private Runs(List<TaskResult> outcomes, List<String> ignored) {
    this.outcomes = outcomes;
    this.columns = List.copyOf(RunReducer.columns(outcomes));
    this.ignored = ignored;
  }

  /**
   * Has the executor do the runs, and waits for them. A run that any step has had of the same
   * source before is not repeated.
   *
   * @param progress gets the share that is done
   * @throws StepException before anything runs, if a request lacks a condition or has one out of
   *     range
   */
  public static Runs execute(
      StepContext context, LoadSource source, List<RunRequest> requests, Progress progress) {
    List<Condition> conditions = source.conditions();
    Set<String> taken = new HashSet<>(List.of(RunReducer.DURATION, RunRequest.START_UP));
    conditions.forEach(condition -> taken.add(condition.column()));
    Set<String> ignored = new TreeSet<>();
    Map<String, Integer> places = new HashMap<>();
    List<Task> tasks = new ArrayList<>();
    List<Integer> order = new ArrayList<>();
    for (RunRequest request : requests) {
      request.values().keySet().stream()
          .filter(name -> !taken.contains(name))
          .forEach(ignored::add);
      try {
        RunRequest whole = completed(request, conditions, source);
        if (places.putIfAbsent(whole.toString(), tasks.size()) == null) {
          tasks.add(source.task(whole).withLabel(request.describe(conditions)));
        }
        order.add(Objects.requireNonNull(places.get(whole.toString())));
      } catch (StepException refusal) {
        throw new StepException("Run " + (order.size() + 1) + ": " + refusal.getMessage());
      }
    }
    List<TaskResult> done = context.execute(tasks, progress);
    return new Runs(order.stream().map(done::get).toList(), List.copyOf(ignored));
  }

  private static RunRequest completed(
      RunRequest request, List<Condition> taken, LoadSource source) {
    double duration = request.values().getOrDefault(RunReducer.DURATION, source.duration());
    if (!(duration > 0) || Double.isInfinite(duration)) {
      throw new StepException(
          "The duration must be above 0, but is " + NumberText.of(duration) + ".");
    }
    double startUp = request.values().getOrDefault(RunRequest.START_UP, source.startUp());
    if (!(startUp >= 0) || Double.isInfinite(startUp)) {
      throw new StepException(
          "The start-up must be at least 0, but is " + NumberText.of(startUp) + ".");
    }
    Map<String, Double> values =
        new HashMap<>(Map.of(RunReducer.DURATION, duration, RunRequest.START_UP, startUp));
    for (Condition condition : taken) {
      String name = condition.column();
      Double given = request.values().get(name);
      if (given != null) {
        if (!Double.isFinite(given) || !condition.range().contains(given)) {
          throw new StepException(
              Double.isFinite(given)
                  ? name
                      + " must be "
                      + condition.range()
                      + ", but is "
                      + NumberText.of(given)
                      + "."
                  : name + " has no value. Give it one, or remove the run.");
        }
        // Adding 0 makes -0 and 0 one run.
        values.put(name, given + 0.0);
      } else if (condition.isRequired()) {
        throw new StepException(
            ("Nothing gives " + name + ", the " + condition.description())
                + ". Give a column or variable that name, or fix it in the source's conditions.");
      } else {
        condition.defaultValue().ifPresent(value -> values.put(name, value));
      }
    }
    return RunRequest.of(values, request.seed());
  }

  /** The number of requests. */
  public int size() {
    return outcomes.size();
  }

  /** What each request gave, in their order. */
  public List<TaskResult> outcomes() {
    return outcomes;
  }

  /** Whether a run, counted from 0, has values. */
  public boolean isSound(int run) {
    return outcomes.get(run).data().isPresent();
  }

  /** Why a run failed; empty if it did not. */
  public String reason(int run) {
    return outcomes.get(run).reason();
  }

  /** The duration and the reduced values, with NaN where a run failed; none if all did. */
  public List<Column> columns() {
    return columns;
  }

  /**
   * The reduced value that a user has named.
   *
   * @throws StepException at that place if there is none, with the first reason if all runs failed
   */
  public Column column(String name, Place place) {
    if (columns.isEmpty() && !outcomes.isEmpty()) {
      throw new StepException("Every run failed. " + reason(0));
    }
    return DataTable.of(columns).column(name, place);
  }

  /** What the step must pass on: the runs' own warnings, and the names that the source ignored. */
  public List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>();
    if (!ignored.isEmpty()) {
      warnings.add(
          "The load source takes no "
              + String.join(", ", ignored)
              + ", so no run depends on "
              + (ignored.size() == 1 ? "it." : "them."));
    }
    outcomes.forEach(
        outcome -> warnings.addAll(outcome.data().orElse(Data.EMPTY).texts("warnings")));
    return List.copyOf(warnings);
  }
}
