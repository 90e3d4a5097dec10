package org.leeway.ui.editing;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.leeway.engine.JobExecutors;
import org.leeway.step.jobs.JobExecutor;
import org.leeway.ui.internal.Log;
import org.leeway.ui.internal.Services;
import org.osgi.service.prefs.BackingStoreException;

/**
 * Where the workbench runs simulations. It belongs to the user's machine, so no study holds it.
 *
 * @param options such as {@code partition=short}, one a line
 */
public record ExecutorChoice(String name, String options) {
  private static final String NAME = "executor";
  private static final String OPTIONS = "executor-options";

  /** The user's choice. */
  public static ExecutorChoice current() {
    return new ExecutorChoice(
        preferences().get(NAME, JobExecutor.LOCAL.name()), preferences().get(OPTIONS, ""));
  }

  /** What there is to choose from. */
  public static JobExecutors installed() {
    return JobExecutors.of(Services.all(JobExecutor.class));
  }

  /**
   * The executor with its options.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public JobExecutor executor() {
    return installed().choose(name, options.lines().filter(line -> !line.isBlank()).toList());
  }

  /** Makes this the user's choice. */
  public void save() {
    preferences().put(NAME, name);
    preferences().put(OPTIONS, options);
    try {
      preferences().flush();
    } catch (BackingStoreException failure) {
      Log.error("The choice of executor holds only until Leeway ends.", failure);
    }
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.leeway.ui");
  }
}
