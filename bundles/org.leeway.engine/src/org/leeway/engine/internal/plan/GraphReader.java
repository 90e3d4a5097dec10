package org.leeway.engine.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.leeway.engine.StepCatalog;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.StepType;
import org.leeway.units.Suggestions;

/** Matches a study's steps and wires with the installed step types. */
final class GraphReader {
  private final StepCatalog catalog;
  private final Findings findings;
  private final Map<Step, Node> nodes = new LinkedHashMap<>();
  private final Set<List<Object>> wiredInputs = new HashSet<>();

  private GraphReader(StepCatalog catalog, Findings findings) {
    this.catalog = catalog;
    this.findings = findings;
  }

  /** The steps of installed types, each after those that feed it and else in the study's order. */
  static List<Node> read(Study study, StepCatalog catalog, Overrides overrides, Findings findings) {
    GraphReader reader = new GraphReader(catalog, findings);
    study.getSteps().forEach(step -> reader.addStep(step, overrides.settings(step)));
    study.getWires().forEach(reader::addWire);
    reader.nodes.values().forEach(reader::checkInputs);
    return inRunningOrder(List.copyOf(reader.nodes.values()));
  }

  private void addStep(Step step, Map<String, String> overrides) {
    String id = Texts.orEmpty(step.getType());
    Optional<StepType> type = catalog.find(id);
    if (type.isPresent()) {
      List<Given> settings =
          Given.of(
              type.get().description().settings(), step, step.getSettings(), overrides, findings);
      nodes.put(step, new Node(step, type.get(), settings));
    } else if (!id.isEmpty() && !catalog.faults().isEmpty()) {
      // A type that cannot describe itself has no id, so it may well be this one.
      String reason = "There is no step type \"" + id + "\". " + String.join(" ", catalog.faults());
      findings.warning(step, "type", 0, reason);
      nodes.put(step, new Node(step, AbsentType.of(step, reason), List.of()));
    } else if (!id.isEmpty()) {
      List<String> installed = catalog.all().stream().map(each -> each.description().id()).toList();
      findings.error(
          step,
          "type",
          0,
          "The step type \""
              + id
              + "\" is not installed. "
              + Suggestions.closest(id, installed)
                  .map(meant -> "Did you mean \"" + meant + "\"? If not, install")
                  .orElse("Install")
              + " the plug-in that provides it; \"leeway steps\" lists the installed types.");
    }
  }

  private void addWire(Wire wire) {
    Node target = wire.getTarget() == null ? null : nodes.get(wire.getTarget().getStep());
    Node source = wire.getSource() == null ? null : nodes.get(wire.getSource().getStep());
    if (target == null) {
      return;
    }
    String inputName = Texts.orEmpty(wire.getTarget().getName());
    wiredInputs.add(List.of(target, inputName));
    if (source == null) {
      return;
    }
    String outputName = Texts.orEmpty(wire.getSource().getName());
    Optional<Input<?>> input = target.description().input(inputName);
    Optional<Output<?>> output = source.description().output(outputName);
    if (input.isEmpty()) {
      List<String> known = target.description().inputs().stream().map(Input::name).toList();
      findings.error(wire.getTarget(), "name", 0, BadText.unknown("input", inputName, known));
    } else if (output.isEmpty()) {
      List<String> known = source.description().outputs().stream().map(Output::name).toList();
      findings.error(wire.getSource(), "name", 0, BadText.unknown("output", outputName, known));
    } else if (input.get().type().accepts(output.get().type())) {
      target.add(new Node.Feed(input.get(), source, output.get()));
    } else {
      findings.error(
          wire,
          "",
          0,
          ("\"" + source.name() + "\" gives " + output.get().type().label())
              + (", but \"" + target.name() + "\" takes " + input.get().type().label())
              + " here. Remove the wire.");
    }
  }

  private void checkInputs(Node node) {
    for (Input<?> port : node.description().inputs()) {
      String input = "The input \"" + port.name() + "\" ";
      if (port.isRequired() && !wiredInputs.contains(List.of(node, port.name()))) {
        findings.error(
            node.step(),
            "",
            0,
            input + "is not wired. Connect an output of type \"" + port.type().label() + "\".");
      } else if (!port.isMultiple() && node.feeds(port).size() > 1) {
        findings.error(node.step(), "", 0, input + "takes one wire. Remove the others.");
      }
    }
  }

  /** Steps in or after a cycle are left out; the model's own validation names the cycle. */
  private static List<Node> inRunningOrder(List<Node> nodes) {
    Map<Node, List<Integer>> consumers = new HashMap<>();
    int[] waitingFor = new int[nodes.size()];
    TreeSet<Integer> ready = new TreeSet<>();
    for (int index = 0; index < nodes.size(); index++) {
      for (Node.Feed feed : nodes.get(index).feeds()) {
        consumers.computeIfAbsent(feed.source(), source -> new ArrayList<>()).add(index);
        waitingFor[index]++;
      }
      if (waitingFor[index] == 0) {
        ready.add(index);
      }
    }
    List<Node> ordered = new ArrayList<>();
    while (!ready.isEmpty()) {
      Node node = nodes.get(ready.pollFirst());
      ordered.add(node);
      for (int consumer : consumers.getOrDefault(node, List.of())) {
        if (--waitingFor[consumer] == 0) {
          ready.add(consumer);
        }
      }
    }
    return ordered;
  }
}
