package org.leeway.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;

/** Registers services as a plug-in would, for the length of one test. */
final class Plugins implements AfterEachCallback {
  private final BundleContext context = FrameworkUtil.getBundle(Plugins.class).getBundleContext();
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

  /** Writes a study named "Test" with this content. */
  static Path study(Path folder, String content) throws IOException {
    String start =
        """
        <workflow:Study formatVersion="1" xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xmlns:uncertainty="urn:leeway:uncertainty" xmlns:workflow="urn:leeway:workflow"
            xmlns:turbine="urn:leeway:turbine" xmlns:environment="urn:leeway:environment"
            id="test" name="Test">
        """;
    return Files.writeString(folder.resolve("study.leeway"), start + content + "</workflow:Study>");
  }

  <T> void install(Class<T> kind, T service) {
    registrations.add(context.registerService(kind, service, null));
  }

  /** As with a component whose class throws while it is loaded. */
  <T> void installUnmakeable(Class<T> kind) {
    ServiceFactory<T> factory =
        new ServiceFactory<>() {
          @Override
          public T getService(Bundle user, ServiceRegistration<T> registration) {
            throw new ExceptionInInitializerError("cannot be made");
          }

          @Override
          public void ungetService(Bundle user, ServiceRegistration<T> registration, T service) {
            throw new AssertionError("It was never made.");
          }
        };
    registrations.add(context.registerService(kind, factory, null));
  }

  @Override
  public void afterEach(ExtensionContext test) {
    registrations.forEach(ServiceRegistration::unregister);
  }
}
