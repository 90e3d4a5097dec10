package org.leeway.ui.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.leeway.engine.StepCatalog;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Looks up the OSGi services that plug into the workbench. */
public final class Services {
  private Services() {}

  /** The services of a type, highest ranking first. */
  public static <S> List<S> all(Class<S> type) {
    BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
    List<S> services = new ArrayList<>();
    try {
      List<ServiceReference<S>> found = new ArrayList<>(context.getServiceReferences(type, null));
      found.sort(Collections.reverseOrder());
      // One that fails to start is logged by the framework, and left out.
      found.forEach(each -> Optional.ofNullable(context.getService(each)).ifPresent(services::add));
    } catch (InvalidSyntaxException impossibleWithoutFilter) {
      throw new IllegalStateException(impossibleWithoutFilter);
    }
    return services;
  }

  /** The installed step types. */
  public static StepCatalog catalog() {
    return all(StepCatalog.class).stream().findFirst().orElseGet(StepCatalog::of);
  }
}
