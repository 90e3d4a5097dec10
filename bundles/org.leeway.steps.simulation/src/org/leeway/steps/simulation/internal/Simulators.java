package org.leeway.steps.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.leeway.simulation.Condition;
import org.leeway.simulation.Simulator;
import org.leeway.step.Versions;

/** The installed simulators by name, where one that throws harms no other. */
final class Simulators {
  private final Map<String, List<Simulator>> byName = new TreeMap<>();

  Simulators(List<Simulator> installed) {
    for (Simulator simulator : installed) {
      String name;
      try {
        name = simulator.name().strip();
      } catch (Throwable nameless) {
        name = simulator.getClass().getName();
      }
      byName.computeIfAbsent(name, any -> new ArrayList<>()).add(simulator);
    }
  }

  List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** The simulator of one of the {@link #names}. */
  Simulator get(String name) {
    List<Simulator> named = byName.getOrDefault(name, List.of());
    if (named.size() != 1) {
      throw new IllegalStateException(named.size() + " simulators are named " + name);
    }
    return named.get(0);
  }

  /** What each simulator does and takes, for the step's help. */
  String help() {
    List<String> parts = new ArrayList<>();
    for (String name : names()) {
      try {
        parts.add(name + ": " + get(name).description() + " Conditions: " + usage(get(name)) + ".");
      } catch (Throwable thrown) {
        parts.add(name + " is out of order (" + thrown + ").");
      }
    }
    return String.join(" ", parts);
  }

  String versions() {
    List<String> parts = new ArrayList<>();
    for (Simulator simulator : byName.values().stream().flatMap(List::stream).toList()) {
      String bundle = Versions.of(simulator.getClass());
      try {
        parts.add((bundle + " " + simulator.externalVersions()).strip());
      } catch (Throwable failsItsOwnStepsLater) {
        parts.add(bundle + " (version unknown)");
      }
    }
    return parts.stream().distinct().sorted().collect(Collectors.joining(", "));
  }

  private static String usage(Simulator simulator) {
    List<String> parts = new ArrayList<>();
    for (Condition condition : simulator.conditions()) {
      String optional = condition.defaultValue().isPresent() ? ", optional" : "";
      parts.add(condition.name() + " (" + condition.description() + optional + ")");
    }
    return parts.isEmpty() ? "none" : String.join(", ", parts);
  }
}
