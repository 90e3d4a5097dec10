package org.leeway.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.leeway.step.Versions;
import org.leeway.step.jobs.JobExecutor;
import picocli.CommandLine.Option;

/** The {@code --executor} option. */
final class ExecutorOption {
  private static final String OPTION = "--executor";

  @Option(
      names = OPTION,
      paramLabel = "NAME",
      description = "Where simulations run: local (default), or a plug-in's. It changes no digit.")
  String name = JobExecutor.LOCAL.name();

  JobExecutor executor() {
    if (name.equals(JobExecutor.LOCAL.name())) {
      return JobExecutor.LOCAL;
    }
    Map<String, String> installed =
        new TreeMap<>(Map.of(JobExecutor.LOCAL.name(), JobExecutor.LOCAL.description()));
    List<JobExecutor> named = new ArrayList<>();
    for (JobExecutor executor : Services.all(JobExecutor.class)) {
      try {
        installed.putIfAbsent(executor.name(), executor.description());
        if (executor.name().equals(name)) {
          named.add(executor);
        }
      } catch (Throwable thrown) {
        installed.put(providerOf(executor), "It broke down (" + thrown + ").");
      }
    }
    if (named.isEmpty()) {
      StringBuilder message = new StringBuilder("\"" + name + "\" is not installed. Choose from:");
      installed.forEach((each, text) -> message.append("\n  " + each + ": " + text));
      throw BadInput.of(OPTION, message.toString());
    }
    if (named.size() > 1) {
      List<String> providers = named.stream().map(ExecutorOption::providerOf).sorted().toList();
      throw BadInput.of(
          OPTION,
          "\"" + name + "\" is claimed by " + String.join(" and ", providers) + ". Keep one.");
    }
    return named.get(0);
  }

  private static String providerOf(JobExecutor executor) {
    return Versions.of(executor.getClass());
  }
}
