package org.leeway.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Finds the product's services when a command first needs them, which keeps the others quick. */
final class Services {
  private Services() {}

  /** All of a kind, but for those that cannot be made. */
  static <T> List<T> all(Class<T> type) {
    BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
    List<T> services = new ArrayList<>();
    try {
      for (ServiceReference<T> reference : context.getServiceReferences(type, null)) {
        Optional.ofNullable(context.getService(reference)).ifPresent(services::add);
      }
    } catch (InvalidSyntaxException withoutAFilter) {
      throw new IllegalStateException(withoutAFilter);
    }
    return services;
  }

  static <T> T get(Class<T> type) {
    BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
    ServiceReference<T> reference = context.getServiceReference(type);
    if (reference == null) {
      throw new IllegalStateException("The installation lacks its " + type.getSimpleName());
    }
    return context.getService(reference);
  }
}
