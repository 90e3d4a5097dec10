package org.leeway.step;

import java.util.Optional;
import org.osgi.framework.FrameworkUtil;

/** Names the code that a result depends on, for {@link StepType#externalVersions()}. */
public final class Versions {
  private Versions() {}

  /** The bundle that a class comes from, with its version and build. */
  public static String of(Class<?> type) {
    return Optional.ofNullable(FrameworkUtil.getBundle(type))
        .map(bundle -> bundle.getSymbolicName() + " " + bundle.getVersion())
        .orElse(type.getName());
  }
}
