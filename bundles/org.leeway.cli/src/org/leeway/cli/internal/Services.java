package org.leeway.cli.internal;

import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Finds the product's services when a command first needs them, which keeps the others quick. */
final class Services {
  private Services() {}

  static <T> T get(Class<T> type) {
    BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
    ServiceReference<T> reference = context.getServiceReference(type);
    if (reference == null) {
      throw new IllegalStateException("The installation lacks its " + type.getSimpleName());
    }
    return context.getService(reference);
  }
}
