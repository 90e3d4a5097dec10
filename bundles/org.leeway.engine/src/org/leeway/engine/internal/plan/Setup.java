package org.leeway.engine.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.step.Input;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepResult;
import org.leeway.step.jobs.Task;
import org.leeway.step.jobs.TaskOwner;
import org.leeway.step.jobs.TaskResult;

/** What a step sees when it is checked, or run as an instant step. A run adds threads and loops. */
public class Setup implements StepContext {
  private final Node node;
  private final Parameters parameters;
  private final Function<Node, Optional<StepResult>> results;
  private final Findings findings;
  private final SettingValues values;

  /** Reads the settings; their faults and the step's warnings go to the findings. */
  public Setup(
      Node node,
      Parameters parameters,
      Function<Node, Optional<StepResult>> results,
      Findings findings) {
    this.node = node;
    this.parameters = parameters;
    this.results = results;
    this.findings = findings;
    this.values = new SettingsReader(node, parameters, findings).read(node.settings());
  }

  @Override
  public <T> Optional<T> find(SettingSpec<T> setting) {
    return values.find(setting);
  }

  @Override
  public Map<String, ParameterValue> parameters() {
    Map<String, ParameterValue> mentioned = new LinkedHashMap<>();
    node.mentioned(parameters).forEach(name -> mentioned.put(name, parameters.get(name)));
    return Collections.unmodifiableMap(mentioned);
  }

  @Override
  public Set<String> parameterNames() {
    return parameters.values().keySet();
  }

  @Override
  public Set<String> parametersBehind(Input<?> port) {
    return node.parametersBehind(port, parameters);
  }

  @Override
  public List<String> sources(Input<?> port) {
    if (!port.isMultiple()) {
      throw new IllegalArgumentException(port.name() + " is no multiple port");
    }
    return node.feeds(port).stream().map(feed -> feed.source().name()).toList();
  }

  @Override
  public boolean isWired(Input<?> port) {
    return !node.feeds(port).isEmpty();
  }

  @Override
  public <T> Optional<T> known(Input<T> port) {
    return node.feeds(port).stream().findFirst().flatMap(feed -> value(feed, port));
  }

  @Override
  public void warn(String message, Place place) {
    findings.warning(node, place, message);
  }

  @Override
  public <T> List<T> inputs(Input<T> port) {
    List<T> inputs = new ArrayList<>();
    node.feeds(port).forEach(feed -> inputs.add(value(feed, port).orElseThrow()));
    return Collections.unmodifiableList(inputs);
  }

  @Override
  public StepResult evaluate(Input<?> port, Map<String, Double> overrides) {
    throw new IllegalStateException("An instant step cannot run other steps");
  }

  @Override
  public List<TaskResult> execute(List<Task> tasks, Progress reports) {
    throw new IllegalStateException("An instant step cannot run jobs");
  }

  @Override
  public TaskOwner asOwner() {
    // What a check makes is never executed.
    return new TaskOwner() {};
  }

  @Override
  public Workers workers() {
    return Workers.SERIAL;
  }

  @Override
  public Progress progress() {
    return Progress.NONE;
  }

  /** The first wire that brings no value, repeated ones aside. */
  public Optional<Node.Feed> emptyFeed() {
    return node.feeds().stream()
        .filter(feed -> !feed.input().isRepeated() && value(feed, feed.input()).isEmpty())
        .findFirst();
  }

  private <T> Optional<T> value(Node.Feed feed, Input<T> port) {
    return results
        .apply(feed.source())
        .flatMap(result -> result.output(feed.output().name(), port.type()));
  }
}
