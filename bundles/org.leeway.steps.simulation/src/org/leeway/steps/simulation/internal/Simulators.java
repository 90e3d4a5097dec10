package org.leeway.steps.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.leeway.simulation.Condition;
import org.leeway.simulation.SimulatorType;
import org.leeway.step.SettingSpec;
import org.leeway.step.Versions;

/** The installed simulators by name, where one that throws harms no other. */
final class Simulators<S extends SimulatorType> {
  private final Map<String, List<S>> byName = new TreeMap<>();

  Simulators(List<S> installed) {
    for (S simulator : installed) {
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
  S get(String name) {
    List<S> named = byName.getOrDefault(name, List.of());
    if (named.size() != 1) {
      throw new IllegalStateException(named.size() + " simulators are named " + name);
    }
    return named.get(0);
  }

  /** The setting that names one. It has no default: installing another must change no study. */
  SettingSpec<String> choice(String firstHelp) {
    List<String> parts = new ArrayList<>(List.of(firstHelp));
    for (String name : names()) {
      try {
        parts.add(name + ": " + get(name).description() + " Conditions: " + usage(get(name)) + ".");
      } catch (Throwable thrown) {
        parts.add(name + " is out of order (" + thrown + ").");
      }
    }
    String help = String.join(" ", parts).strip();
    return byName.isEmpty()
        ? SettingSpec.text("simulator", "Simulator", help)
        : SettingSpec.choice("simulator", "Simulator", help, names()).withDefault("");
  }

  /** The version of the one that a user has typed; empty if there is none. */
  String versionOf(String typed) {
    return names().stream()
        .filter(typed.strip()::equalsIgnoreCase)
        .findFirst()
        .map(this::get)
        .map(
            simulator ->
                (Versions.of(simulator.getClass()) + " " + simulator.externalVersions()).strip())
        .orElse("");
  }

  private static String usage(SimulatorType simulator) {
    List<String> parts = new ArrayList<>();
    for (Condition condition : simulator.conditions()) {
      parts.add(
          condition.name()
              + " ("
              + condition.description()
              + (condition.isRequired() ? "" : ", optional")
              + ")");
    }
    return parts.isEmpty() ? "none" : String.join(", ", parts);
  }
}
