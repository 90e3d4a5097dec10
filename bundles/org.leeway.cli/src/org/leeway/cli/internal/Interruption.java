package org.leeway.cli.internal;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.Optional;

/**
 * Turns the first Ctrl+C into a cancellation, so that a cluster's jobs are withdrawn; the second
 * ends Leeway at once. A shutdown hook would not do: it also runs when a login is lost, and then
 * the jobs must go on.
 */
final class Interruption implements AutoCloseable {
  private volatile boolean happened;
  private Optional<Object> previous = Optional.empty();

  private Interruption() {}

  static Interruption watch() {
    Interruption watch = new Interruption();
    Runnable onSignal =
        () -> {
          watch.happened = true;
          watch.close();
        };
    try {
      Class<?> handler = jdk("SignalHandler");
      var run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(onSignal);
      watch.previous =
          Optional.of(
              handle(
                  MethodHandleProxies.asInterfaceInstance(
                      handler, MethodHandles.dropArguments(run, 0, jdk("Signal")))));
    } catch (ReflectiveOperationException | IllegalArgumentException unsupported) {
      // Ctrl+C then ends Leeway as it ends any program.
    }
    return watch;
  }

  boolean happened() {
    return happened;
  }

  @Override
  public synchronized void close() {
    try {
      if (previous.isPresent()) {
        handle(previous.get());
        previous = Optional.empty();
      }
    } catch (ReflectiveOperationException workedBefore) {
      throw new IllegalStateException(workedBefore);
    }
  }

  /** By reflection, since bundles are compiled against the standard API alone. */
  private static Object handle(Object handler) throws ReflectiveOperationException {
    Class<?> signal = jdk("Signal");
    Object interrupt = signal.getConstructor(String.class).newInstance("INT");
    return Objects.requireNonNull(
        signal.getMethod("handle", signal, jdk("SignalHandler")).invoke(null, interrupt, handler));
  }

  private static Class<?> jdk(String name) throws ClassNotFoundException {
    return ClassLoader.getPlatformClassLoader().loadClass("sun.misc." + name);
  }
}
