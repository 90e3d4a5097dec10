package org.leeway.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.leeway.step.Versions;
import org.leeway.step.jobs.JobExecutor;

/** The installed executors by name, where one that throws harms no other. */
public final class JobExecutors {
  private final Map<String, String> descriptions = new TreeMap<>();
  private final Map<String, List<JobExecutor>> byName = new HashMap<>();

  private JobExecutors() {}

  /** The local one and these. */
  public static JobExecutors of(List<JobExecutor> installed) {
    JobExecutors all = new JobExecutors();
    all.add(JobExecutor.LOCAL);
    installed.forEach(all::add);
    all.byName.put(JobExecutor.LOCAL.name(), List.of(JobExecutor.LOCAL));
    return all;
  }

  private void add(JobExecutor executor) {
    try {
      descriptions.putIfAbsent(executor.name(), executor.description());
      byName.computeIfAbsent(executor.name(), name -> new ArrayList<>()).add(executor);
    } catch (Throwable thrown) {
      descriptions.put(providerOf(executor), "It broke down (" + thrown + ").");
    }
  }

  /** What each does, by name. */
  public Map<String, String> descriptions() {
    return Collections.unmodifiableMap(descriptions);
  }

  /**
   * The one that a user has named, with options such as {@code partition=short}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public JobExecutor choose(String name, List<String> options) {
    List<JobExecutor> named = byName.getOrDefault(name, List.of());
    if (named.isEmpty()) {
      StringBuilder message = new StringBuilder("\"" + name + "\" is not installed. Choose from:");
      descriptions.forEach((each, text) -> message.append("\n  " + each + ": " + text));
      throw new IllegalArgumentException(message.toString());
    }
    if (named.size() > 1) {
      List<String> providers = named.stream().map(JobExecutors::providerOf).sorted().toList();
      throw new IllegalArgumentException(
          "\"" + name + "\" is claimed by " + String.join(" and ", providers) + ". Keep one.");
    }
    Map<String, String> values = new HashMap<>();
    for (String option : options) {
      String[] parts = option.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new IllegalArgumentException("Write the option \"" + option + "\" as NAME=VALUE.");
      }
      values.put(parts[0].strip(), parts[1].strip());
    }
    return named.get(0).withOptions(values);
  }

  private static String providerOf(JobExecutor executor) {
    return Versions.of(executor.getClass());
  }
}
